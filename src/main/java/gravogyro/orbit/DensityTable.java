package gravogyro.orbit;

import gravogyro.numerics.QuinticTable;
import gravogyro.numerics.Simd;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;

/**
 * The density as a function of the potential and of the distance from the axis, interpolated
 * between {@link Equipotential}s, which the ranks share. An instance is scratch for one thread.
 *
 * <p>The rows are evenly spaced in the root of the potential's position on X, since the surfaces'
 * radii grow as that root from the centre. Like the last of the {@link Sites}, the last row lies
 * just inside the boundary.
 */
final class DensityTable {
  private static final int ROWS_PER_ELEMENT = 3;

  private final Cluster cluster;
  private final int terms;
  private final double perRoot;
  private final QuinticTable table;
  private final double[] root = new double[1];
  private final double[] row;

  DensityTable(Cluster cluster, Ranks ranks) {
    this.cluster = cluster;
    int elements = cluster.basis().splines().elements();
    int rows = ROWS_PER_ELEMENT * elements;
    perRoot = (rows - 1 + Sites.GAP) / Math.sqrt(elements);
    Equipotential surface = new Equipotential(cluster);
    terms = surface.terms();
    int columns = terms + 1;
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
  double density(double axisDistance, double potential) {
    root[0] = Math.sqrt(Math.max(0, cluster.grid().map().position(potential)));
    table.values(perRoot, root, row);
    double x = row[terms] > 0 ? 2 * axisDistance / row[terms] - 1 : -1;
    double newer = 0;
    double older = 0;
    for (int k = terms - 1; k > 0; k--) {
      double term = Math.fma(2 * x, newer, row[k] - older);
      older = newer;
      newer = term;
    }
    double escape = cluster.escapeSpeed(potential);
    double square = escape * escape;
    return square * square * escape * Math.fma(x, newer, row[0] - older);
  }

  private double potentialOf(int number) {
    double own = number / perRoot;
    EnergyMap map = cluster.grid().map();
    return number == 0 ? map.anchors().central() : map.energy(own * own);
  }
}
