package gravogyro.tide;

import gravogyro.orbit.LocalRate;
import gravogyro.orbit.OrbitPoints;

/**
 * The loss of stars through the Lagrange points: ∂f/∂t = −rate (1 − E/E_crit)² f above E_crit.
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
}
