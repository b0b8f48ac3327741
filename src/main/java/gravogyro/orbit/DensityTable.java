package gravogyro.orbit;

import gravogyro.numerics.QuinticTable;
import gravogyro.numerics.Simd;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;

/**
 * The density as a function of the potential and of the place on its surface, interpolated between
 * such surfaces, which the ranks share. An instance is scratch for one thread.
 *
 * <p>The rows are evenly spaced in the root of the potential's position on X, since the surfaces'
 * radii grow as that root from the centre. Like the last of the {@link Sites}, the last row lies
 * just inside the boundary.
 */
final class DensityTable {
  /** The density over one surface of equal potential. An instance is scratch for one thread. */
  interface Surface {
    /** How many numbers describe it. */
    int columns();

    /** Stores those of ρ/v_esc⁵. */
    void expand(double potential, double[] out, int at);

    /** ρ/v_esc⁵ at a place, from those numbers. */
    double at(double[] row, double axisDistance, double z);
  }

  private static final int ROWS_PER_ELEMENT = 3;

  private final Cluster cluster;
  private final Surface surface;
  private final double perRoot;
  private final QuinticTable table;
  private final double[] root = new double[1];
  private final double[] row;

  DensityTable(Cluster cluster, Ranks ranks) {
    this.cluster = cluster;
    int elements = cluster.basis().splines().elements();
    int rows = ROWS_PER_ELEMENT * elements;
    perRoot = (rows - 1 + Sites.GAP) / Math.sqrt(elements);
    surface =
        cluster.basis().resolution().hasThirdIntegral()
            ? new SurfaceOnRays(cluster)
            : new Equipotential(cluster);
    int columns = surface.columns();
    double[] values =
        ranks.share(
            Phase.DENSITY,
            rows,
            columns,
            (from, to, out) -> {
              for (int i = from; i < to; i++) {
                surface.expand(potentialOf(i), out, i * columns);
              }
            });
    table = new QuinticTable(values, 0, rows, columns, 0);
    row = new double[Simd.pad(columns)];
  }

  /** The density at a place inside the boundary. */
  double density(double axisDistance, double z, double potential) {
    root[0] = Math.sqrt(Math.max(0, cluster.grid().map().position(potential)));
    table.values(perRoot, root, row);
    double escape = cluster.escapeSpeed(potential);
    double square = escape * escape;
    return square * square * escape * surface.at(row, axisDistance, z);
  }

  private double potentialOf(int number) {
    double own = number / perRoot;
    EnergyMap map = cluster.grid().map();
    return number == 0 ? map.anchors().central() : map.energy(own * own);
  }
}
