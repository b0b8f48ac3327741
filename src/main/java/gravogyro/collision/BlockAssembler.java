package gravogyro.collision;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.collision.slow.StepMatrix;
import gravogyro.numerics.BlockBand;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Flux;
import gravogyro.orbit.Splines;
import java.util.Arrays;
import java.util.function.IntConsumer;
import jdk.incubator.vector.DoubleVector;

/**
 * Builds the blocks of the matrix that takes f to {@code lead × stars − rates} of a {@link Balance}
 * while the flux coefficients are held fixed. An instance is scratch for one thread.
 *
 * <p>With two integrals, retrograde and prograde orbits share only the node Y = 0, so half of each
 * block is zero. A column is packed as [block][side][trial node][padded test node].
 */
final class BlockAssembler {
  private static final int PAIRS = Splines.ORDER * Splines.ORDER;

  /** The matrix only preconditions, so it leaves out a smaller {@link Limiter#excess}. */
  private static final double SLIGHT = 0.05;

  private final Splines splines;
  private final AngularBasis angular;
  private final BlockBand shape;
  private final FrozenFlux flux;
  private final int levelStride;
  private final boolean limited;
  private final StepMatrix.Excess excess;
  private final int sideNodes;
  private final int sideWidth;
  private final int row;

  /** A basis function's value, and its slope along each angular axis. */
  private final int kinds;

  /**
   * What multiplies the test function and the trial function, as [test's kind][trial's
   * kind][station].
   */
  private final double[] factors;

  private final double[] weights = new double[PAIRS];
  private final double[] trial;

  BlockAssembler(Basis basis, FrozenFlux flux) {
    splines = basis.splines();
    angular = basis.angular();
    shape = shape(basis);
    this.flux = flux;
    levelStride = flux.levelStride(basis);
    kinds = 1 + angular.axes();
    sideNodes = (angular.size() - 1) / angular.sides() + 1;
    sideWidth = Simd.pad(sideNodes);
    row = angular.paddedStations();
    limited = flux.isLimited(basis);
    excess = flux.excess(basis);
    factors = new double[kinds * kinds * row];
    trial = new double[sideNodes * row];
  }

  /** The last spline has no row and no column, since f is zero at the boundary. */
  static BlockBand shape(Basis basis) {
    return new BlockBand(basis.splines().size() - 1, basis.angular().size(), Splines.ORDER - 1);
  }

  /** The length of a packed column. */
  int width() {
    return (2 * shape.reach() + 1) * angular.sides() * sideNodes * sideWidth;
  }

  /**
   * Adds one trial spline's packed column of each of the {@link MatrixTerms}, one after another.
   */
  void assemble(int column, double[] out) {
    double[] masses = MatrixTerms.extremeMasses(flux);
    for (int term = 0; term < masses.length; term++) {
      double mass = masses[term];
      addColumn(column, kinds, test -> sumLevels(test, column, mass), out, term * width());
    }
    for (int i = 0; i < flux.weightedRows().size(); i++) {
      int number = i;
      addColumn(
          column,
          flux.weightedRows().get(i).coefficient() == Flux.DRIFT_Y ? 2 : 1,
          test -> sumWeightedRow(test, column, number),
          out,
          (masses.length + i) * width());
    }
  }

  boolean isLimited() {
    return limited;
  }

  /** Adds a packed column to one that is laid out as {@link #shape} says. It uses no scratch. */
  void unpack(double[] packed, int at, double[] column) {
    int from = at;
    for (int half = 0; half < angular.sides() * (2 * shape.reach() + 1); half++) {
      int firstNode = half % angular.sides() * (sideNodes - 1);
      for (int node = 0; node < sideNodes; node++, from += sideWidth) {
        int to =
            (firstNode + node) * shape.stride()
                + half / angular.sides() * shape.blockSize()
                + firstNode;
        double shared = column[to];
        System.arraycopy(packed, from, column, to, sideNodes);
        column[to] += shared;
      }
    }
  }

  /** Takes what fills the {@link #factors} for each test spline. */
  private void addColumn(int column, int testKinds, IntConsumer sum, double[] out, int at) {
    for (int test = firstTest(column); test < endTest(column); test++) {
      Arrays.fill(factors, 0);
      sum.accept(test);
      addKinds(0, testKinds, out, at + place(test, column));
    }
  }

  /** Adds to a component's place in {@code out} what the limiters do to it. */
  void addLimiter(int column, int component, double[] out) {
    if (excess.at(splines.firstLevel(column), component) < SLIGHT
        && excess.at(splines.endLevel(column) - 1, component) < SLIGHT) {
      return;
    }
    for (int test = firstTest(column); test < endTest(column); test++) {
      Arrays.fill(factors, 0);
      weigh(test, false, column, false, 1);
      int first = splines.firstLevel(Math.max(test, column));
      for (int level = first; level < splines.endLevel(Math.min(test, column)); level++) {
        weights[level - first] *= excess.at(level, component);
      }
      for (int i = 0; i < angular.axes() * angular.axes(); i++) {
        int axis = i / angular.axes();
        int other = i % angular.axes();
        addWeighted(test, column, Flux.between(axis, other), (1 + axis) * kinds + 1 + other);
      }
      addKinds(1, kinds, out, component * width() + place(test, column));
    }
  }

  /**
   * Sums the factors over the stations, for the test function's kinds from {@code first} up to
   * {@code end}.
   */
  private void addKinds(int first, int end, double[] out, int at) {
    for (int side = 0; side < angular.sides(); side++) {
      for (int kind = first; kind < end; kind++) {
        double[] functions =
            kind == 0 ? angular.valuesByStation() : angular.slopesByStation(kind - 1);
        addSide(side, kind * kinds, functions, out, at + side * sideNodes * sideWidth);
      }
    }
  }

  private int firstTest(int column) {
    return Math.max(0, column - shape.reach());
  }

  private int endTest(int column) {
    return Math.min(column + shape.reach() + 1, shape.blocks());
  }

  private int place(int test, int column) {
    return angular.sides() * (test - column + shape.reach()) * sideNodes * sideWidth;
  }

  private void sumWeightedRow(int test, int column, int number) {
    int coefficient = flux.weightedRows().get(number).coefficient();
    add(
        test,
        coefficient == Flux.DRIFT_X,
        column,
        false,
        Flux.count(angular) + number,
        coefficient == Flux.ESCAPE ? 1 : -1,
        coefficient == Flux.DRIFT_Y ? kinds : 0);
  }

  private void sumLevels(int test, int column, double mass) {
    add(test, false, column, false, Flux.VOLUME, flux.lead(), 0);
    add(test, false, column, false, Flux.ESCAPE, 1, 0);
    add(test, true, column, true, Flux.XX, 1, 0);
    add(test, true, column, false, Flux.DRIFT_X, -1, 0);
    add(test, true, column, false, Flux.FRICTION_X, mass, 0);
    for (int axis = 0; axis < angular.axes(); axis++) {
      int slope = (1 + axis) * kinds;
      add(test, true, column, false, Flux.withX(axis), 1, 1 + axis);
      add(test, false, column, true, Flux.withX(axis), 1, slope);
      add(test, false, column, false, Flux.drift(axis), -1, slope);
      add(test, false, column, false, Flux.friction(axis), mass, slope);
      for (int other = 0; other < angular.axes(); other++) {
        add(test, false, column, false, Flux.between(axis, other), 1, slope + 1 + other);
      }
    }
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

  /** Sums over the stations of one side. */
  private void addSide(int side, int factor, double[] testFunctions, double[] out, int at) {
    int stations = angular.stations() / angular.sides();
    int firstNode = side * (sideNodes - 1);
    int firstStation = side * stations;
    storeTrialsSimd(factor * row, firstNode);
    int width = angular.paddedSize();
    Dense.multiplyAdd(
        sideNodes,
        sideWidth,
        stations,
        view(trial, firstStation, row),
        view(testFunctions, firstStation * width + firstNode, width),
        view(out, at, sideWidth));
  }

  /** Each trial function and its slopes, times their factors. */
  private void storeTrialsSimd(int by, int firstNode) {
    double[] values = angular.values();
    double[] byY = angular.slopes(0);
    double[] byLast = angular.slopes(angular.axes() - 1);
    for (int q = 0; q < row; q += LANES) {
      DoubleVector ofValue = fromArray(SPECIES, factors, by + q);
      DoubleVector ofY = fromArray(SPECIES, factors, by + row + q);
      DoubleVector ofJ =
          fromArray(SPECIES, factors, by + (kinds - 1) * row + q)
              .mul(broadcast(SPECIES, kinds - 2.0));
      for (int to = q, from = firstNode * row + q; to < trial.length; to += row, from += row) {
        DoubleVector sum = fromArray(SPECIES, values, from).mul(ofValue);
        sum = fromArray(SPECIES, byY, from).fma(ofY, sum);
        fromArray(SPECIES, byLast, from).fma(ofJ, sum).intoArray(trial, to);
      }
    }
  }
}
