package gravogyro.observe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.fixture.Clusters;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Resolution;
import org.junit.jupiter.api.Test;

class VisibleCoreTest {
  /** Isothermal stars in the harmonic well have Σ ∝ exp(−m R²/2). */
  @Test
  void onlyTheStarsThatShineCount() {
    Cluster cluster =
        Clusters.harmonic(
            new Resolution(96, 1, 1, 48, 48, 1, 16, 48, 8),
            new double[] {1, 3},
            (e, j) -> Math.exp(-e),
            (e, j) -> 50 * Math.exp(-3 * e));
    assertEquals(
        Math.sqrt(2 * Math.log(2)), VisibleCore.radius(cluster, new double[] {2, 0}), 1e-3);
    assertEquals(0, VisibleCore.radius(cluster, new double[] {0, 0}));
  }
}
