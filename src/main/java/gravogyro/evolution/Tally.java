package gravogyro.evolution;

import gravogyro.collision.Balance;
import gravogyro.collision.DiscLimiter;
import gravogyro.collision.FokkerPlanck;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.orbit.Undershoots;
import gravogyro.parallel.Ranks;
import java.util.List;

/** A cluster with the integrals of its f. */
record Tally(Cluster cluster, Epoch.Integrals integrals) {
  static Tally of(Cluster cluster, Balance balance) {
    return new Tally(cluster, Epoch.Integrals.of(balance, new double[cluster.components()]));
  }

  /** Collective. */
  static Tally take(Cluster cluster, Ranks ranks) {
    return of(cluster, integrate(cluster, ranks));
  }

  /** The same without its {@link Undershoots}, if the set-up asks for that. Collective. */
  Tally keptPositive(Setup setup, Ranks ranks) {
    if (!setup.keepPositive()) {
      return this;
    }
    Cluster filled = Undershoots.fill(cluster, integrals.volumes(), ranks);
    return new Tally(
        filled, Epoch.Integrals.of(integrate(filled, ranks), integrals.negativeMasses()));
  }

  private static Balance integrate(Cluster cluster, Ranks ranks) {
    return FokkerPlanck.balance(
        cluster, Motion.still(cluster), List.of(), DiscLimiter.OFF, false, ranks);
  }
}
