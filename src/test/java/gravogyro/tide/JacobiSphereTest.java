package gravogyro.tide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Resolution;
import org.junit.jupiter.api.Test;

class JacobiSphereTest {
  /** In Plummer's potential, G M(r)/r³ = (1 + r²)^(−3/2). */
  private static double error(int nodes) {
    Resolution sizes = new Resolution(16, 5, 1, nodes, nodes, 4, 24, 16, 8);
    Cluster cluster =
        Clusters.empty(sizes, (rho, z) -> -1 / Math.sqrt(1 + rho * rho + z * z), 1, 12);
    double pull = 1 / 27.0;
    JacobiSphere sphere = JacobiSphere.of(cluster, pull, 5);
    assertEquals(Math.sqrt(27) / 5, sphere.crossingTime(), 1e-14);
    return Math.hypot(
        sphere.radius() / Math.sqrt(8) - 1, sphere.criticalEnergy() / (-1 / 3.0 - 4 * pull) - 1);
  }

  @Test
  void theLagrangePointsLieWhereTheTideBalancesGravity() {
    Errors.assertOrder("lobe", 3.5, 1e-6, JacobiSphereTest::error, 24, 48, 96);
  }
}
