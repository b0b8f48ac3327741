package gravogyro.tide;

import static gravogyro.fixture.Clusters.BOTTOM;
import static gravogyro.fixture.Clusters.DEPTH;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.collision.Balance;
import gravogyro.collision.FokkerPlanck;
import gravogyro.collision.Source;
import gravogyro.collision.Terms;
import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Ranks;
import org.junit.jupiter.api.Test;

class DelayedEscapeTest {
  private static Resolution sizes(int splines, int nodes) {
    return new Resolution(splines, 5, 1, nodes, nodes, 4, 24, 16, 8);
  }

  /**
   * In the harmonic well the phase space is 4π³ e² de, so with f = exp(−e) and a threshold at e =
   * a, the loss is 4π³ exp(−a) (24 + 12 a + 2 a²)/E_crit².
   */
  private static double errorOfLoss(int splines) {
    double threshold = DEPTH / 8;
    double critical = BOTTOM + threshold;
    Cluster cluster =
        Clusters.harmonic(sizes(splines, 64), new double[] {1}, (e, j) -> Math.exp(-e));
    Balance balance =
        FokkerPlanck.balance(
            cluster,
            Motion.still(cluster),
            Terms.ofSources(Source.escape("leak", new Leak(1, critical, 1))),
            Ranks.alone());
    assertEquals(1, -Dense.sum(balance.rates()[0]) / balance.sources().get(0).mass(), 1e-12);
    double moment = 24 + 12 * threshold + 2 * threshold * threshold;
    double exact = 4 * Math.pow(Math.PI, 3) * Math.exp(-threshold) * moment / (critical * critical);
    return balance.sources().get(0).mass() / exact - 1;
  }

  @Test
  void theLeakTakesWhatItsRateSays() {
    Errors.assertOrder("leak", 3, 1e-5, DelayedEscapeTest::errorOfLoss, 32, 64, 128);
  }

  /** The rate is that of a star with only its energy of radial motion at the barrier. */
  @Test
  void angularMomentumHoldsAStarBack() {
    Leak leak = new Leak(2, -1, 7);
    // At r_J = 2, J² = 4 takes all of an excess of 1/2. At r = 4 that needs J² = 16.
    assertEquals(4, leak.squareMomentumLimit(-0.5, 0.3));
    assertEquals(4, leak.squareMomentumLimit(-0.5, 2));
    assertEquals(16, leak.squareMomentumLimit(-0.5, 4));
  }

  /**
   * In the harmonic well J² is spread evenly from 0 to e². So the mean share at an energy is (1 −
   * (1 − u)³)/(3u), with u = e²/(2 r_J² (e − a)) up to 1, and 1/(3u) beyond.
   */
  private static double errorOfLossWithThirdIntegral(int splines) {
    double threshold = DEPTH / 8;
    double radius = Math.sqrt(2 * DEPTH);
    Resolution sizes = new Resolution(splines, 1, 3, 64, 64, 1, 24, 16, 8);
    Cluster cluster = Clusters.harmonic(sizes, new double[] {1}, (e, j) -> Math.exp(-e));
    Leak leak = new Leak(radius, BOTTOM + threshold, 1);
    Terms terms = Terms.ofSources(Source.escape("leak", leak));
    Balance balance = FokkerPlanck.balance(cluster, Motion.still(cluster), terms, Ranks.alone());
    double exact =
        GaussRule.between(threshold, DEPTH, 400)
            .integrate(
                e -> {
                  double u = e * e / (2 * radius * radius * (e - threshold));
                  double share = (1 - Math.pow(Math.max(0, 1 - u), 3)) / (3 * u);
                  double excess = (e - threshold) / leak.criticalEnergy();
                  return 4 * Math.pow(Math.PI, 3) * e * e * Math.exp(-e) * excess * excess * share;
                });
    return balance.sources().get(0).mass() / exact - 1;
  }

  @Test
  void withThreeIntegralsTheLeakTakesThatShare() {
    Errors.assertOrder(
        "leak", 3, 1e-4, DelayedEscapeTest::errorOfLossWithThirdIntegral, 16, 32, 64);
  }

  /** In Plummer's potential, G M(r)/r³ = (1 + r²)^(−3/2). */
  private static double errorOfLobe(int nodes) {
    Cluster cluster =
        Clusters.empty(sizes(16, nodes), (rho, z) -> -1 / Math.sqrt(1 + rho * rho + z * z), 1, 12);
    DelayedEscape tide = new DelayedEscape(GalacticPotential.POINT_MASS, 2, 5);
    double reach = tide.initialJacobiRadius(cluster);
    double radius = Math.sqrt(reach * reach - 1);
    double pull = Math.pow(reach, -3);
    Leak leak = tide.leak(cluster, cluster).orElseThrow();
    assertEquals(2 * 5 * Math.sqrt(pull / 3), leak.rate(), 1e-14);
    return Math.hypot(
        leak.jacobiRadius() / radius - 1,
        leak.criticalEnergy() / (-1 / reach - pull * radius * radius / 2) - 1);
  }

  @Test
  void theLagrangePointsLieWhereTheTideBalancesGravity() {
    Errors.assertOrder("lobe", 3.5, 1e-6, DelayedEscapeTest::errorOfLobe, 24, 48, 96);
  }

  @Test
  void anEccentricOrbitActsLikeItsCircle() {
    double gravity = 4.30091e-3 * 2189.3;
    assertEquals(
        16.73,
        new GalacticOrbit(GalacticPotential.POINT_MASS, 8.5, 220, 0).jacobiRadius(gravity),
        0.005);
    assertEquals(
        new GalacticOrbit(GalacticPotential.LOGARITHMIC, 4, 220, 0).jacobiRadius(gravity),
        new GalacticOrbit(GalacticPotential.LOGARITHMIC, 8, 220, 0.5).jacobiRadius(gravity),
        1e-12);
  }
}
