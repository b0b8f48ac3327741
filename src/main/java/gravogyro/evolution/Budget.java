package gravogyro.evolution;

import gravogyro.collision.Balance;

/**
 * What has left the grid, and what sources have put in; or the rates of these.
 *
 * @param shed the part of the mass that dying stars have lost
 */
record Budget(double mass, double energy, double angularMomentum, double heat, double shed) {
  static final Budget NOTHING = new Budget(0, 0, 0, 0, 0);

  /** The rates that a balance knows. */
  static Budget of(Balance balance) {
    Balance.Outflow leak = balance.leak();
    return new Budget(
        leak.mass(), leak.energy(), leak.angularMomentum(), balance.totals().heating(), 0);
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
