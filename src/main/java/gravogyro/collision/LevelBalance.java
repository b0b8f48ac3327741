package gravogyro.collision;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Flux;
import gravogyro.orbit.Motion;
import gravogyro.orbit.Splines;
import java.util.Arrays;
import java.util.List;

/**
 * One energy level's part of a {@link Balance}: the stars and their flux, tested with the basis
 * functions of one energy. An instance is scratch for one thread.
 */
final class LevelBalance {
  private final Cluster cluster;
  private final List<Source> sources;
  private final LevelLayout layout;
  private final AngularBasis angular;
  private final int count;
  private final int row;
  private final GridFlux flux;
  private final double[] atNodes;

  /** f, ∂f/∂X and its slope along each angular axis, as [quantity][component][padded station]. */
  private final double[] atStations;

  /**
   * The rows of the {@link LevelLayout} before they are tested, and then any flux along j, as
   * [row][padded station].
   */
  private final double[] untested;

  /** One component's coefficients, where they may differ from those of the others. */
  private final double[] driftX;

  private final double[] driftY;
  private final double[] escape;

  /** The result of {@link GridFlux#spread}. */
  private final double[] diffusions;

  /** YY × f, as [component][padded station]. */
  private final double[] mobilities;

  LevelBalance(Cluster cluster, Motion motion, Terms terms, LevelLayout layout) {
    this.cluster = cluster;
    this.layout = layout;
    sources = terms.sources();
    angular = cluster.basis().angular();
    count = layout.components();
    row = angular.paddedStations();
    flux = new GridFlux(cluster, motion, terms);
    atNodes = new double[2 * layout.components() * angular.size()];
    atStations = new double[(2 + angular.axes()) * count * row];
    untested = new double[(1 + (2 + angular.axes()) * count) * row];
    driftX = new double[row];
    driftY = new double[row];
    escape = new double[row];

    diffusions = new double[row];
    mobilities = new double[layout.components() * row];
  }

  /** That of the latest level. */
  GridFlux flux() {
    return flux;
  }

  void compute(int level, double[] out) {
    flux.moveTo(level);

    sampleStars(level);
    System.arraycopy(flux.coefficients(), Flux.VOLUME * row, untested, 0, row);

    for (int c = 0; c < count; c++) {
      computeFlux(c);
      addTotals(c, level, out);
    }
    if (flux.isLimited()) {
      addLimiterFlux();
    }
    for (int q = 0; q < angular.stations(); q++) {
      out[LevelLayout.DIFFUSION] += flux.at(Flux.XX, q);
      out[LevelLayout.ESCAPE] += flux.at(Flux.ESCAPE, q);
    }
    test(0, 0, 1 + count, angular.valuesByStation(), out);
    for (int axis = 0; axis < angular.axes(); axis++) {
      test(fluxAlong(axis), 1 + count, count, angular.slopesByStation(axis), out);
    }
    test(1 + 2 * count, 1 + 2 * count, count, angular.valuesByStation(), out);
    boolean escaping = false;
    for (int s = 0; s < sources.size(); s++) {
      if (sources.get(s).heats()) {
        countHeat(s, out);
      } else {
        countLoss(s, level, out);
        escaping |= out[layout.source(s) + LevelLayout.SOURCE_MASS] != 0;
      }
    }
    if (escaping) {
      addEscape(out);
    }
  }

  /**
   * Takes a torque out of the fluxes from {@code at} on, in proportion to the size of each one's
   * mobility. In the halo the stations' weights alternate in sign and f rings about zero, so the
   * mobilities themselves can sum to nothing.
   */
  static void cancel(double torque, double[] mobilities, double[] fluxes, int at) {
    double whole = 0;
    for (double mobility : mobilities) {
      whole += Math.abs(mobility);
    }
    double drift = whole > 0 ? -torque / whole : 0;
    for (int i = 0; i < mobilities.length; i++) {
      fluxes[at + i] += drift * Math.abs(mobilities[i]);
    }
  }

  /** Adds the {@link Limiter}s' diffusion, and a drift of all stars that cancels its torque. */
  private void addLimiterFlux() {

    double torque = 0;
    flux.spread(Flux.YY, diffusions);
    for (int c = 0; c < count; c++) {
      double excess = flux.excess(c);
      for (int axis = 0; axis < angular.axes(); axis++) {
        for (int other = 0; other < angular.axes(); other++) {
          for (int q = 0; q < angular.stations(); q++) {
            double added =
                -excess
                    * flux.at(Flux.between(axis, other), q)
                    * atStations[((2 + other) * count + c) * row + q];
            untested[(fluxAlong(axis) + c) * row + q] += added;
            torque += axis == 0 ? added : 0;
          }
        }
      }
      for (int q = 0; q < angular.stations(); q++) {
        mobilities[c * row + q] = diffusions[q] * atStations[c * row + q];
      }
    }
    cancel(torque, mobilities, untested, (1 + count) * row);
  }

  /** The loss is tested with values, and joins the flux along Y. */
  private void addEscape(double[] out) {

    for (int c = 0; c < count; c++) {
      flux.select(Flux.ESCAPE, c, escape);
      for (int q = 0; q < angular.stations(); q++) {
        untested[(1 + count + c) * row + q] = -escape[q] * atStations[c * row + q];
      }
    }
    test(1 + count, 1 + count, count, angular.valuesByStation(), out);
  }

  private void countHeat(int s, double[] out) {
    for (int c = 0; c < layout.components(); c++) {
      double heating = 0;
      for (int q = 0; q < angular.stations(); q++) {
        heating += atStations[c * row + q] * flux.averages().rate(s, q);
      }
      out[layout.source(s) + LevelLayout.SOURCE_ENERGY] +=
          sources.get(s).weight(c) * flux.weight() * heating;
    }
  }

  private void countLoss(int s, int level, double[] out) {
    int at = layout.source(s);
    double mass = 0;
    double turning = 0;
    for (int c = 0; c < layout.components(); c++) {
      double factor = sources.get(s).weight(c) * flux.weight();
      double own = 0;
      for (int q = 0; q < angular.stations(); q++) {
        double leaving = factor * flux.averages().rate(s, q) * atStations[c * row + q];
        own += leaving;
        mass += leaving;
        turning += leaving * angular.station(q);
      }
      out[at + LevelLayout.SOURCE_COMPONENTS + c] = own;
    }
    out[at + LevelLayout.SOURCE_MASS] = mass;
    out[at + LevelLayout.SOURCE_ENERGY] = mass * cluster.grid().energy(level);
    out[at + LevelLayout.SOURCE_MOMENTUM] = turning * cluster.grid().circularMomentum(level);
  }

  private void sampleStars(int level) {
    Splines splines = cluster.basis().splines();
    int nodes = angular.size();

    Arrays.fill(atNodes, 0);
    for (int a = 0; a < Splines.ORDER; a++) {
      int spline = level / Splines.ORDER + a;
      double value = splines.value(spline, level);
      double slope = splines.slope(spline, level);
      for (int c = 0; c < count; c++) {
        double[] f = cluster.f()[c];
        for (int node = 0; node < nodes; node++) {
          atNodes[c * nodes + node] += value * f[spline * nodes + node];
          atNodes[(count + c) * nodes + node] += slope * f[spline * nodes + node];
        }
      }
    }
    Arrays.fill(atStations, 0);
    Dense.multiplyAdd(
        2 * count,
        row,
        nodes,
        view(atNodes, nodes),
        view(angular.values(), row),
        view(atStations, row));
    for (int axis = 0; axis < angular.axes(); axis++) {
      Dense.multiplyAdd(
          count,
          row,
          nodes,
          view(atNodes, nodes),
          view(angular.slopes(axis), row),
          view(atStations, (2 + axis) * count * row, row));
    }
  }

  /** The first of the untested rows that hold the flux along an angular axis. */
  private int fluxAlong(int axis) {
    return 1 + (1 + 2 * axis) * count;
  }

  private void computeFlux(int c) {

    double mass = cluster.masses()[c];
    flux.select(Flux.DRIFT_X, c, driftX);
    flux.select(Flux.DRIFT_Y, c, driftY);
    for (int q = 0; q < angular.stations(); q++) {
      double f = atStations[c * row + q];
      double byX = atStations[(count + c) * row + q];
      double byY = atStations[(2 * count + c) * row + q];
      double speedX = driftX[q] - mass * flux.at(Flux.FRICTION_X, q);
      double speedY = driftY[q] - mass * flux.at(Flux.FRICTION_Y, q);
      untested[(1 + c) * row + q] = flux.at(Flux.VOLUME, q) * f;
      untested[(1 + count + c) * row + q] =
          speedY * f - flux.at(Flux.XY, q) * byX - flux.at(Flux.YY, q) * byY;
      untested[(1 + 2 * count + c) * row + q] =
          speedX * f - flux.at(Flux.XX, q) * byX - flux.at(Flux.XY, q) * byY;
    }
    if (angular.axes() > 1) {
      addFluxAlongJ(c, mass);
    }
  }

  private void addFluxAlongJ(int c, double mass) {
    for (int q = 0; q < angular.stations(); q++) {
      double byX = atStations[(count + c) * row + q];
      double byY = atStations[(2 * count + c) * row + q];
      double byJ = atStations[(3 * count + c) * row + q];
      double speed = flux.at(Flux.DRIFT_J, q) - mass * flux.at(Flux.FRICTION_J, q);
      untested[(1 + count + c) * row + q] -= flux.at(Flux.YJ, q) * byJ;
      untested[(1 + 2 * count + c) * row + q] -= flux.at(Flux.XJ, q) * byJ;
      untested[(1 + 3 * count + c) * row + q] =
          speed * atStations[c * row + q]
              - flux.at(Flux.XJ, q) * byX
              - flux.at(Flux.YJ, q) * byY
              - flux.at(Flux.JJ, q) * byJ;
    }
  }

  private void addTotals(int c, int level, double[] out) {
    double mass = 0;
    double negative = 0;
    double turning = 0;
    double binding = 0;
    for (int q = 0; q < angular.stations(); q++) {
      double f = atStations[c * row + q];
      double stars = f * flux.at(Flux.VOLUME, q);
      mass += stars;
      negative -= f < 0 ? stars : 0;
      turning += stars * angular.station(q);
      binding += f * flux.averages().potential(q);
    }
    out[LevelLayout.MASS] += mass;
    out[LevelLayout.NEGATIVE_MASS + c] = angular.isPointwise() ? negative : Math.max(0, -mass);
    out[LevelLayout.KINETIC] += mass * cluster.grid().energy(level) - flux.weight() * binding;
    out[LevelLayout.POTENTIAL] += flux.weight() * binding / 2;
    out[LevelLayout.MOMENTUM] += turning * cluster.grid().circularMomentum(level);
  }

  /** Tests rows from {@code first} on, and adds them to the layout's from {@code target} on. */
  private void test(int first, int target, int rows, double[] functions, double[] out) {
    Dense.multiplyAdd(
        rows,
        layout.row(),
        angular.stations(),
        view(untested, first * row, row),
        view(functions, layout.row()),
        view(out, layout.volumes() + target * layout.row(), layout.row()));
  }
}
