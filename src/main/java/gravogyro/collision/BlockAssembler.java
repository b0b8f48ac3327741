package gravogyro.collision;

import gravogyro.numerics.BlockBand;
import gravogyro.numerics.Dense;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Splines;
import java.util.Arrays;

/**
 * Builds the blocks of the matrix that takes f to {@code lead × stars − rates} of a {@link Balance}
 * while the flux coefficients are held fixed. An instance is scratch for one thread.
 */
final class BlockAssembler {
  private static final int PAIRS = Splines.ORDER * Splines.ORDER;

  private final Splines splines;
  private final AngularBasis angular;
  private final BlockBand shape;
  private final Balance.Coefficients coefficients;
  private final double lead;
  private final int row;

  /**
   * What multiplies, at each station, the test function's value or slope in Y and the trial
   * function's: value-value, value-slope, slope-value, slope-slope.
   */
  private final double[] factors;

  private final double[] weights = new double[PAIRS];
  private final double[] trial;

  BlockAssembler(Basis basis, BlockBand shape, Balance.Coefficients coefficients, double lead) {
    splines = basis.splines();
    angular = basis.angular();
    this.shape = shape;
    this.coefficients = coefficients;
    this.lead = lead;
    row = angular.paddedStations();
    factors = new double[4 * row];
    trial = new double[(angular.degree() + 1) * angular.size()];
  }

  /** Adds the blocks of one trial spline to a band that starts at index {@code at}. */
  void addColumn(int column, double mass, double[] band, int at) {
    int last = Math.min(column + shape.reach(), shape.blocks() - 1);
    for (int test = Math.max(0, column - shape.reach()); test <= last; test++) {
      sumLevels(test, column, mass);
      for (int side = 0; side < 2; side++) {
        addSide(side, 0, angular.valuesByStation(), band, at + shape.start(test, column));
        addSide(side, 2, angular.slopesByStation(), band, at + shape.start(test, column));
      }
    }
  }

  private void sumLevels(int test, int column, double mass) {
    Arrays.fill(factors, 0);
    add(test, false, column, false, GridFlux.VOLUME, lead, 0);
    add(test, true, column, true, GridFlux.XX, 1, 0);
    add(test, true, column, false, GridFlux.DRIFT_X, -1, 0);
    add(test, true, column, false, GridFlux.FRICTION_X, mass, 0);
    add(test, true, column, false, GridFlux.XY, 1, 1);
    add(test, false, column, true, GridFlux.XY, 1, 2);
    add(test, false, column, false, GridFlux.DRIFT_Y, -1, 2);
    add(test, false, column, false, GridFlux.FRICTION_Y, mass, 2);
    add(test, false, column, false, GridFlux.YY, 1, 3);
  }

  /** Adds to one factor a coefficient times the two splines, or their slopes, over their levels. */
  private void add(
      int test,
      boolean testSlope,
      int column,
      boolean trialSlope,
      int coefficient,
      double scale,
      int factor) {
    int first = splines.firstLevel(Math.max(test, column));
    int count = splines.endLevel(Math.min(test, column)) - first;
    for (int i = 0; i < count; i++) {
      int level = first + i;
      weights[i] =
          scale
              * (testSlope ? splines.slope(test, level) : splines.value(test, level))
              * (trialSlope ? splines.slope(column, level) : splines.value(column, level));
    }
    int stride = coefficients.stride();
    Dense.addRows(
        row,
        count,
        weights,
        0,
        coefficients.values(),
        coefficients.first() + first * stride + coefficient * row,
        stride,
        factors,
        factor * row);
  }

  /** Sums over the stations of retrograde (0) or prograde (1) orbits. */
  private void addSide(int side, int factor, double[] testFunctions, double[] band, int at) {
    int stations = angular.size();
    int firstNode = side * angular.degree();
    int firstStation = side * stations;
    double[] values = angular.values();
    double[] slopes = angular.slopes();
    for (int node = 0; node <= angular.degree(); node++) {
      int from = (firstNode + node) * row + firstStation;
      int by = factor * row + firstStation;
      for (int q = 0; q < stations; q++) {
        trial[node * stations + q] =
            factors[by + q] * values[from + q] + factors[by + row + q] * slopes[from + q];
      }
    }
    int width = angular.paddedSize();
    Dense.multiplyAdd(
        angular.degree() + 1,
        width,
        stations,
        trial,
        0,
        stations,
        testFunctions,
        firstStation * width,
        width,
        band,
        at + firstNode * shape.stride(),
        shape.stride());
  }
}
