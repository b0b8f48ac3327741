package gravogyro.collision;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitAverager;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.Splines;
import java.util.Arrays;
import java.util.List;

/**
 * One energy level's part of a {@link Balance}: the stars and their flux, tested with the basis
 * functions of Y. An instance is scratch for one thread.
 */
final class LevelBalance {
  private final Cluster cluster;
  private final List<Source> sources;
  private final LevelLayout layout;
  private final AngularBasis angular;
  private final OrbitAverager averager;
  private final int row;
  private final GridFlux flux;
  private final double[] atNodes;

  /** f, ∂f/∂X and ∂f/∂Y, as [quantity][component][padded station]. */
  private final double[] atStations;

  /** The rows of the {@link LevelLayout} before they are tested, as [row][padded station]. */
  private final double[] untested;

  /** One component's coefficients, where they may differ from those of the others. */
  private final double[] driftX;

  private final double[] driftY;
  private final double[] escape;

  /** YY × f, as [component][padded station]. */
  private final double[] mobilities;

  LevelBalance(Cluster cluster, Motion motion, Terms terms, LevelLayout layout) {
    this.cluster = cluster;
    this.layout = layout;
    sources = terms.sources();
    angular = cluster.basis().angular();
    averager =
        new OrbitAverager(
            cluster,
            terms.and(Terms.ofScattering(motion)).scattering(),
            sources.stream().map(Source::rate).toList());
    row = angular.paddedStations();
    flux = new GridFlux(cluster, motion, terms);
    atNodes = new double[2 * layout.components() * angular.size()];
    atStations = new double[3 * layout.components() * row];
    untested = new double[(1 + 3 * layout.components()) * row];
    driftX = new double[row];
    driftY = new double[row];
    escape = new double[row];
    mobilities = new double[layout.components() * row];
  }

  /** That of the latest level. */
  GridFlux flux() {
    return flux;
  }

  void compute(int level, double[] out) {
    double[] averages = averager.average(level);
    double weight = flux.transform(level, averages);
    sampleStars(level);
    System.arraycopy(flux.coefficients(), GridFlux.VOLUME * row, untested, 0, row);
    int count = layout.components();
    for (int c = 0; c < count; c++) {
      computeFlux(c);
      addTotals(c, level, weight, averages, out);
    }
    if (flux.isLimited()) {
      addLimiterFlux();
    }
    for (int q = 0; q < angular.stations(); q++) {
      out[LevelLayout.DIFFUSION] += flux.at(GridFlux.XX, q);
      out[LevelLayout.ESCAPE] += flux.at(GridFlux.ESCAPE, q);
    }
    test(0, 1 + count, angular.valuesByStation(), out);
    test(1 + count, count, angular.slopesByStation(), out);
    test(1 + 2 * count, count, angular.valuesByStation(), out);
    boolean escaping = false;
    for (int s = 0; s < sources.size(); s++) {
      if (sources.get(s).heats()) {
        countHeat(s, weight, averages, out);
      } else {
        countLoss(s, level, weight, averages, out);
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
    int count = layout.components();
    double torque = 0;
    for (int c = 0; c < count; c++) {
      double excess = flux.excess(c);
      for (int q = 0; q < angular.stations(); q++) {
        double added = -excess * flux.at(GridFlux.YY, q) * atStations[(2 * count + c) * row + q];
        untested[(1 + count + c) * row + q] += added;
        torque += added;
        mobilities[c * row + q] = flux.at(GridFlux.YY, q) * atStations[c * row + q];
      }
    }
    cancel(torque, mobilities, untested, (1 + count) * row);
  }

  /** The loss is tested with values, and joins the flux along Y. */
  private void addEscape(double[] out) {
    int count = layout.components();
    for (int c = 0; c < count; c++) {
      flux.select(GridFlux.ESCAPE, c, escape);
      for (int q = 0; q < angular.stations(); q++) {
        untested[(1 + count + c) * row + q] = -escape[q] * atStations[c * row + q];
      }
    }
    test(1 + count, count, angular.valuesByStation(), out);
  }

  private void countHeat(int s, double weight, double[] averages, double[] out) {
    for (int c = 0; c < layout.components(); c++) {
      double heating = 0;
      for (int q = 0; q < angular.stations(); q++) {
        heating += atStations[c * row + q] * averages[(OrbitPoints.FIRST_RATE + s) * row + q];
      }
      out[layout.source(s) + LevelLayout.SOURCE_ENERGY] +=
          sources.get(s).weight(c) * weight * heating;
    }
  }

  private void countLoss(int s, int level, double weight, double[] averages, double[] out) {
    int at = layout.source(s);
    double mass = 0;
    double turning = 0;
    for (int c = 0; c < layout.components(); c++) {
      double factor = sources.get(s).weight(c) * weight;
      double own = 0;
      for (int q = 0; q < angular.stations(); q++) {
        double leaving =
            factor * averages[(OrbitPoints.FIRST_RATE + s) * row + q] * atStations[c * row + q];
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
    int count = layout.components();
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
    Dense.multiplyAdd(
        count,
        row,
        nodes,
        view(atNodes, nodes),
        view(angular.slopes(), row),
        view(atStations, 2 * count * row, row));
  }

  private void computeFlux(int c) {
    int count = layout.components();
    double mass = cluster.masses()[c];
    flux.select(GridFlux.DRIFT_X, c, driftX);
    flux.select(GridFlux.DRIFT_Y, c, driftY);
    for (int q = 0; q < angular.stations(); q++) {
      double f = atStations[c * row + q];
      double byX = atStations[(count + c) * row + q];
      double byY = atStations[(2 * count + c) * row + q];
      double speedX = driftX[q] - mass * flux.at(GridFlux.FRICTION_X, q);
      double speedY = driftY[q] - mass * flux.at(GridFlux.FRICTION_Y, q);
      untested[(1 + c) * row + q] = flux.at(GridFlux.VOLUME, q) * f;
      untested[(1 + count + c) * row + q] =
          speedY * f - flux.at(GridFlux.XY, q) * byX - flux.at(GridFlux.YY, q) * byY;
      untested[(1 + 2 * count + c) * row + q] =
          speedX * f - flux.at(GridFlux.XX, q) * byX - flux.at(GridFlux.XY, q) * byY;
    }
  }

  private void addTotals(int c, int level, double weight, double[] averages, double[] out) {
    double mass = 0;
    double negative = 0;
    double turning = 0;
    double binding = 0;
    for (int q = 0; q < angular.stations(); q++) {
      double f = atStations[c * row + q];
      double stars = f * flux.at(GridFlux.VOLUME, q);
      mass += stars;
      negative -= f < 0 ? stars : 0;
      turning += stars * angular.station(q);
      binding += f * averages[OrbitPoints.POTENTIAL * row + q];
    }
    out[LevelLayout.MASS] += mass;
    out[LevelLayout.NEGATIVE_MASS + c] = negative;
    out[LevelLayout.KINETIC] += mass * cluster.grid().energy(level) - weight * binding;
    out[LevelLayout.POTENTIAL] += weight * binding / 2;
    out[LevelLayout.MOMENTUM] += turning * cluster.grid().circularMomentum(level);
  }

  private void test(int first, int rows, double[] functions, double[] out) {
    Dense.multiplyAdd(
        rows,
        layout.row(),
        angular.stations(),
        view(untested, first * row, row),
        view(functions, layout.row()),
        view(out, layout.volumes() + first * layout.row(), layout.row()));
  }
}
