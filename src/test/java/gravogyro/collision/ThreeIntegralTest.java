package gravogyro.collision;

import static gravogyro.fixture.Errors.assertBelow;
import static gravogyro.fixture.Errors.assertOrder;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fixture.Clusters;
import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Interpolation;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.Moments;
import gravogyro.orbit.Motion;
import gravogyro.orbit.Resolution;
import gravogyro.orbit.VelocityTable;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Encounters with three integrals, in Plummer's well. In a harmonic one, any Δ would do. */
class ThreeIntegralTest {
  private static final Scattering FIELD = new Scattering.SelfConsistent(4);

  private static final double EDGE = 10;

  /** Radial orbits, in a sphere. */
  private static final Interpolation.OfOrbit RADIAL =
      (e, jz, jj) -> Math.exp(Clusters.BOTTOM - e) * (1 - jj / 2000);

  private static Resolution sizes(int splines, int y, int j) {
    return new Resolution(splines, y, j, splines, splines, y == 1 ? 1 : 4, 24, 32, 8);
  }

  @Test
  void aMaxwellianIsInEquilibrium() {
    assertOrder(
        "net flux",
        2.5,
        1e-3,
        n -> {
          Cluster cluster = cluster(sizes(n, 1, 5), (e, jz, jj) -> Math.exp(Clusters.BOTTOM - e));
          Terms field = scattering(cluster);
          return size(rates(cluster, field)) / size(rates(cluster.withMasses(2), field));
        },
        12,
        24,
        48);
  }

  @Test
  void withoutAThirdIntegralTheyAgreeWithTwo() {
    Interpolation.OfOrbit spinning =
        (e, jz, jj) -> Math.exp(Clusters.BOTTOM - e) * (1 + jz / 40 + jz * jz / 2000);
    Interpolation.OfOrbit square = (e, jz, jj) -> jz * jz;
    assertOrder(
        "change of Jz²",
        2.5,
        2e-3,
        speeds ->
            // Both have 48 sites on a ray.
            change(new Resolution(48, 9, 5, 72, 72, 4, 24, speeds, 8), spinning, square)
                    / change(new Resolution(48, 9, 1, 48, 48, 4, 24, speeds, 8), spinning, square)
                - 1,
        24,
        32,
        48);
  }

  @Test
  void aSphereStaysOneAndTakesTheCheapPath() {
    Interpolation.OfOrbit total = (e, jz, jj) -> jj;
    double general = change(sizes(48, 9, 5), RADIAL, total);
    assertBelow(
        "Jz² against J²/3",
        1e-6,
        3 * change(sizes(48, 9, 5), RADIAL, (e, jz, jj) -> jz * jz) / general - 1);
    assertBelow(
        "the sphere's own path", 1e-6, change(sizes(48, 1, 5), RADIAL, total) / general - 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9})
  void heatingFavoursNoDirection(int y) {
    Cluster cluster = cluster(sizes(48, y, 5), (e, jz, jj) -> Math.exp(Clusters.BOTTOM - e));
    Terms heating = Terms.ofSources(Source.heating("all", (points, term) -> points.add(term, 3)));
    double gained =
        Dense.dot(rates(cluster, heating), Interpolation.of(cluster, (e, jz, jj) -> jj));
    // Each component of v² grows by 2, so J² by 4 r².
    double expected =
        GaussRule.between(0, EDGE, 60)
            .integrate(
                r ->
                    4
                        * r
                        * r
                        * 4
                        * Math.PI
                        * r
                        * r
                        * Math.pow(2 * Math.PI, 1.5)
                        * Math.exp(Clusters.BOTTOM - potential(r)));
    assertBelow("change of J²", 1e-3, gained / expected - 1);
  }

  /** Its drift must be integrated as exactly as its diffusion, or fine bases stall. */
  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void aLimiterMovesAngularMomentumBetweenStarsButKeepsIt(int j) {
    Cluster well = cluster(sizes(24, 13, j), (e, jz, jj) -> Math.exp(Clusters.BOTTOM - e));
    double[] spinning =
        Interpolation.of(well, (e, jz, jj) -> Math.exp(Clusters.BOTTOM - e) * (1 + jz / 40));
    Cluster two = Clusters.withMasses(well, 1, 2).with(new double[][] {well.f()[0], spinning});
    Terms field = scattering(two);
    Terms limited = field.and(Terms.ofLimiter((steepness, mass) -> mass - 1));
    double[] momenta = Interpolation.upToBoundary(two, (e, jz) -> jz);
    double[] torques = new double[2];
    for (Terms terms : List.of(field, limited)) {
      double[][] rates = FokkerPlanck.balance(two, Motion.still(two), terms, Ranks.alone()).rates();
      Arrays.setAll(torques, c -> Dense.dot(rates[c], momenta) - torques[c]);
    }
    assertTrue(torques[0] > 0);
    assertBelow("net torque", 1e-9, torques[1] / torques[0] + 1);
  }

  /** With f ∝ 1 − a r² v_t², the radial dispersion stays 1, and the others fall. */
  @ParameterizedTest
  @ValueSource(ints = {1, 9})
  void theEllipsoidPointsToTheCentre(int y) {
    Cluster cluster = cluster(sizes(96, y, 5), RADIAL);
    LocalVelocities velocities = cluster.velocities();
    velocities.moveTo(3, 4, potential(5));
    Moments moments = velocities.moments(VelocityTable.of(cluster).get(0));
    double across = Math.sqrt((1 - 4 * 25 / 2000.0) / (1 - 2 * 25 / 2000.0));
    assertEquals(1, moments.radialDispersion(), 1e-3);
    assertEquals(across, moments.polarDispersion() / moments.radialDispersion(), 1e-5);
    assertEquals(across, moments.azimuthalDispersion() / moments.radialDispersion(), 1e-5);
    assertEquals(0, moments.shear() / moments.density(), 1e-5);
  }

  /** How fast encounters change the stars' total of a quantity. */
  private static double change(
      Resolution resolution, Interpolation.OfOrbit f, Interpolation.OfOrbit quantity) {
    Cluster cluster = cluster(resolution, f);
    return Dense.dot(rates(cluster, scattering(cluster)), Interpolation.of(cluster, quantity));
  }

  private static Cluster cluster(Resolution resolution, Interpolation.OfOrbit f) {
    Cluster well = Clusters.empty(resolution, (rho, z) -> potential(Math.hypot(rho, z)), 2, EDGE);
    return well.with(new double[][] {Interpolation.of(well, f)});
  }

  private static double potential(double radius) {
    return Clusters.BOTTOM / Math.sqrt(1 - radius * radius / Clusters.BOTTOM);
  }

  private static Terms scattering(Cluster cluster) {
    return Terms.ofScattering(LocalFlux.background(cluster, FIELD));
  }

  private static double[] rates(Cluster cluster, Terms terms) {
    return FokkerPlanck.balance(cluster, Motion.still(cluster), terms, Ranks.alone()).rates()[0];
  }

  private static double size(double[] values) {
    return Math.sqrt(Dense.dot(values, values));
  }
}
