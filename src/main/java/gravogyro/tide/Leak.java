package gravogyro.tide;

import gravogyro.orbit.LocalRate;
import gravogyro.orbit.OrbitPoints;

/**
 * The loss of stars through the Lagrange points: ∂f/∂t = −rate (1 − E/E_crit)² f above E_crit. With
 * a third integral, E is only the energy that is left for radial motion at the Jacobi radius, E −
 * J²/(2 r_J²). So a star whose orbit stays inside lingers, and a radial one leaves.
 *
 * @param jacobiRadius the sphere whose stars count as members
 * @param rate per unit of t0
 */
public record Leak(double jacobiRadius, double criticalEnergy, double rate) implements LocalRate {
  @Override
  public void addTo(OrbitPoints points, int term) {
    double excess = Math.max(0, 1 - points.energy() / criticalEnergy);
    points.add(term, rate * excess * excess);
  }

  @Override
  public boolean dependsOnOrbit(double energy) {
    return energy > criticalEnergy;
  }

  /** A star that is already outside is judged where it is. */
  @Override
  public double share(double energy, double radius, double squareMomentum) {
    double barrier = Math.max(radius, jacobiRadius);
    double left =
        Math.max(0, 1 - squareMomentum / (2 * barrier * barrier * (energy - criticalEnergy)));
    return left * left;
  }
}
