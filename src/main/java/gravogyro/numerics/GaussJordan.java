package gravogyro.numerics;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * Inverts small matrices in place: each column of the inverse takes the place of the column that
 * has just been cleared. An instance is scratch for one thread.
 */
final class GaussJordan {
  private final int size;
  private final int width;
  private final double[] work;
  private final double[] factors;

  /** Zeros with a single 1 in the middle; a window on them is any row of the unit matrix. */
  private final double[] unit;

  /**
   * From the current column on, the rows that have not been a pivot; before it, those that have.
   */
  private final int[] pivots;

  GaussJordan(int size) {
    this.size = size;
    width = Simd.pad(size);
    work = new double[size * width];
    factors = new double[size];
    unit = new double[2 * width];
    unit[width] = 1;
    pivots = new int[size];
  }

  /** Stores −A⁻¹ from index {@code to} on, in rows of {@code Simd.pad(size)}. */
  void negativeInverse(double[] matrix, int at, int stride, double[] out, int to) {
    for (int i = 0; i < size; i++) {
      System.arraycopy(matrix, at + i * stride, work, i * width, size);
      pivots[i] = i;
    }
    for (int column = 0; column < size; column++) {
      for (int i = 0; i < size; i++) {
        factors[i] = work[i * width + column];
      }
      int pivot = choosePivot(column);
      for (int lane = 0; lane < size; lane += LANES) {
        clearSimd(column, pivot, lane);
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        out[to + i * width + pivots[j]] = -work[pivots[i] * width + j];
      }
    }
  }

  private int choosePivot(int column) {
    int best = column;
    double largest = 0;
    for (int i = column; i < size; i++) {
      double magnitude = Math.abs(factors[pivots[i]]);
      if (magnitude > largest) {
        largest = magnitude;
        best = i;
      }
    }
    int pivot = pivots[best];
    pivots[best] = pivots[column];
    pivots[column] = pivot;
    return pivot;
  }

  /** Clears a column with its pivot's row, in one vector of every row. */
  private void clearSimd(int column, int pivot, int lane) {
    DoubleVector own = fromArray(SPECIES, unit, width - column + lane);
    DoubleVector others = broadcast(SPECIES, 1.0).sub(own);
    DoubleVector pivotRow =
        fromArray(SPECIES, work, pivot * width + lane)
            .fma(others, own)
            .mul(broadcast(SPECIES, 1 / factors[pivot]));
    for (int i = 0; i < size; i++) {
      int at = i * width + lane;
      fromArray(SPECIES, work, at)
          .mul(others)
          .sub(broadcast(SPECIES, factors[i]).mul(pivotRow))
          .intoArray(work, at);
    }
    pivotRow.intoArray(work, pivot * width + lane);
  }
}
