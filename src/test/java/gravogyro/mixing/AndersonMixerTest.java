package gravogyro.mixing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fixture.Seeded;
import gravogyro.numerics.Dense;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * On a linear map Anderson's method is GMRES: exact after as many secants as there are unknowns.
 */
class AndersonMixerTest {
  /** Secants are kept down to 1e-6 of their length, which magnifies rounding by as much. */
  private static final double ROUNDING = 1e-8;

  @Property(seed = "1", tries = 100)
  void solvesALinearProblemWhosePlainIterationDiverges(
      @ForAll @IntRange(min = 1, max = 8) int size, @ForAll long seed) {
    double[] solution = Seeded.values(seed + 1, size);
    double[] x = iterate(mixer(size), seed, solution, size + 1);
    assertArrayEquals(solution, x, ROUNDING);
  }

  /** For g(x) = 1 + (1 − 1/A)(x − 1), the change of g per unit of residual is A − 1. */
  @ParameterizedTest
  @CsvSource({"2, 0, 2e-4", "10, 0, 1e-3", "10000, 0.99, 1"})
  void earlierSecantsSolveALikeProblemAtOnceUnlessItsModeIsVerySlow(
      double gain, double least, double most) {
    AndersonMixer earlier = mixer(1);
    earlier.learn(new double[] {1 / gain}, new double[] {1 / gain});
    earlier.learn(new double[] {0}, new double[] {1});
    AndersonMixer mixer = mixer(1, earlier.secants());
    mixer.learn(new double[] {1 / gain}, new double[] {1 / gain});
    double error = 1 - mixer.next()[0];
    assertTrue(error >= least && error <= most, "error " + error);
  }

  @Test
  void aRepeatedIterateTeachesNothing() {
    AndersonMixer mixer = mixer(2);
    mixer.learn(new double[] {1, 2}, new double[] {3, 4});
    assertEquals(Math.sqrt(5), mixer.learn(new double[] {1, 2}, new double[] {3, 4}));
    assertArrayEquals(new double[] {3, 4}, mixer.next());
  }

  @Property(seed = "3", tries = 50)
  void earlierSetsTogetherSolveWhatNoneCouldAlone(@ForAll long seed) {
    List<Secants> sets = new ArrayList<>();
    double angle = Seeded.values(seed, 1)[0];
    for (double turn : new double[] {angle, angle + 1}) {
      AndersonMixer mixer = mixer(2, sets.toArray(Secants[]::new));
      mixer.learn(new double[2], new double[2]);
      double[] x = {Math.cos(turn), Math.sin(turn)};
      mixer.learn(new double[] {-x[0] / 2, 2 * x[1]}, new double[] {x[0] / 2, 3 * x[1]});
      sets.add(0, mixer.secants());
    }
    AndersonMixer mixer = mixer(2, sets.toArray(Secants[]::new));
    mixer.learn(new double[] {-0.5, 2}, new double[] {0.5, 3});
    assertArrayEquals(new double[2], mixer.next(), 0.01);
  }

  @Property(seed = "4", tries = 50)
  void earlierSecantsGiveTheLeastSquaresFitWhenTheirMovesAreSmall(
      @ForAll @IntRange(min = 2, max = 8) int secants, @ForAll long seed) {
    int size = 24;
    AndersonMixer earlier = mixer(size);
    earlier.learn(new double[size], new double[size]);
    double[][] changes = new double[secants][];
    for (int i = 0; i < secants; i++) {
      changes[i] = Seeded.values(seed + i, size);
      earlier.learn(changes[i].clone(), Dense.scaled(2, changes[i]));
    }
    double[] residual = Seeded.values(seed - 1, size);
    double[] weights =
        new QRDecomposition(MatrixUtils.createRealMatrix(changes).transpose())
            .getSolver()
            .solve(MatrixUtils.createRealVector(residual))
            .toArray();
    double[] expected = new double[size];
    for (int i = 0; i < secants; i++) {
      Dense.addScaled(-2 * weights[i], changes[i], expected);
    }
    AndersonMixer mixer = mixer(size, earlier.secants());
    mixer.learn(residual, new double[size]);
    // The penalty shortens every weight by about 1e-4.
    assertArrayEquals(expected, mixer.next(), 1e-3);
  }

  private static AndersonMixer mixer(int size, Secants... earlier) {
    Slices slices = new Slices(size, Ranks.alone());
    return new AndersonMixer(List.of(earlier), slices, slices);
  }

  /** Iterates x → x − (3 + A)(x − solution) from zero, where A is small and fixed by the seed. */
  private static double[] iterate(AndersonMixer mixer, long seed, double[] solution, int steps) {
    int size = solution.length;
    double[] matrix = Seeded.values(seed, size * size);
    double[] x = new double[size];
    for (int step = 0; step < steps; step++) {
      double[] residual = new double[size];
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          residual[i] -=
              ((i == j ? 3 : 0) + 2 * matrix[i * size + j] / Math.sqrt(size))
                  * (x[j] - solution[j]);
        }
      }
      Dense.addScaled(1, residual, x);
      mixer.learn(residual, x);
      x = mixer.next();
    }
    return x;
  }
}
