package gravogyro.orbit;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.Potential;
import gravogyro.numerics.QuinticTable;
import gravogyro.numerics.Simd;
import gravogyro.orbit.energy.EnergyMap;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;

/**
 * The density ∫ f d³v on the (ρ,z) grid, interpolated between surfaces of equal potential. The
 * ranks share the surfaces, and then the nodes.
 *
 * <p>The rows are about evenly spaced in the root of the potential's position on X, since the
 * surfaces' radii grow as that root from the centre. Like the last of the {@link Sites}, the last
 * row lies just inside the boundary. A black hole's cusp has an empty centre, and takes no root.
 */
public final class GridDensity {
  /** Stores the numbers that describe ρ/v_esc⁵ over one surface. An instance serves one thread. */
  @FunctionalInterface
  public interface Expansion {
    void store(double potential, double[] out, int at);
  }

  /** The density over a surface of equal potential. */
  public interface Surface {
    /** How many numbers describe it. */
    int columns();

    Expansion forWorker();

    /** ρ/v_esc⁵ at a place, from those numbers. */
    double at(double[] row, double axisDistance, double z);
  }

  private static final int ROWS_PER_ELEMENT = 3;

  /**
   * With three integrals a row costs far more. Half as many are enough if they crowd towards the
   * boundary, where a sharply cut f makes the density steep. Their spacing there is so much less.
   */
  private static final double CROWDING = 0.5;

  private final Cluster cluster;
  private final Surface surface;
  private final double crowding;

  /** The boundary, as a row number. */
  private final double edge;

  private final QuinticTable table;

  private GridDensity(Cluster cluster, Ranks ranks) {
    this.cluster = cluster;
    int elements = cluster.basis().splines().elements();
    crowding = cluster.basis().angular().hasHeadings() ? CROWDING : 0;
    int rows = (int) (ROWS_PER_ELEMENT * elements * (1 - crowding));
    edge = rows - 1 + Sites.GAP;
    surface = cluster.basis().angular().surface(cluster);
    int columns = surface.columns();
    double[] values =
        ranks.share(
            Phase.DENSITY,
            ranks.shares(rows),
            columns,
            () -> {
              Expansion expansion = surface.forWorker();
              return (from, to, out) -> {
                for (int i = from; i < to; i++) {
                  expansion.store(potentialOf(i), out, i * columns);
                }
              };
            });
    table = new QuinticTable(values, 0, rows, columns, 0);
  }

  public static double[] of(Cluster cluster, Ranks ranks) {
    MeridionalGrid grid = cluster.potential().grid();
    Potential potential = cluster.potential();
    double boundary = cluster.grid().boundary();
    GridDensity table = new GridDensity(cluster, ranks);
    return ranks.share(
        Phase.DENSITY,
        Shares.weighted(
            grid.size(), node -> potential.atNode(node) < boundary ? 1 : 0, ranks.size()),
        1,
        () -> table::store);
  }

  /** Stores the density at those of some nodes that lie inside the boundary. */
  private void store(int from, int to, double[] density) {
    MeridionalGrid grid = cluster.potential().grid();
    double[] share = new double[1];
    double[] row = new double[Simd.pad(surface.columns())];
    for (int node = from; node < to; node++) {
      double potential = cluster.potential().atNode(node);
      if (potential < cluster.grid().boundary()) {
        share[0] = shareOf(cluster.grid().map().position(potential));
        table.values(edge, share, row);
        double escape = cluster.escapeSpeed(potential);
        double square = escape * escape;
        density[node] =
            square * square * escape * surface.at(row, grid.rhoAt(node), grid.zAt(node));
      }
    }
  }

  private double potentialOf(int number) {
    double share = number / edge;
    double root = share * (1 + crowding * (1 - share));
    EnergyMap map = cluster.grid().map();
    double part = cluster.hole().exists() ? root : root * root;
    return number == 0
        ? map.anchors().bottom()
        : map.energy(part * cluster.basis().splines().elements());
  }

  /** How far out among the rows a position on X lies. */
  private double shareOf(double position) {
    double part = Math.max(0, position) / cluster.basis().splines().elements();
    double root = cluster.hole().exists() ? part : Math.sqrt(part);
    double slope = 1 + crowding;
    return 2 * root / (slope + Math.sqrt(slope * slope - 4 * crowding * root));
  }
}
