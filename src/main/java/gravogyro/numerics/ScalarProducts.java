package gravogyro.numerics;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Running sums of the scalar products of some long vectors, the rows, with others, the columns.
 * Each is kept as {@link Simd#BLOCK} partial sums, so the result does not depend on the width of
 * the registers.
 */
public final class ScalarProducts {
  private static final int ROWS = 4;
  private static final int COLUMNS = 2;

  /** Makes the rows one at a time, so that only a few need room in the fastest cache. */
  @FunctionalInterface
  public interface VectorRows {
    void store(int row, double[] out);
  }

  private final VectorRows rows;
  private final double[][] tile;
  private final double[][] columns;
  private final int[] needed;
  private final int stride;
  private final double[] lanes;

  /**
   * Takes vectors of one padded length, which the caller refills before each {@link #add}.
   *
   * @param needed how many of the first rows each column is multiplied by; these must not rise
   */
  public ScalarProducts(VectorRows rows, double[][] columns, int[] needed) {
    this.rows = rows;
    this.columns = columns;
    this.needed = needed;
    tile = new double[ROWS][columns[0].length];
    stride = (columns.length + COLUMNS) * Simd.BLOCK;
    lanes = new double[(needed[0] + ROWS) * stride];
  }

  public void clear() {
    Arrays.fill(lanes, 0);
  }

  public void add() {
    for (int row = 0; row < needed[0]; row += ROWS) {
      for (int i = 0; i < ROWS && row + i < needed[0]; i++) {
        rows.store(row + i, tile[i]);
      }
      for (int column = 0; column < columns.length && row < needed[column]; column += COLUMNS) {
        for (int lane = 0; lane < Simd.BLOCK; lane += LANES) {
          addSimd(row, column, lane);
        }
      }
    }
  }

  /** Stores a column's sums with the rows that it needs. */
  public void store(int column, double[] out, int at) {
    for (int row = 0; row < needed[column]; row++) {
      double sum = 0;
      for (int lane = 0; lane < Simd.BLOCK; lane++) {
        sum += lanes[row * stride + column * Simd.BLOCK + lane];
      }
      out[at + row] = sum;
    }
  }

  /** What a tile sums beyond the last row or column is never read. */
  private void addSimd(int row, int column, int lane) {
    double[] a0 = tile[0];
    double[] a1 = tile[1];
    double[] a2 = tile[2];
    double[] a3 = tile[3];
    double[] b0 = columns[column];
    double[] b1 = columns[Math.min(column + 1, columns.length - 1)];
    int at = row * stride + column * Simd.BLOCK + lane;
    DoubleVector s00 = fromArray(SPECIES, lanes, at);
    DoubleVector s01 = fromArray(SPECIES, lanes, at + Simd.BLOCK);
    DoubleVector s10 = fromArray(SPECIES, lanes, at + stride);
    DoubleVector s11 = fromArray(SPECIES, lanes, at + stride + Simd.BLOCK);
    DoubleVector s20 = fromArray(SPECIES, lanes, at + 2 * stride);
    DoubleVector s21 = fromArray(SPECIES, lanes, at + 2 * stride + Simd.BLOCK);
    DoubleVector s30 = fromArray(SPECIES, lanes, at + 3 * stride);
    DoubleVector s31 = fromArray(SPECIES, lanes, at + 3 * stride + Simd.BLOCK);

    for (int i = lane; i < b0.length; i += Simd.BLOCK) {
      DoubleVector y0 = fromArray(SPECIES, b0, i);
      DoubleVector y1 = fromArray(SPECIES, b1, i);
      DoubleVector x0 = fromArray(SPECIES, a0, i);
      s00 = x0.fma(y0, s00);
      s01 = x0.fma(y1, s01);
      DoubleVector x1 = fromArray(SPECIES, a1, i);
      s10 = x1.fma(y0, s10);
      s11 = x1.fma(y1, s11);
      DoubleVector x2 = fromArray(SPECIES, a2, i);
      s20 = x2.fma(y0, s20);
      s21 = x2.fma(y1, s21);
      DoubleVector x3 = fromArray(SPECIES, a3, i);
      s30 = x3.fma(y0, s30);
      s31 = x3.fma(y1, s31);
    }
    s00.intoArray(lanes, at);
    s01.intoArray(lanes, at + Simd.BLOCK);
    s10.intoArray(lanes, at + stride);
    s11.intoArray(lanes, at + stride + Simd.BLOCK);
    s20.intoArray(lanes, at + 2 * stride);
    s21.intoArray(lanes, at + 2 * stride + Simd.BLOCK);
    s30.intoArray(lanes, at + 3 * stride);
    s31.intoArray(lanes, at + 3 * stride + Simd.BLOCK);
  }
}
