package gravogyro.orbit.positivity;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Matrices;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Splines;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Fills the dips below zero that splines and polynomials leave beside a steep edge of f, from the
 * stars nearby. The splines are nowhere negative, so it is enough that each one's polynomial in Y,
 * its <em>row</em>, is not.
 *
 * <ul>
 *   <li>A row of negative mass is handed to its two neighbours, in the proportion that conserves
 *       energy.
 *   <li>A row that dips is raised there by the smallest change that keeps its mass and Jz.
 * </ul>
 *
 * With three integrals only the masses are mended, and rows that no stars could give. Their
 * polynomials span more than the orbits do, and a row that rings still has the right moments. Each
 * component keeps its mass exactly, unless that is negative. What energy and Jz do change shows in
 * their errors.
 */
public final class Undershoots {
  /** Raising one dip deepens others, so the stations are visited up to this many times. */
  private static final int SWEEPS = 200;

  /** Sweeps end when the deepest dip has shrunk to this share of itself. */
  private static final double SHALLOW = 1e-4;

  /** The stations' shares are only those of a sphere. */
  private static final double SAFETY = 4;

  /** One spline's coefficients, which are changed in place, and their volumes in phase space. */
  private record Row(int spline, double energy, double[] f, double[] volumes) {
    double mass() {
      return Dense.dot(f, volumes);
    }

    double volume() {
      return Dense.sum(volumes);
    }

    /** Adds a share of another row's stars, at the same Y. */
    void take(double share, Row other) {
      double mass = mass() + share * other.mass();
      Dense.addScaled(share * other.volume() / volume(), other.f, f);
      shiftTo(mass);
    }

    /** Makes up for the little by which p(E,Jz) departs from its usual shape. */
    void shiftTo(double mass) {
      double shift = (mass - mass()) / volume();
      Arrays.setAll(f, node -> f[node] + shift);
    }
  }

  private final AngularBasis angular;
  private final int nodes;

  /** For each station, the smallest row without mass or Jz that is 1 there. */
  private final double[][] bumps;

  private Undershoots(AngularBasis angular) {
    this.angular = angular;
    nodes = angular.size();
    bumps = angular.isPointwise() ? bumps() : new double[0][];
  }

  /**
   * The cluster with f ≥ 0 at all stations. The ranks share the components. Collective.
   *
   * @param volumes ∫ ψ d³x d³v of each basis function
   */
  public static Cluster fill(Cluster cluster, double[] volumes, Ranks ranks) {
    Undershoots undershoots = new Undershoots(cluster.basis().angular());
    int size = cluster.basis().size();
    double[] f =
        ranks.share(
            Phase.ASSEMBLY,
            cluster.components(),
            size,
            (from, to, out) -> {
              for (int c = from; c < to; c++) {
                for (Row row : undershoots.filled(cluster, cluster.f()[c], volumes)) {
                  System.arraycopy(
                      row.f, 0, out, c * size + row.spline * row.f.length, row.f.length);
                }
              }
            });
    return cluster.with(Quantity.split(f, cluster.components()));
  }

  /** The rows of one component that are not left empty. */
  private List<Row> filled(Cluster cluster, double[] f, double[] volumes) {
    Splines splines = cluster.basis().splines();
    List<Row> rows = new ArrayList<>();
    for (int spline = 0; spline < splines.size() - 1; spline++) {
      double energy = cluster.grid().map().energy(splines.greville(spline));
      rows.add(new Row(spline, energy, slice(f, spline), slice(volumes, spline)));
    }
    clipIfUnphysical(rows);
    if (angular.isPointwise()) {
      settleDebts(rows);
      rows.forEach(this::raiseDips);
    } else {
      shiftDebts(rows);
      limitRinging(rows, cluster.basis().resolution().j());
    }
    return rows;
  }

  /**
   * A component that is dying out may be so noisy that no positive f has its mass and energy. Its
   * negative rows are then emptied, and the others scaled to its mass, or to zero if that is
   * negative.
   */
  private static void clipIfUnphysical(List<Row> rows) {
    double mass = rows.stream().mapToDouble(Row::mass).sum();
    double energy = rows.stream().mapToDouble(row -> row.mass() * row.energy).sum();
    if (mass * rows.get(0).energy < energy && energy < mass * rows.get(rows.size() - 1).energy) {
      return;
    }

    double positive = rows.stream().mapToDouble(row -> Math.max(0, row.mass())).sum();
    for (Row row : rows) {
      double factor = mass > 0 && row.mass() > 0 ? mass / positive : 0;
      Arrays.setAll(row.f, node -> factor * row.f[node]);
    }
  }

  /** Hands each row of negative mass to its neighbours, and drops it from the list. */
  private static void settleDebts(List<Row> rows) {
    int i = 0;
    while (i < rows.size() && rows.size() > 2) {
      if (rows.get(i).mass() >= 0) {
        i++;
        continue;
      }
      Row debt = rows.remove(i);
      // At either end the two nearest rows lie on one side, and one of them gains.
      i = Math.max(0, Math.min(i - 1, rows.size() - 2));
      Row below = rows.get(i);
      Row above = rows.get(i + 1);
      double upwards = (debt.energy - below.energy) / (above.energy - below.energy);
      above.take(upwards, debt);
      below.take(1 - upwards, debt);
    }
  }

  /** The same for the mass alone, which is continuous in f and leaves each row's shape as it is. */
  private static void shiftDebts(List<Row> rows) {
    List<Row> means =
        rows.stream()
            .map(
                row ->
                    new Row(
                        row.spline,
                        row.energy,
                        new double[] {row.mass() / row.volume()},
                        new double[] {row.volume()}))
            .collect(Collectors.toCollection(ArrayList::new));
    settleDebts(means);
    double[] masses = new double[rows.size()];
    means.forEach(mean -> masses[mean.spline] = mean.mass());
    rows.forEach(row -> row.shiftTo(masses[row.spline]));
  }

  /**
   * Even stars that are all on one orbit give polynomials whose deviation is at most j (j + 1)/2
   * times their mean. More than that is noise, which friction would amplify where black holes have
   * left. The neighbours' means count too, as splines ring beside an edge.
   */
  private void limitRinging(List<Row> rows, int nodesInJ) {
    double[] means = rows.stream().mapToDouble(row -> row.mass() / row.volume()).toArray();
    for (int i = 0; i < means.length; i++) {
      double nearby = Math.max(means[Math.max(0, i - 1)], means[Math.min(i + 1, means.length - 1)]);
      double most =
          Math.max(0, Math.max(means[i], nearby)) * SAFETY * nodesInJ * (nodesInJ + 1) / 2;
      double[] f = rows.get(i).f;
      double mean = means[i];
      double variance = 0;
      for (int station = 0; station < angular.stations(); station++) {
        double deviation = at(station, f) - mean;
        variance += angular.stationShare(station) * deviation * deviation;
      }
      if (variance > most * most) {
        double factor = most / Math.sqrt(variance);
        Arrays.setAll(f, node -> mean + factor * (f[node] - mean));
      }
    }
  }

  private void raiseDips(Row row) {
    double deepest = lowest(row.f);
    if (deepest >= 0) {
      return;
    }
    double mass = row.mass();
    for (int sweep = 0; sweep < SWEEPS && lowest(row.f) < SHALLOW * deepest; sweep++) {
      for (int station = 0; station < bumps.length; station++) {
        double value = at(station, row.f);
        if (value < 0) {
          Dense.addScaled(-value, bumps[station], row.f);
        }
      }
    }
    row.shiftTo(mass);
    // What is left goes by shrinking the row towards its mean (Zhang & Shu 2010).
    double mean = mass / row.volume();
    double lowest = lowest(row.f);
    if (lowest < Math.min(0, mean)) {
      Arrays.setAll(row.f, node -> mean * (row.f[node] - lowest) / (mean - lowest));
    }
  }

  private double lowest(double[] row) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int station = 0; station < bumps.length; station++) {
      lowest = Math.min(lowest, at(station, row));
    }
    return lowest;
  }

  private double at(int station, double[] row) {
    double[] values = angular.valuesByStation();
    double sum = 0;
    for (int node = 0; node < nodes; node++) {
      sum += values[station * angular.paddedSize() + node] * row[node];
    }
    return sum;
  }

  private double[] slice(double[] coefficients, int spline) {
    return Arrays.copyOfRange(coefficients, spline * nodes, (spline + 1) * nodes);
  }

  /**
   * A change is measured by the mean of δf² over phase space. Mass and Jz are the parts of it along
   * 1 and Y, whose mean squares are 1 and 1/6.
   */
  private double[][] bumps() {
    int stations = angular.stations();
    double[][] values = new double[nodes][stations];
    double[][] products = new double[nodes][nodes];
    for (int station = 0; station < stations; station++) {
      int from = station * angular.paddedSize();
      double[] basis = Arrays.copyOfRange(angular.valuesByStation(), from, from + nodes);
      for (int node = 0; node < nodes; node++) {
        values[node][station] = basis[node];
        double weight = angular.stationShare(station);
        Dense.addScaled(weight * basis[node], basis, products[node]);
      }
    }
    double[][] peaks = Matrices.solve(products, values);
    double[][] all = new double[stations][];
    for (int station = 0; station < stations; station++) {
      double[] bump = new double[nodes];
      for (int node = 0; node < nodes; node++) {
        bump[node] = peaks[node][station] - 1 - 6 * angular.station(station) * angular.node(node);
      }
      all[station] = Dense.scaled(1 / at(station, bump), bump);
    }
    return all;
  }
}
