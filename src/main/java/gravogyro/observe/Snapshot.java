package gravogyro.observe;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Moments;
import gravogyro.orbit.VelocityTable;
import gravogyro.orbit.basis.Bases;
import gravogyro.orbit.basis.ClusterArrays;
import gravogyro.orbit.twointegral.TwoIntegralBasis;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The datasets of a snapshot: fields and f for people, and the exact state for this program. */
public final class Snapshot {
  private record GridField(
      String name, String units, String description, ToDoubleFunction<Moments> value) {
    Quantity quantity(String prefix, String axes, int[] shape, double[] values) {
      return new Quantity(prefix + name, units, description + axes, shape, values);
    }
  }

  private static final String SPEED = "sqrt(G M0/r_K)";
  private static final List<GridField> FIELDS =
      List.of(
          new GridField("density", "M0/r_K^3", "mass density", Moments::density),
          new GridField("rotation_velocity", SPEED, "mean azimuthal velocity", Moments::rotation),
          new GridField(
              "dispersion_meridional",
              SPEED,
              "root mean square of the radial and the polar dispersion",
              Moments::meridionalDispersion),
          new GridField(
              "dispersion_radial", SPEED, "dispersion along r", Moments::radialDispersion),
          new GridField(
              "dispersion_polar", SPEED, "dispersion along theta", Moments::polarDispersion),
          new GridField(
              "dispersion_azimuthal", SPEED, "azimuthal dispersion", Moments::azimuthalDispersion));

  private Snapshot() {}

  public static List<Quantity> arrays(Cluster cluster, Ranks ranks) {
    MeridionalGrid grid = cluster.potential().grid();
    List<Quantity> arrays = new ArrayList<>(ClusterArrays.save(cluster));
    arrays.add(
        Quantity.vector("rho", "r_K", "distance from the rotation axis", grid.rho().radii()));
    arrays.add(Quantity.vector("z", "r_K", "height above the equatorial plane", grid.z().radii()));
    addFields(cluster, ranks, arrays);
    addDistribution(cluster, arrays);
    return arrays;
  }

  /** The cluster that {@link #arrays} describes; throws IllegalArgumentException if they do not. */
  public static Cluster restore(Map<String, Quantity> arrays) {
    return ClusterArrays.restore(Bases.of(ClusterArrays.resolution(arrays)), arrays);
  }

  private static void addFields(Cluster cluster, Ranks ranks, List<Quantity> arrays) {
    MeridionalGrid grid = cluster.potential().grid();
    int count = cluster.components();
    int width = (1 + count) * FIELDS.size();
    double[] values = fields(cluster, ranks, width);
    int[] shape = {grid.rho().size(), grid.z().size()};
    int[] stacked = {count, shape[0], shape[1]};
    for (int k = 0; k < FIELDS.size(); k++) {
      double[] all = new double[(1 + count) * grid.size()];
      for (int i = 0; i < all.length; i++) {
        all[i] = values[i % grid.size() * width + i / grid.size() * FIELDS.size() + k];
      }
      double[] total = Arrays.copyOf(all, grid.size());
      double[] each = Arrays.copyOfRange(all, grid.size(), all.length);
      arrays.add(FIELDS.get(k).quantity("", " [rho, z]", shape, total));
      arrays.add(FIELDS.get(k).quantity("component_", " [component, rho, z]", stacked, each));
    }
  }

  /** Every field at every node, first for all stars and then for each component. */
  private static double[] fields(Cluster cluster, Ranks ranks, int width) {
    MeridionalGrid grid = cluster.potential().grid();
    List<VelocityTable> tables = new ArrayList<>(VelocityTable.of(cluster));
    tables.add(0, VelocityTable.of(cluster.basis(), cluster.total()));
    return ranks.share(
        Phase.DIAGNOSTICS,
        grid.size(),
        width,
        (from, to, out) -> {
          LocalMoments local = new LocalMoments(cluster, tables);
          int at = from * width;
          for (int node = from; node < to; node++) {
            for (Moments moments :
                local.at(grid.rhoAt(node), grid.zAt(node), cluster.potential().atNode(node))) {
              for (GridField field : FIELDS) {
                out[at++] = field.value.applyAsDouble(moments);
              }
            }
          }
        });
  }

  private static void addDistribution(Cluster cluster, List<Quantity> arrays) {
    int knots = cluster.basis().splines().elements() + 1;
    double[] y = TwoIntegralBasis.nodes(cluster.basis().resolution().y());
    int nodes = y.length;
    double[] energy = new double[knots];
    Arrays.setAll(energy, knot -> cluster.grid().map().energy(knot));
    double[] x = Arrays.stream(energy).map(cluster.grid().map()::coordinate).toArray();

    double[][] means = new double[nodes][];
    Arrays.setAll(
        means,
        node -> cluster.basis().angular().meanOverThird(cluster.basis().speeds().rule(), y[node]));
    double[] momentum = new double[knots * nodes];
    double[] total = new double[momentum.length];
    double[] each = new double[cluster.components() * total.length];
    for (int i = 0; i < total.length; i++) {
      int knot = i / nodes;
      momentum[i] = y[i % nodes] * cluster.grid().circularMomentum(energy[knot], knot);
      for (int c = 0; c < cluster.components(); c++) {
        each[c * total.length + i] = cluster.valueAt(cluster.f()[c], knot, means[i % nodes]);
        total[i] += each[c * total.length + i];
      }
    }
    int[] shape = {knots, nodes};
    int[] stacked = {cluster.components(), knots, nodes};
    String units = "(G^3 M0 r_K^3)^(-1/2)";
    arrays.add(Quantity.vector("x", "1", "the energy coordinate X", x));
    arrays.add(
        Quantity.vector("y", "1", "Jz over that of the circular orbit of the same energy", y));
    arrays.add(Quantity.vector("energy", "G M0/r_K", "energy per unit mass E [x]", energy));
    arrays.add(
        new Quantity(
            "angular_momentum", "sqrt(G M0 r_K)", "Jz per unit mass [x, y]", shape, momentum));
    arrays.add(new Quantity("f", units, "mass per unit phase-space volume [x, y]", shape, total));
    arrays.add(new Quantity("component_f", units, "f [component, x, y]", stacked, each));
  }
}
