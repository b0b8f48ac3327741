package gravogyro.evolution;

import gravogyro.collision.Balance;
import gravogyro.observe.Diagnostics;
import gravogyro.observe.Structure;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;

/**
 * The cluster at the end of one step.
 *
 * @param stars ∫ f ψ for each component and basis function: the quantities that a step conserves
 * @param volumes ∫ ψ for each basis function
 * @param iterations how many iterations the step took, rejected attempts not counted
 */
record Epoch(
    double time,
    Cluster cluster,
    double[][] stars,
    double[] volumes,
    Balance.Totals totals,
    Budget lost,
    Structure structure,
    int iterations) {

  /** Collective. */
  static Epoch of(
      double time, Cluster cluster, Balance balance, Budget lost, int iterations, Ranks ranks) {
    return new Epoch(
        time,
        cluster,
        balance.stars(),
        balance.volumes(),
        balance.totals(),
        lost,
        Diagnostics.measure(cluster, ranks),
        iterations);
  }

  double logDensity() {
    return StrictMath.log(structure.core().density());
  }
}
