package gravogyro.orbit;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;

/** The density ∫ f d³v on the (ρ,z) grid, whose nodes the ranks share. */
public final class GridDensity {
  private GridDensity() {}

  public static double[] of(Cluster cluster, Ranks ranks) {
    MeridionalGrid grid = cluster.potential().grid();
    double[] potential = cluster.potential().values();
    double boundary = cluster.grid().boundary();
    DensityTable table = new DensityTable(cluster, ranks);
    return ranks.share(
        Phase.DENSITY,
        Shares.weighted(grid.size(), node -> potential[node] < boundary ? 1 : 0, ranks.size()),
        1,
        () -> table::store);
  }
}
