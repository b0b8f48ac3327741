package gravogyro.collision;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalTerms;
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
  private final Motion motion;
  private final DiscLimiter limiter;
  private final LevelLayout layout;
  private final AngularBasis angular;
  private final OrbitAverager averager;
  private final int row;
  private final double[] coefficients;
  private final double[] atNodes;

  /** f, ∂f/∂X and ∂f/∂Y, as [quantity][component][padded station]. */
  private final double[] atStations;

  /** The rows of the {@link LevelLayout} before they are tested, as [row][padded station]. */
  private final double[] untested;

  /** YY × f, as [component][padded station]. */
  private final double[] grips;

  LevelBalance(
      Cluster cluster,
      Motion motion,
      List<LocalTerms> processes,
      DiscLimiter limiter,
      LevelLayout layout) {
    this.limiter = limiter;
    this.cluster = cluster;
    this.motion = motion;
    this.layout = layout;
    angular = cluster.basis().angular();
    averager = new OrbitAverager(cluster, processes);
    row = angular.paddedStations();
    coefficients = new double[GridFlux.COEFFICIENTS * row];
    atNodes = new double[2 * layout.components() * angular.size()];
    atStations = new double[3 * layout.components() * row];
    untested = new double[(1 + 3 * layout.components()) * row];
    grips = new double[layout.components() * row];
  }

  /** The {@link GridFlux} of the latest level. */
  double[] coefficients() {
    return coefficients;
  }

  void compute(int level, double[] out) {
    double[] averages = averager.average(level);
    double weight = GridFlux.transform(cluster, motion, level, averages, coefficients);
    sampleStars(level);
    System.arraycopy(coefficients, GridFlux.VOLUME * row, untested, 0, row);
    int count = layout.components();
    for (int c = 0; c < count; c++) {
      computeFlux(c);
      addTotals(c, level, weight, averages, out);
    }
    double steepness = limiter.steepness(angular, coefficients, 0);
    if (steepness != 0) {
      thickenDiscs(steepness);
    }
    for (int q = 0; q < angular.stations(); q++) {
      out[LevelLayout.DIFFUSION] += at(GridFlux.XX, q);
      out[LevelLayout.ESCAPE] += at(GridFlux.ESCAPE, q);
    }
    test(0, 1 + count, angular.valuesByStation(), out);
    test(1 + count, count, angular.slopesByStation(), out);
    test(1 + 2 * count, count, angular.valuesByStation(), out);
    if (out[LevelLayout.ESCAPE] != 0) {
      addEscape(level, out);
    }
  }

  /** Adds the {@link DiscLimiter}'s flux, and a drift of all stars that cancels its torque. */
  private void thickenDiscs(double steepness) {
    int count = layout.components();
    double torque = 0;
    for (int c = 0; c < count; c++) {
      double excess = DiscLimiter.excess(steepness, cluster.masses()[c]);
      for (int q = 0; q < angular.stations(); q++) {
        double flux = -excess * at(GridFlux.YY, q) * atStations[(2 * count + c) * row + q];
        untested[(1 + count + c) * row + q] += flux;
        torque += flux;
        grips[c * row + q] = at(GridFlux.YY, q) * atStations[c * row + q];
      }
    }
    DiscLimiter.cancel(torque, grips, untested, (1 + count) * row);
  }

  /** The loss is tested with values, and joins the flux along Y. */
  private void addEscape(int level, double[] out) {
    int count = layout.components();
    double mass = 0;
    double turning = 0;
    for (int c = 0; c < count; c++) {
      for (int q = 0; q < angular.stations(); q++) {
        double leaving = at(GridFlux.ESCAPE, q) * atStations[c * row + q];
        untested[(1 + count + c) * row + q] = -leaving;
        mass += leaving;
        turning += leaving * angular.station(q);
      }
    }
    test(1 + count, count, angular.valuesByStation(), out);
    out[LevelLayout.ESCAPING_MASS] = mass;
    out[LevelLayout.ESCAPING_ENERGY] = mass * cluster.grid().energy(level);
    out[LevelLayout.ESCAPING_MOMENTUM] = turning * cluster.grid().circularMomentum(level);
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
    for (int q = 0; q < angular.stations(); q++) {
      double f = atStations[c * row + q];
      double byX = atStations[(count + c) * row + q];
      double byY = atStations[(2 * count + c) * row + q];
      double speedX = at(GridFlux.DRIFT_X, q) - mass * at(GridFlux.FRICTION_X, q);
      double speedY = at(GridFlux.DRIFT_Y, q) - mass * at(GridFlux.FRICTION_Y, q);
      untested[(1 + c) * row + q] = at(GridFlux.VOLUME, q) * f;
      untested[(1 + count + c) * row + q] =
          speedY * f - at(GridFlux.XY, q) * byX - at(GridFlux.YY, q) * byY;
      untested[(1 + 2 * count + c) * row + q] =
          speedX * f - at(GridFlux.XX, q) * byX - at(GridFlux.XY, q) * byY;
    }
  }

  private void addTotals(int c, int level, double weight, double[] averages, double[] out) {
    double mass = 0;
    double negative = 0;
    double turning = 0;
    double binding = 0;
    double heating = 0;
    for (int q = 0; q < angular.stations(); q++) {
      double f = atStations[c * row + q];
      double stars = f * at(GridFlux.VOLUME, q);
      mass += stars;
      negative -= f < 0 ? stars : 0;
      turning += stars * angular.station(q);
      binding += f * averages[OrbitPoints.POTENTIAL * row + q];
      heating += f * averages[OrbitPoints.HEATING * row + q];
    }
    out[LevelLayout.MASS] += mass;
    out[LevelLayout.NEGATIVE_MASS + c] = negative;
    out[LevelLayout.KINETIC] += mass * cluster.grid().energy(level) - weight * binding;
    out[LevelLayout.POTENTIAL] += weight * binding / 2;
    out[LevelLayout.MOMENTUM] += turning * cluster.grid().circularMomentum(level);
    out[LevelLayout.HEATING] += weight * heating;
  }

  private double at(int coefficient, int station) {
    return coefficients[coefficient * row + station];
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
