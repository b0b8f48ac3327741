package gravogyro.evolution;

import gravogyro.observe.Diagnostics;
import gravogyro.observe.Structure;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import gravogyro.tide.Leak;
import gravogyro.tide.Tide;

/** The stars that count as the cluster's: where escapers linger, those inside the Jacobi radius. */
final class Members {
  private Members() {}

  /** Collective. */
  static Structure measure(Tide tide, Cluster first, Cluster now, Ranks ranks) {
    double radius = tide.leak(first, now).map(Leak::jacobiRadius).orElse(Double.POSITIVE_INFINITY);
    return Diagnostics.measure(now, radius, ranks);
  }
}
