package gravogyro.tide;

import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.OrbitRate;

/**
 * The loss of stars through the Lagrange points: ∂f/∂t = −rate (1 − E/E_crit)² f above E_crit. With
 * a third integral, E is only the energy that is left for radial motion at the Jacobi radius, E −
 * J²/(2 r_J²). So a star whose orbit stays inside lingers, and a radial one leaves.
 *
 * @param jacobiRadius the sphere whose stars count as members
 * @param rate per unit of t0
 */
public record Leak(double jacobiRadius, double criticalEnergy, double rate) implements OrbitRate {
  @Override
  public void addTo(OrbitPoints points, int term) {
    double excess = Math.max(0, 1 - points.energy() / criticalEnergy);
    points.add(term, rate * excess * excess);
  }

  @Override
  public boolean actsAt(double energy) {
    return energy > criticalEnergy;
  }

  /** A star that is already outside is judged where it is. */
  @Override
  public double squareMomentumLimit(double energy, double radius) {
    double barrier = Math.max(radius, jacobiRadius);
    return 2 * barrier * barrier * (energy - criticalEnergy);
  }
}
