package gravogyro.tide;

import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.OrbitPoints;

/**
 * The loss of stars through the Lagrange points: ∂f/∂t = −rate (1 − E/E_crit)² f above E_crit.
 *
 * @param jacobiRadius the sphere whose stars count as members
 * @param rate per unit of t0
 */
public record Leak(double jacobiRadius, double criticalEnergy, double rate) implements LocalTerms {
  @Override
  public void addTo(OrbitPoints points) {
    double excess = 1 - points.energy() / criticalEnergy;
    for (int point = 0; point < points.size && excess > 0; point++) {
      points.terms[points.index(point, OrbitPoints.ESCAPE)] += rate * excess * excess;
    }
  }
}
