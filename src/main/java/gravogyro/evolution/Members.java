package gravogyro.evolution;

import gravogyro.observe.Diagnostics;
import gravogyro.observe.Structure;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import gravogyro.tide.Leak;

/** The stars that count as the cluster's: where escapers linger, those inside the Jacobi radius. */
final class Members {
  private Members() {}

  /** Collective. */
  static Structure measure(Setup setup, Cluster first, Cluster now, Ranks ranks) {
    double radius =
        setup.tide().leak(first, now).map(Leak::jacobiRadius).orElse(Double.POSITIVE_INFINITY);
    return Diagnostics.measure(now, radius, setup.stars().populations(), ranks);
  }
}
