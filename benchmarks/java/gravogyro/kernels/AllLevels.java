package gravogyro.kernels;

import gravogyro.collision.Background;
import gravogyro.collision.Scattering;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.Resolution;
import gravogyro.orbit.Splines;
import gravogyro.orbit.twointegral.OrbitAverager;
import gravogyro.parallel.Ranks;
import java.util.List;

/** The program's orbit averages in the Maxwellian background, which is fitted beforehand. */
record AllLevels(Cluster cluster, OrbitAverager averager) {
  /** Six quintics, and the speed, weight and field stars of a point. */
  private static final int PER_POINT = 90;

  /** Two polynomials of degree 19 with their argument and decay (84), and the five terms (35). */
  private static final int PER_DIRECTION = 119;

  static AllLevels of(Cluster cluster) {
    Background field = new Scattering.Maxwellian().background(cluster.basis());
    return new AllLevels(
        cluster, new OrbitAverager(cluster, List.of(field.in(cluster, Ranks.alone())), List.of()));
  }

  /** Averages every level, and returns a number that depends on each. */
  double run() {
    double sum = 0;
    for (int level = 0; level < cluster.basis().splines().levels(); level++) {
      sum += averager.average(level)[0];
    }
    return sum;
  }

  /** The arithmetic of {@link #run} without padding; a division or a root counts as one flop. */
  static double flops(Resolution n) {
    int levels = Splines.ORDER * (n.x() - Splines.ORDER + 1);
    int columns = OrbitPoints.DIRECTED * (n.directions() - 1) + OrbitPoints.FIRST_RATE;
    double local = PER_POINT + PER_DIRECTION * n.directions();
    double chebyshev = 2.0 * n.y() * (1 + columns);
    double toStations = 2.0 * n.y() * columns * 2 * n.y();
    return levels * (n.rays() * n.rayPoints() * (local + chebyshev) + toStations);
  }
}
