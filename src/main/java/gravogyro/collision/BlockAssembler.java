package gravogyro.collision;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.BlockBand;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Splines;
import java.util.Arrays;

/**
 * Builds the blocks of the matrix that takes f to {@code lead × stars − rates} of a {@link Balance}
 * while the flux coefficients are held fixed. An instance is scratch for one thread.
 *
 * <p>Retrograde and prograde orbits share only the node Y = 0, so half of each block is zero. A
 * column is packed as [block][side][trial node][padded test node].
 */
final class BlockAssembler {
  private static final int PAIRS = Splines.ORDER * Splines.ORDER;

  /** The matrix only preconditions, so it leaves out a smaller {@link DiscLimiter#excess}. */
  private static final double SLIGHT = 0.05;

  private final Splines splines;
  private final AngularBasis angular;
  private final BlockBand shape;
  private final FrozenFlux flux;
  private final int levelStride;
  private final double[] steepnesses;
  private final int sideNodes;
  private final int sideWidth;
  private final int row;

  /**
   * What multiplies, at each station, the test function's value or slope in Y and the trial
   * function's: value-value, value-slope, slope-value, slope-slope.
   */
  private final double[] factors;

  private final double[] weights = new double[PAIRS];
  private final double[] trial;

  BlockAssembler(Basis basis, DiscLimiter limiter, FrozenFlux flux) {
    splines = basis.splines();
    angular = basis.angular();
    shape = new BlockBand(splines.size() - 1, angular.size(), Splines.ORDER - 1);
    this.flux = flux;
    levelStride = GridFlux.length(basis);
    steepnesses = new double[splines.levels()];
    Arrays.setAll(
        steepnesses, level -> limiter.steepness(angular, flux.coefficients(), level * levelStride));
    sideNodes = angular.degree() + 1;
    sideWidth = Simd.pad(sideNodes);
    row = angular.paddedStations();
    factors = new double[4 * row];
    trial = new double[sideNodes * angular.size()];
  }

  /** The last spline has no row and no column, since f is zero at the boundary. */
  BlockBand shape() {
    return shape;
  }

  /** The length of a packed column. */
  int width() {
    return (2 * shape.reach() + 1) * 2 * sideNodes * sideWidth;
  }

  /** Adds the packed column of one trial spline, for one component after another. */
  void assemble(int column, double[] out) {
    double[] masses = flux.masses();
    int width = width();
    if (masses.length == 1) {
      addColumn(column, masses[0], out);
      addLimiter(column, masses[0], out, 0);
      return;
    }
    // The matrix is linear in the stellar mass, so those of the two extremes give all others.
    double lightest = Arrays.stream(masses).min().orElseThrow();
    double heaviest = Arrays.stream(masses).max().orElseThrow();
    double[] light = new double[width];
    double[] heavy = new double[width];
    addColumn(column, lightest, light);
    addColumn(column, heaviest, heavy);
    for (int c = 0; c < masses.length; c++) {
      double share = heaviest > lightest ? (masses[c] - lightest) / (heaviest - lightest) : 0;
      Dense.addRows(width, 1, new double[] {1 - share}, 0, light, 0, 0, out, c * width);
      Dense.addRows(width, 1, new double[] {share}, 0, heavy, 0, 0, out, c * width);
      addLimiter(column, masses[c], out, c * width);
    }
  }

  /** Adds a packed column to one that is laid out as {@link #shape} says. */
  void unpack(double[] packed, int at, double[] column) {
    int from = at;
    for (int half = 0; half < 2 * (2 * shape.reach() + 1); half++) {
      int firstNode = half % 2 * angular.degree();
      for (int node = 0; node < sideNodes; node++, from += sideWidth) {
        int to = (firstNode + node) * shape.stride() + half / 2 * shape.blockSize() + firstNode;
        double shared = column[to];
        System.arraycopy(packed, from, column, to, sideNodes);
        column[to] += shared;
      }
    }
  }

  private void addColumn(int column, double mass, double[] out) {
    for (int test = firstTest(column); test < endTest(column); test++) {
      sumLevels(test, column, mass);
      for (int side = 0; side < 2; side++) {
        addSide(side, 0, angular.valuesByStation(), out, place(test, column, side));
        addSide(side, 2, angular.slopesByStation(), out, place(test, column, side));
      }
    }
  }

  private void addLimiter(int column, double mass, double[] out, int at) {
    if (DiscLimiter.excess(steepnesses[splines.firstLevel(column)], mass) < SLIGHT
        && DiscLimiter.excess(steepnesses[splines.endLevel(column) - 1], mass) < SLIGHT) {
      return;
    }
    for (int test = firstTest(column); test < endTest(column); test++) {
      Arrays.fill(factors, 0);
      weigh(test, false, column, false, 1);
      int first = splines.firstLevel(Math.max(test, column));
      for (int level = first; level < splines.endLevel(Math.min(test, column)); level++) {
        weights[level - first] *= DiscLimiter.excess(steepnesses[level], mass);
      }
      addWeighted(test, column, GridFlux.YY, 3);
      for (int side = 0; side < 2; side++) {
        addSide(side, 2, angular.slopesByStation(), out, at + place(test, column, side));
      }
    }
  }

  private int firstTest(int column) {
    return Math.max(0, column - shape.reach());
  }

  private int endTest(int column) {
    return Math.min(column + shape.reach() + 1, shape.blocks());
  }

  private int place(int test, int column, int side) {
    return (2 * (test - column + shape.reach()) + side) * sideNodes * sideWidth;
  }

  private void sumLevels(int test, int column, double mass) {
    Arrays.fill(factors, 0);
    add(test, false, column, false, GridFlux.VOLUME, flux.lead(), 0);
    add(test, false, column, false, GridFlux.ESCAPE, 1, 0);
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
    weigh(test, testSlope, column, trialSlope, scale);
    addWeighted(test, column, coefficient, factor);
  }

  private void weigh(int test, boolean testSlope, int column, boolean trialSlope, double scale) {
    int first = splines.firstLevel(Math.max(test, column));
    int count = splines.endLevel(Math.min(test, column)) - first;
    for (int i = 0; i < count; i++) {
      int level = first + i;
      weights[i] =
          scale
              * (testSlope ? splines.slope(test, level) : splines.value(test, level))
              * (trialSlope ? splines.slope(column, level) : splines.value(column, level));
    }
  }

  private void addWeighted(int test, int column, int coefficient, int factor) {
    int first = splines.firstLevel(Math.max(test, column));
    Dense.addRows(
        row,
        splines.endLevel(Math.min(test, column)) - first,
        weights,
        0,
        flux.coefficients(),
        first * levelStride + coefficient * row,
        levelStride,
        factors,
        factor * row);
  }

  /** Sums over the stations of retrograde (0) or prograde (1) orbits. */
  private void addSide(int side, int factor, double[] testFunctions, double[] out, int at) {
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
        sideNodes,
        sideWidth,
        stations,
        view(trial, stations),
        view(testFunctions, firstStation * width + firstNode, width),
        view(out, at, sideWidth));
  }
}
