package gravogyro.evolution.step;

import gravogyro.collision.Balance;
import gravogyro.collision.FokkerPlanck;
import gravogyro.collision.Terms;
import gravogyro.evolution.Epoch;
import gravogyro.evolution.Setup;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.parallel.Ranks;
import gravogyro.process.ClusterProcess;

/** A cluster with the integrals of its f. */
record IntegratedCluster(Cluster cluster, Epoch.Integrals integrals) {
  static IntegratedCluster of(Cluster cluster, Balance balance) {
    return of(cluster, balance, new double[cluster.components()]);
  }

  private static IntegratedCluster of(Cluster cluster, Balance own, double[] filled) {
    return new IntegratedCluster(
        cluster,
        new Epoch.Integrals(
            own.stars(), own.volumes(), own.totals(), own.negativeMasses(), filled));
  }

  /** Collective. */
  static IntegratedCluster take(Cluster cluster, Ranks ranks) {
    return of(cluster, integrate(cluster, ranks));
  }

  /** The same with the processes' corrections. Collective. */
  IntegratedCluster corrected(Setup setup, Ranks ranks) {
    Cluster corrected = cluster;
    for (ClusterProcess process : setup.processes()) {
      corrected = process.corrected(corrected, integrals.volumes(), ranks);
    }
    return corrected.equals(cluster)
        ? this
        : of(corrected, integrate(corrected, ranks), integrals.negativeMasses());
  }

  private static Balance integrate(Cluster cluster, Ranks ranks) {
    return FokkerPlanck.balance(cluster, Motion.still(cluster), Terms.NONE, ranks);
  }
}
