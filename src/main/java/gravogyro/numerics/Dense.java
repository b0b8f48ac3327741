package gravogyro.numerics;

import static gravogyro.numerics.Simd.LANES;

/** Products of small matrices that lie inside flat arrays, and operations on vectors. */
public final class Dense {
  private Dense() {}

  /**
   * C += A B, where C has {@code rows} × {@code columns} elements, {@code columns} is a multiple of
   * {@link Simd#BLOCK}, and A has {@code depth} columns. Every element is summed in order of depth.
   */
  public static void multiplyAdd(
      int rows, int columns, int depth, MatrixView a, MatrixView b, MatrixView c) {
    for (int row = 0; row < rows; row += Tiles.ROWS) {
      for (int column = 0; column < columns; column += 2 * LANES) {
        Tiles.fiveByTwoSimd(
            rows - row,
            columns - column,
            depth,
            a.values(),
            a.index(row, 0),
            a.stride(),
            b.values(),
            b.index(0, column),
            b.stride(),
            c.values(),
            c.index(row, column),
            c.stride());
      }
    }
  }

  /** Adds to the row C the {@code depth} rows of B, each times its weight in A. */
  public static void addRows(
      int columns,
      int depth,
      double[] a,
      int aAt,
      double[] b,
      int bAt,
      int bStride,
      double[] c,
      int cAt) {
    for (int column = 0; column < columns; column += 4 * LANES) {
      Tiles.oneByFourSimd(
          columns - column, depth, a, aAt, b, bAt + column, bStride, c, cAt + column);
    }
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** The scalar product over a range of elements, in four interleaved sums. */
  public static double dot(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i + 4 <= to; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** {@code sum += factor * term}. */
  public static void addScaled(double factor, double[] term, double[] sum) {
    addScaled(factor, term, sum, 0, sum.length);
  }

  /** The same over a range of elements. */
  public static void addScaled(double factor, double[] term, double[] sum, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** The plain sum, which unlike that of a stream is the same in every version of Java. */
  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double mean(double[] values) {
    return sum(values) / values.length;
  }

  public static void multiply(double[] values, double[] factors) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factors[i];
    }
  }

  public static void divide(double[] values, double[] divisors) {
    for (int i = 0; i < values.length; i++) {
      values[i] /= divisors[i];
    }
  }

  public static double[] scaled(double factor, double[] values) {
    double[] result = new double[values.length];
    addScaled(factor, values, result);
    return result;
  }
}
