package gravogyro.collision;

import static gravogyro.fixture.Errors.assertBelow;
import static gravogyro.fixture.Errors.assertOrder;

import gravogyro.fixture.Clusters;
import gravogyro.numerics.Dense;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.Motion;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In thermal equilibrium, friction and diffusion cancel. */
class EquilibriumTest {
  static Stream<Scattering> backgrounds() {
    return Stream.of(new Scattering.Maxwellian(), new Scattering.SelfConsistent(14));
  }

  /** Whatever f is, the coefficients at a point leave some rotating Maxwellian without flux. */
  @Test
  void aMaxwellianHasNoFluxAtAnyPoint() {
    Cluster cluster =
        Clusters.harmonic(
            new Resolution(24, 9, 1, 32, 32, 3, 12, 24, 8),
            new double[] {1},
            (e, j) -> Math.expm1((Clusters.DEPTH - e) / 6) * Math.exp(j / 15));
    double error = 0;
    for (LocalFlux at : LocalFlux.sample(cluster, new Scattering.Maxwellian(), 2, 10, 28)) {
      // One direction fixes ∇ ln f = (−1/σ², Ω/σ²), and all others must agree.
      double[] c = at.coefficients()[2];
      double determinant = c[0] * c[2] - c[1] * c[1];
      double byEnergy = (c[1] * c[4] - c[2] * c[3]) / determinant;
      double byMomentum = (c[1] * c[3] - c[0] * c[4]) / determinant;
      for (double[] d : at.coefficients()) {
        error = Math.max(error, imbalance(d[0] * byEnergy, d[1] * byMomentum, d[3]));
        error = Math.max(error, imbalance(d[1] * byEnergy, d[2] * byMomentum, d[4]));
      }
    }
    // Rounding, magnified by the 2 × 2 solve.
    assertBelow("local flux", 1e-12, error);
  }

  @ParameterizedTest
  @MethodSource("backgrounds")
  void theDiscreteFluxOfAMaxwellianVanishes(Scattering scattering) {
    assertNoFlux(scattering, 1e-6, 1);
  }

  @ParameterizedTest
  @MethodSource("backgrounds")
  void componentsInEquipartitionHaveNoFlux(Scattering scattering) {
    // The heavy stars' f is twice as steep, which costs 2⁴ in accuracy.
    assertNoFlux(scattering, 1e-5, 1, 2);
  }

  private static void assertNoFlux(Scattering scattering, double bound, double... masses) {
    // The slope of a cubic spline is of third order, but its error averages out over an element.
    assertOrder(
        "net flux of " + masses.length + " in " + scattering,
        3.5,
        bound,
        n -> netFlux(new Resolution(n, 21, 1, n, n, 4, 24, n / 2 + 16, 16), scattering, masses),
        24,
        48,
        96);
  }

  /** The rates of change, over those that friction alone would cause. */
  private static double netFlux(Resolution resolution, Scattering scattering, double[] masses) {
    Cluster cluster = Isothermal.cluster(resolution, masses);
    LocalTerms background = LocalFlux.background(cluster, scattering);
    double[][] net = rates(cluster, background);
    double[][] friction = rates(Clusters.withMasses(cluster, Dense.scaled(2, masses)), background);
    double worst = 0;
    for (int c = 0; c < masses.length; c++) {
      worst = Math.max(worst, norm(net[c]) / norm(friction[c]));
    }
    return worst;
  }

  private static double[][] rates(Cluster cluster, LocalTerms background) {
    return FokkerPlanck.balance(
            cluster, Motion.still(cluster), Terms.ofScattering(background), Ranks.alone())
        .rates();
  }

  private static double imbalance(double... terms) {
    return Math.abs(Arrays.stream(terms).sum()) / norm(terms);
  }

  private static double norm(double[] values) {
    return Arrays.stream(values).map(Math::abs).sum();
  }
}
