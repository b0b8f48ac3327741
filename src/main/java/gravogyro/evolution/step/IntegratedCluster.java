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

  private static IntegratedCluster of(Cluster cluster, Balance own, double[] filled) {
    return new IntegratedCluster(
        cluster,
        new Epoch.Integrals(
            own.stars(), own.volumes(), own.totals(), own.negativeMasses(), filled));
  }

  /** Collective. */
  static IntegratedCluster take(Cluster cluster, Ranks ranks) {
    return of(cluster, integrate(cluster, ranks), new double[cluster.components()]);
  }

  /**
   * The same after the processes' corrections, given a nearly equal cluster's balance. Collective.
   */
  static IntegratedCluster corrected(Cluster cluster, Balance near, Setup setup, Ranks ranks) {
    Cluster corrected = cluster;
    for (ClusterProcess process : setup.processes()) {
      corrected = process.corrected(corrected, near.volumes(), ranks);
    }
    double[] filled =
        corrected.equals(cluster) ? new double[cluster.components()] : near.negativeMasses();
    return of(corrected, integrate(corrected, ranks), filled);
  }

  static Balance integrate(Cluster cluster, Ranks ranks) {
    return FokkerPlanck.balance(cluster, Motion.still(cluster), Terms.NONE, ranks);
  }
}
