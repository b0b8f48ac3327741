package gravogyro.collision;

import static gravogyro.fixture.Errors.assertBelow;

import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalRate;
import gravogyro.orbit.Motion;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImplicitOperatorTest {
  private static final double LEAD = 0.5;

  /** A wrong matrix would only slow the iteration down, so no other test would notice it. */
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "3, 1, 1", "9, 1, 1", "1, 5, 1", "5, 4, 1", "9, 1, 4", "5, 4, 4"})
  void invertsTheBalanceOfEveryComponent(int y, int third, int copies) {
    Ranks ranks = Ranks.alone();
    double[] masses = repeated(copies, 0.5, 3, 1);
    DoubleBinaryOperator king =
        (e, j) -> Math.expm1((Clusters.DEPTH - e) / 8) * Math.exp(j / 20) / 1000;
    Cluster cluster =
        Clusters.harmonic(
            new Resolution(16, y, third, 32, 32, 4, 16, 16, 8),
            masses,
            Collections.nCopies(masses.length, king).toArray(DoubleBinaryOperator[]::new));
    LocalRate rate = (points, term) -> points.add(term, -points.energy() / 500);
    Terms terms =
        Terms.ofScattering(
                LocalFlux.background(
                    cluster,
                    third > 1 ? new Scattering.SelfConsistent(4) : new Scattering.Maxwellian()))
            .and(
                Terms.ofSources(
                    Source.heating("all", rate), Source.escape("all", rate),
                    Source.heating("some", rate, repeated(copies, 0, 2, 1)),
                        Source.escape("some", rate, repeated(copies, 3, 1, 0))));
    FokkerPlanck.Linearised linear =
        FokkerPlanck.linearise(cluster, Motion.still(cluster), terms, LEAD, true, ranks);
    Balance balance = linear.balance();
    double[][] residuals = new double[masses.length][];
    for (int c = 0; c < masses.length; c++) {
      residuals[c] = Dense.scaled(LEAD, balance.stars()[c]);
      Dense.addScaled(-1, balance.rates()[c], residuals[c]);
    }
    double[][] doubled =
        Arrays.stream(cluster.f()).map(f -> Dense.scaled(2, f)).toArray(double[][]::new);
    FrozenFlux flux = linear.flux().get();
    ImplicitOperator operator =
        new ImplicitOperator(cluster.basis(), flux, ranks, new ArrayList<>());

    double[] corrected = operator.correct(doubled, c -> residuals[c]);
    for (double[] f : Quantity.split(corrected, masses.length)) {
      // Rounding, times the condition number of the matrix.
      assertBelow("implicit operator", 1e-10, Errors.relative(cluster.f()[0], f));
    }
  }

  private static double[] repeated(int copies, double... values) {
    return IntStream.range(0, copies * values.length)
        .mapToDouble(i -> values[i % values.length])
        .toArray();
  }
}
