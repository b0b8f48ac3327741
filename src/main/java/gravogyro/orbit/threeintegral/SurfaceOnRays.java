package gravogyro.orbit.threeintegral;

import gravogyro.gravity.Ray;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Matrices;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import gravogyro.orbit.VelocityTable;
import java.util.Arrays;

/**
 * The density of f(E,Jz,I3) over a surface of equal potential: a Chebyshev series in cos 2θ through
 * the rays.
 */
final class SurfaceOnRays implements GridDensity.Surface {
  private final Cluster cluster;
  private final ThreeIntegralBasis basis;
  private final VelocityTable stars;

  /** From the rays to the series, as [degree][ray]. */
  private final double[][] toSeries;

  SurfaceOnRays(Cluster cluster, ThreeIntegralBasis basis) {
    this.basis = basis;
    this.cluster = cluster;
    stars = VelocityTable.of(cluster.basis(), cluster.total());
    int count = cluster.rays().size();
    double[][] atRays = new double[count][count];

    for (int ray = 0; ray < count; ray++) {
      double angle = 2 * StrictMath.acos(cluster.rays().get(ray).cosine());
      Arrays.setAll(atRays[ray], degree -> StrictMath.cos(degree * angle));
    }
    toSeries = Matrices.inverse(atRays);
  }

  @Override
  public int columns() {
    return toSeries.length;
  }

  @Override
  public GridDensity.Expansion forWorker() {
    ThreeIntegralVelocities velocities = new ThreeIntegralVelocities(cluster, basis, 0);
    return (potential, out, at) -> expand(potential, velocities, out, at);
  }

  private void expand(double potential, ThreeIntegralVelocities velocities, double[] out, int at) {
    double[] densities = new double[columns()];
    for (int i = 0; i < densities.length; i++) {
      Ray ray = cluster.rays().get(i);
      double radius = ray.radius(ray.turningPoint(potential));
      velocities.moveTo(radius * ray.sine(), radius * ray.cosine(), potential);
      double square = velocities.escapeSpeed() * velocities.escapeSpeed();
      densities[i] = velocities.density(stars) / (square * square * velocities.escapeSpeed());
    }
    for (int degree = 0; degree < densities.length; degree++) {
      out[at + degree] = Dense.dot(toSeries[degree], densities);
    }
  }

  @Override
  public double at(double[] row, double axisDistance, double z) {
    double x = z == 0 ? -1 : 2 * z * z / (axisDistance * axisDistance + z * z) - 1;
    double sum = 0;
    double before = 0;
    for (int degree = columns() - 1; degree > 0; degree--) {
      double next = Math.fma(2 * x, sum, row[degree] - before);
      before = sum;
      sum = next;
    }
    return Math.fma(x, sum, row[0] - before);
  }
}
