package gravogyro.collision;

import static gravogyro.fixture.Errors.assertBelow;

import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.Motion;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImplicitOperatorTest {
  private static final double LEAD = 0.5;

  /** A wrong matrix would only slow the iteration down, so no other test would notice it. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 9})
  void invertsTheBalanceOfEveryComponent(int nodes) {
    Ranks ranks = Ranks.alone();
    double[] masses = {0.5, 3, 1};
    DoubleBinaryOperator king =
        (e, j) -> Math.expm1((Clusters.DEPTH - e) / 8) * Math.exp(j / 20) / 1000;
    Cluster cluster =
        Clusters.harmonic(
            new Resolution(16, nodes, 32, 32, 4, 16, 16, 8), masses, king, king, king);
    List<LocalTerms> processes =
        Encounters.relaxation(cluster.basis(), new Scattering.Maxwellian())
            .and(Encounters.heating(1, Thermostat.OFF))
            .in(cluster, ranks);
    Balance balance =
        FokkerPlanck.balance(
            cluster, Motion.still(cluster), processes, DiscLimiter.OFF, true, ranks);
    double[][] residuals = new double[masses.length][];
    for (int c = 0; c < masses.length; c++) {
      residuals[c] = Dense.scaled(LEAD, balance.stars()[c]);
      Dense.addScaled(-1, balance.rates()[c], residuals[c]);
    }
    double[][] doubled =
        Arrays.stream(cluster.f()).map(f -> Dense.scaled(2, f)).toArray(double[][]::new);
    FrozenFlux flux = FrozenFlux.of(balance, LEAD, masses);
    double[] corrected =
        new ImplicitOperator(cluster.basis(), DiscLimiter.OFF, flux, ranks)
            .correct(doubled, c -> residuals[c], flux.stiffness());
    for (double[] f : Quantity.split(corrected, masses.length)) {
      // Rounding, times the condition number of the matrix.
      assertBelow("implicit operator", 1e-10, Errors.relative(cluster.f()[0], f));
    }
  }
}
