package gravogyro.orbit.threeintegral;

import gravogyro.gravity.Ray;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Polynomials;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import gravogyro.orbit.VelocityTable;

/**
 * The density of f(E,Jz,I3) over a surface of equal potential: a polynomial in cos²θ through the
 * rays.
 */
final class SurfaceOnRays implements GridDensity.Surface {
  private final Cluster cluster;
  private final ThreeIntegralBasis basis;
  private final VelocityTable stars;

  /** From the rays to powers of cos²θ, as [power][ray]. */
  private final double[][] toPowers;

  SurfaceOnRays(Cluster cluster, ThreeIntegralBasis basis) {
    this.basis = basis;
    this.cluster = cluster;
    stars = VelocityTable.of(cluster.basis(), cluster.total());
    toPowers =
        Polynomials.lagrangePowers(
            cluster.rays().stream().mapToDouble(ray -> ray.cosine() * ray.cosine()).toArray());
  }

  @Override
  public int columns() {
    return toPowers.length;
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
    for (int power = 0; power < densities.length; power++) {
      out[at + power] = Dense.dot(toPowers[power], densities);
    }
  }

  @Override
  public double at(double[] row, double axisDistance, double z) {
    double x = z == 0 ? 0 : z * z / (axisDistance * axisDistance + z * z);
    double sum = 0;
    for (int power = columns() - 1; power >= 0; power--) {
      sum = Math.fma(sum, x, row[power]);
    }
    return sum;
  }
}
