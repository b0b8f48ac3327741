package gravogyro.numerics;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Several functions known at the positions 0, 1, 2, ..., joined by the quintic through the six
 * nearest nodes. The end intervals extrapolate.
 */
public final class QuinticTable {
  /** The rows that an end of the table needs beyond it, for a centred stencil. */
  public static final int GHOSTS = 2;

  private static final int TERMS = 6;
  private static final double[] STENCIL = {-2, -1, 0, 1, 2, 3};

  /** From node values to powers, as [power][node]. */
  private static final double[] POWERS =
      Arrays.stream(Polynomials.lagrangePowers(STENCIL)).flatMapToDouble(Arrays::stream).toArray();

  /** The weights of the nodes 1 to 6 places away that continue their quintic. */
  private static final double[] CONTINUATION = {6, -15, 20, -15, 6, -1};

  private final int intervals;
  private final int columns;

  /** As [power][interval][column], with {@link #plane} between powers. */
  private final double[] coefficients;

  private final int plane;

  /**
   * Takes {@code nodes} rows of {@code columns} values, with position 0 at index {@code at}. The
   * {@code ghosts} rows before it, if any, serve only to keep the first stencils centred.
   */
  public QuinticTable(double[] rows, int at, int nodes, int columns, int ghosts) {
    intervals = nodes - 1;
    this.columns = columns;
    plane = Simd.pad(intervals * columns);
    double[] extended = new double[(nodes + 2 * GHOSTS) * columns + Simd.BLOCK];
    int first = (GHOSTS - ghosts) * columns;
    int end = (GHOSTS + nodes) * columns;
    System.arraycopy(rows, at - ghosts * columns, extended, first, end - first);
    for (int i = first - 1; i >= 0; i--) {
      extended[i] = continued(extended, i, columns);
    }
    for (int i = end; i < end + GHOSTS * columns; i++) {
      extended[i] = continued(extended, i, -columns);
    }
    // The rows, shifted by one to five nodes, are the other rows of the product's right factor.
    coefficients = new double[TERMS * plane + Simd.BLOCK];
    Dense.multiplyAdd(
        TERMS,
        plane,
        TERMS,
        view(POWERS, TERMS),
        view(extended, columns),
        view(coefficients, plane));
  }

  public double value(int column, double position) {
    int interval = interval(position);
    double t = position - interval;
    int at = interval * columns + column;
    double sum = coefficients[at + 5 * plane];
    sum = Math.fma(sum, t, coefficients[at + 4 * plane]);
    sum = Math.fma(sum, t, coefficients[at + 3 * plane]);
    sum = Math.fma(sum, t, coefficients[at + 2 * plane]);
    sum = Math.fma(sum, t, coefficients[at + plane]);
    return Math.fma(sum, t, coefficients[at]);
  }

  /**
   * Stores every column's value at {@code scale} times each position, in rows of {@code
   * Simd.pad(columns)}. The padding is left with meaningless numbers.
   */
  public void values(double scale, double[] positions, double[] out) {
    for (int column = 0; column < columns; column += LANES) {
      valuesSimd(column, scale, positions, out);
    }
  }

  private void valuesSimd(int column, double scale, double[] positions, double[] out) {
    int width = Simd.pad(columns);
    for (int i = 0; i < positions.length; i++) {
      double position = scale * positions[i];
      int interval = interval(position);
      int at = interval * columns + column;
      DoubleVector t = broadcast(SPECIES, position - interval);
      DoubleVector square = t.mul(t);
      DoubleVector low =
          fromArray(SPECIES, coefficients, at + plane).fma(t, fromArray(SPECIES, coefficients, at));
      DoubleVector middle =
          fromArray(SPECIES, coefficients, at + 3 * plane)
              .fma(t, fromArray(SPECIES, coefficients, at + 2 * plane));
      DoubleVector high =
          fromArray(SPECIES, coefficients, at + 5 * plane)
              .fma(t, fromArray(SPECIES, coefficients, at + 4 * plane));
      high.fma(square, middle).fma(square, low).intoArray(out, i * width + column);
    }
  }

  /** The position at which a rising column takes {@code target}, kept inside the table. */
  public double positionOf(int column, double target) {
    int low = 0;
    int high = intervals;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (coefficients[middle * columns + column] <= target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    int at = low * columns + column;
    double share = (target - coefficients[at]) / (value(column, high) - coefficients[at]);
    if (!(share > 0 && share < 1)) {
      return share >= 1 ? high : low;
    }
    // A function may be flat at position 0, where Newton's method is safe only from above.
    double t = low == 0 ? Math.sqrt(share) : share;
    for (int iteration = 0; iteration < 20; iteration++) {
      double value = 0;
      double slope = 0;
      for (int power = TERMS - 1; power >= 0; power--) {
        slope = Math.fma(slope, t, value);
        value = Math.fma(value, t, coefficients[at + power * plane]);
      }
      double change = (target - value) / slope;
      t = Math.max(t / 4, Math.min(1, t + change));
      if (Math.abs(change) < 1e-7) {
        break;
      }
    }
    return low + t;
  }

  /** The integral of a column over one of the intervals. */
  public double integral(int column, int interval) {
    double sum = 0;
    for (int power = 0; power < TERMS; power++) {
      sum += coefficients[power * plane + interval * columns + column] / (power + 1);
    }
    return sum;
  }

  private static double continued(double[] rows, int at, int step) {
    double sum = 0;
    for (int i = 0; i < TERMS; i++) {
      sum += CONTINUATION[i] * rows[at + (i + 1) * step];
    }
    return sum;
  }

  private int interval(double position) {
    return Math.max(0, Math.min((int) position, intervals - 1));
  }
}
