package gravogyro.orbit.twointegral;

import static gravogyro.fixture.Errors.assertOrder;

import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.PhaseGrid;
import gravogyro.orbit.Resolution;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * The phase-space volume p and the invariant q, the average of the meridional kinetic energy. With
 * actions, q is (2π)³ times the area of (J_r, J_θ) below E at fixed Jz, and p = ∂q/∂E.
 *
 * <p>Integrals against polynomials in Y converge as fast as the potential and the Gauss rules
 * allow. Values at single stations also need odd powers of sin θ, which a rule in cos θ integrates
 * only to third order.
 */
class OrbitAveragerTest {
  private static final double ANGLES = Math.pow(2 * Math.PI, 3);

  /** The harmonic well's vertical frequency over its radial one. */
  private static final double VERTICAL = 1.3;

  /** A grid cannot hold a point mass. This core is 1e-5 of the smallest orbit tested. */
  private static final double SOFTENING = 1e-7;

  /** A potential with its p(E,|Jz|) and q(E,|Jz|), to be compared above an energy. */
  private record Case(
      Cluster cluster, double lowest, DoubleBinaryOperator p, DoubleBinaryOperator q) {}

  /** The error of one level's averages of one term. */
  private interface Measure {
    double error(AngularBasis angular, double[] perUnitY, DoubleUnaryOperator exact);
  }

  @Test
  void harmonicIntegralsConverge() {
    // The potential is a quintic between the nodes of a ray, which gives sixth order.
    assertOrder("harmonic by grid", 5.5, 1e-8, n -> integrated(harmonic(n, 12)), 32, 64, 128);
    // Gauss rules converge faster than any power.
    assertOrder("harmonic by rays", 6, 1e-8, n -> integrated(harmonic(128, n)), 2, 4, 8);
  }

  @Test
  void keplerIntegralsConverge() {
    assertOrder("Kepler by grid", 5.5, 1e-6, n -> integrated(kepler(n, 3, 96)), 32, 64, 128);
    assertOrder("Kepler by points", 6, 1e-6, n -> integrated(kepler(256, 3, n)), 8, 16, 32);
  }

  @Test
  void valuesAtTheStationsConverge() {
    assertOrder("harmonic at stations", 2.7, 3e-5, n -> pointwise(harmonic(64, n)), 8, 16, 32);
    assertOrder("Kepler at stations", 2.7, 6e-5, n -> pointwise(kepler(256, n, 48)), 8, 16, 32);
  }

  private static Case harmonic(int nodes, int rays) {
    return new Case(
        Clusters.empty(
            new Resolution(12, 5, 1, nodes, nodes, rays, 32, 8, 8),
            (rho, z) -> -2 + (rho * rho + VERTICAL * VERTICAL * z * z) / 2,
            0.3,
            1),
        -1.98,
        (e, j) -> ANGLES * (e + 2 - j) / (2 * VERTICAL),
        (e, j) -> ANGLES * Math.pow(e + 2 - j, 2) / (4 * VERTICAL));
  }

  private static Case kepler(int nodes, int rays, int rayPoints) {
    return new Case(
        Clusters.empty(
            new Resolution(24, 5, 1, nodes, nodes, rays, rayPoints, 8, 8),
            (rho, z) -> -1 / Math.sqrt(rho * rho + z * z + SOFTENING * SOFTENING),
            SOFTENING,
            1),
        -50,
        (e, j) -> ANGLES * (1 / Math.sqrt(-2 * e) - j) * Math.pow(-2 * e, -1.5),
        (e, j) -> ANGLES * Math.pow(1 / Math.sqrt(-2 * e) - j, 2) / 2);
  }

  /** The error of the integrals against (1 + Y)⁴. */
  private static double integrated(Case known) {
    GaussRule side = GaussRule.of(8);
    return worst(
        known,
        (angular, averages, exact) -> {
          double sum = 0;
          for (int q = 0; q < angular.stations(); q++) {
            sum += averages[q] * Math.pow(1 + angular.station(q), 4);
          }
          double integral =
              side.integrate(
                  y -> exact.applyAsDouble(y) * (Math.pow(1 + y, 4) + Math.pow(1 - y, 4)));
          return Math.abs(sum / integral - 1);
        });
  }

  /** Here p and q are polynomials in |Y|, so the stations should give them point by point. */
  private static double pointwise(Case known) {
    return worst(
        known,
        (angular, averages, exact) -> {
          double[] expected = new double[angular.stations()];
          double[] actual = new double[expected.length];
          Arrays.setAll(expected, q -> exact.applyAsDouble(Math.abs(angular.station(q))));
          Arrays.setAll(actual, q -> averages[q] / ((TwoIntegralBasis) angular).stationWidth(q));
          return Errors.relative(expected, actual);
        });
  }

  private static double worst(Case known, Measure measure) {
    Basis basis = known.cluster.basis();
    PhaseGrid grid = known.cluster.grid();
    OrbitAverager averager =
        new OrbitAverager(known.cluster, List.of(meridionalEnergy(basis)), List.of());
    int row = basis.angular().paddedStations();
    double error = 0;
    int level = basis.splines().levels() - 1;
    do {
      double energy = grid.energy(level);
      double circular = grid.circularMomentum(level);
      double[] averages = Dense.scaled(1 / circular, averager.average(level));
      for (int term : new int[] {OrbitPoints.VOLUME, OrbitPoints.DIFFUSION_EE}) {
        DoubleBinaryOperator exact = term == OrbitPoints.VOLUME ? known.p : known.q;
        double[] own = Arrays.copyOfRange(averages, term * row, (term + 1) * row);
        error =
            Math.max(
                error,
                measure.error(
                    basis.angular(), own, y -> exact.applyAsDouble(energy, y * circular)));
      }
    } while (grid.energy(--level) > known.lowest);
    return error;
  }

  /** Puts v² (1 − μ²)/2 in the place of D_EE. */
  private static LocalTerms meridionalEnergy(Basis basis) {
    double[] mu = basis.directions().nodes();
    return points -> {
      for (int point = 0; point < points.size; point++) {
        for (int m = 0; m < mu.length; m++) {
          points.terms[points.index(point, OrbitPoints.DIFFUSION_EE) + m] +=
              points.speed[point] * points.speed[point] * (1 - mu[m] * mu[m]) / 2;
        }
      }
    };
  }
}
