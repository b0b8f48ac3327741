package gravogyro.numerics;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Running sums of the scalar products of some long rows with others. Each is kept as {@link
 * Simd#BLOCK} partial sums, so the result does not depend on the width of the registers.
 */
public final class ScalarProducts {
  /** The rows that are added at once. */
  public static final int ROWS = 4;

  private static final int COLUMNS = 3;

  private final int columns;
  private final int stride;
  private final double[] lanes;

  public ScalarProducts(int rows, int columns) {
    this.columns = columns;
    stride = (columns + COLUMNS) * Simd.BLOCK;
    lanes = new double[(rows + ROWS) * stride];
  }

  public void clear() {
    Arrays.fill(lanes, 0);
  }

  /** Adds the products of {@link #ROWS} rows, from {@code first} on. Their length is padded. */
  public void add(int first, double[][] rows, double[][] others) {
    for (int column = 0; column < columns; column += COLUMNS) {
      for (int lane = 0; lane < Simd.BLOCK; lane += LANES) {
        addSimd(
            rows,
            others[column],
            others[Math.min(column + 1, columns - 1)],
            others[Math.min(column + 2, columns - 1)],
            lane,
            first * stride + column * Simd.BLOCK + lane);
      }
    }
  }

  public double sum(int row, int column) {
    double sum = 0;
    for (int lane = 0; lane < Simd.BLOCK; lane++) {
      sum += lanes[row * stride + column * Simd.BLOCK + lane];
    }
    return sum;
  }

  private void addSimd(double[][] rows, double[] b0, double[] b1, double[] b2, int lane, int at) {
    double[] a0 = rows[0];
    double[] a1 = rows[1];
    double[] a2 = rows[2];
    double[] a3 = rows[3];
    DoubleVector s00 = fromArray(SPECIES, lanes, at);
    DoubleVector s01 = fromArray(SPECIES, lanes, at + Simd.BLOCK);
    DoubleVector s02 = fromArray(SPECIES, lanes, at + 2 * Simd.BLOCK);
    DoubleVector s10 = fromArray(SPECIES, lanes, at + stride);
    DoubleVector s11 = fromArray(SPECIES, lanes, at + stride + Simd.BLOCK);
    DoubleVector s12 = fromArray(SPECIES, lanes, at + stride + 2 * Simd.BLOCK);
    DoubleVector s20 = fromArray(SPECIES, lanes, at + 2 * stride);
    DoubleVector s21 = fromArray(SPECIES, lanes, at + 2 * stride + Simd.BLOCK);
    DoubleVector s22 = fromArray(SPECIES, lanes, at + 2 * stride + 2 * Simd.BLOCK);
    DoubleVector s30 = fromArray(SPECIES, lanes, at + 3 * stride);
    DoubleVector s31 = fromArray(SPECIES, lanes, at + 3 * stride + Simd.BLOCK);
    DoubleVector s32 = fromArray(SPECIES, lanes, at + 3 * stride + 2 * Simd.BLOCK);
    for (int i = lane; i < b0.length; i += Simd.BLOCK) {
      DoubleVector y0 = fromArray(SPECIES, b0, i);
      DoubleVector y1 = fromArray(SPECIES, b1, i);
      DoubleVector y2 = fromArray(SPECIES, b2, i);
      DoubleVector x0 = fromArray(SPECIES, a0, i);
      s00 = x0.fma(y0, s00);
      s01 = x0.fma(y1, s01);
      s02 = x0.fma(y2, s02);
      DoubleVector x1 = fromArray(SPECIES, a1, i);
      s10 = x1.fma(y0, s10);
      s11 = x1.fma(y1, s11);
      s12 = x1.fma(y2, s12);
      DoubleVector x2 = fromArray(SPECIES, a2, i);
      s20 = x2.fma(y0, s20);
      s21 = x2.fma(y1, s21);
      s22 = x2.fma(y2, s22);
      DoubleVector x3 = fromArray(SPECIES, a3, i);
      s30 = x3.fma(y0, s30);
      s31 = x3.fma(y1, s31);
      s32 = x3.fma(y2, s32);
    }
    s00.intoArray(lanes, at);
    s01.intoArray(lanes, at + Simd.BLOCK);
    s02.intoArray(lanes, at + 2 * Simd.BLOCK);
    s10.intoArray(lanes, at + stride);
    s11.intoArray(lanes, at + stride + Simd.BLOCK);
    s12.intoArray(lanes, at + stride + 2 * Simd.BLOCK);
    s20.intoArray(lanes, at + 2 * stride);
    s21.intoArray(lanes, at + 2 * stride + Simd.BLOCK);
    s22.intoArray(lanes, at + 2 * stride + 2 * Simd.BLOCK);
    s30.intoArray(lanes, at + 3 * stride);
    s31.intoArray(lanes, at + 3 * stride + Simd.BLOCK);
    s32.intoArray(lanes, at + 3 * stride + 2 * Simd.BLOCK);
  }
}
