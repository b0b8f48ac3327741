package gravogyro.orbit;

import java.util.function.DoubleBinaryOperator;

/**
 * One f over the directions of motion, at one place and speed. Not for the inner loops of a step.
 *
 * @param axis the components along R and z of the direction u, from which the heading is measured
 * @param f takes μ = v_φ/v, and cos² of the heading in the meridional plane
 */
public record DirectionalDensity(double[] axis, DoubleBinaryOperator f) {
  /** The stars of one speed at one place, with their position on X and its Jz,circular. */
  public record Shell(
      double rho, double z, double potential, double speed, double position, double circular) {
    public double y(double mu) {
      return circular > 0 ? Math.max(-1, Math.min(rho * speed * mu / circular, 1)) : 0;
    }
  }

  /** At a place with z ≥ 0 and a known potential. */
  public static DirectionalDensity of(
      Cluster cluster, double[] f, double rho, double z, double potential, double speed) {
    double energy = potential + speed * speed / 2;
    double position = cluster.grid().map().position(energy);
    double circular = cluster.grid().circularMomentum(energy, position);
    Shell shell = new Shell(rho, z, potential, speed, position, circular);
    return cluster.basis().angular().directional(cluster, f, shell);
  }
}
