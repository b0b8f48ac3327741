package gravogyro.mixing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.fixture.Seeded;
import gravogyro.numerics.Dense;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/**
 * On a linear map Anderson's method is GMRES: exact after as many secants as there are unknowns.
 */
class AndersonMixerTest {
  /** Secants are kept down to 1e-6 of their length, which magnifies rounding by as much. */
  private static final double ROUNDING = 1e-8;

  /** A distance from the solution within which earlier secants are trusted. */
  private static final double NEAR = 1e-4;

  @Property(seed = "1", tries = 100)
  void solvesALinearProblemWhosePlainIterationDiverges(
      @ForAll @IntRange(min = 1, max = 8) int size, @ForAll long seed) {
    double[] solution = Seeded.values(seed + 1, size);
    double[] x = iterate(mixer(size), seed, solution, size + 1);
    assertArrayEquals(solution, x, ROUNDING);
  }

  @Property(seed = "2", tries = 100)
  void earlierSecantsSolveALikeProblemAtOnce(
      @ForAll @IntRange(min = 1, max = 8) int size, @ForAll long seed) {
    AndersonMixer earlier = mixer(size);
    iterate(earlier, seed, Seeded.values(seed + 1, size), size + 1);
    double[] solution = Dense.scaled(NEAR, Seeded.values(seed + 2, size));
    double[] x = iterate(mixer(size, earlier.secants()), seed, solution, 1);
    assertArrayEquals(solution, x, NEAR * ROUNDING);
  }

  @Test
  void earlierSecantsAreNotFollowedFar() {
    AndersonMixer earlier = mixer(1);
    iterate(earlier, 1, new double[] {1}, 2);
    double[] solution = {5};
    assertEquals(
        0.1,
        Math.abs(
            iterate(mixer(1, earlier.secants()), 1, solution, 1)[0]
                - iterate(mixer(1), 1, solution, 1)[0]),
        1e-12);
  }

  @Test
  void aRepeatedIterateTeachesNothing() {
    AndersonMixer mixer = mixer(2);
    mixer.learn(new double[] {1, 2}, new double[] {3, 4});
    assertEquals(Math.sqrt(5), mixer.learn(new double[] {1, 2}, new double[] {3, 4}));
    assertArrayEquals(new double[] {3, 4}, mixer.next());
  }

  /** The mixer takes a short cut through the overlaps; here each set is projected out in turn. */
  @Property(seed = "3", tries = 50)
  void earlierSetsActOneAfterAnother(@ForAll long seed) {
    int size = 8;
    List<Secants> sets = new ArrayList<>();
    for (int set = 0; set < 3; set++) {
      AndersonMixer mixer = mixer(size, sets.toArray(Secants[]::new));
      iterate(mixer, seed + set, Seeded.values(seed - set, size), 3);
      sets.add(0, mixer.secants());
    }
    double[] rest = Dense.scaled(NEAR, Seeded.values(seed + 9, size));
    double[] expected = new double[size];
    AndersonMixer mixer = mixer(size, sets.toArray(Secants[]::new));
    mixer.learn(rest.clone(), expected.clone());
    for (Secants set : sets) {
      for (int i = 0; i < set.images().size(); i++) {
        double overlap = Dense.dot(set.residuals().get(i), rest);
        Dense.addScaled(-overlap, set.residuals().get(i), rest);
        Dense.addScaled(-overlap, set.images().get(i), expected);
      }
    }
    assertArrayEquals(expected, mixer.next(), NEAR * 1e-12);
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
