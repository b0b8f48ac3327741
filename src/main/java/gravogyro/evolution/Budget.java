package gravogyro.evolution;

import gravogyro.collision.Balance;

/**
 * What has left the grid, and what sources have put in; or the rates of these.
 *
 * @param shed the part of the mass that dying stars have lost
 */
public record Budget(double mass, double energy, double angularMomentum, double heat, double shed) {
  public static final Budget NOTHING = new Budget(0, 0, 0, 0, 0);

  static Budget of(Balance.Effect source) {
    return new Budget(source.mass(), source.energy(), source.angularMomentum(), source.heat(), 0);
  }

  /** From the first four numbers. */
  public static Budget of(double[] values, double shed) {
    return new Budget(values[0], values[1], values[2], values[3], shed);
  }

  public double[] values() {
    return new double[] {mass, energy, angularMomentum, heat};
  }

  Budget plus(double factor, Budget other) {
    return new Budget(
        mass + factor * other.mass,
        energy + factor * other.energy,
        angularMomentum + factor * other.angularMomentum,
        heat + factor * other.heat,
        shed + factor * other.shed);
  }
}
