package gravogyro.numerics;

/**
 * Inverts small matrices in place: each column of the inverse takes the place of the column that
 * has just been cleared. An instance is scratch for one thread.
 */
final class GaussJordan {
  private final int size;
  private final int width;
  private final double[] work;
  private final double[] factors;
  private final double[] pivotRow;

  /**
   * From the current column on, the rows that have not been a pivot; before it, those that have.
   */
  private final int[] pivots;

  GaussJordan(int size) {
    this.size = size;
    width = Simd.pad(size);
    work = new double[size * width];
    factors = new double[size];
    pivotRow = new double[width];
    pivots = new int[size];
  }

  /** Stores −A⁻¹ from index {@code to} on, in rows of {@code Simd.pad(size)}. */
  void negativeInverse(double[] matrix, int at, int stride, double[] out, int to) {
    for (int i = 0; i < size; i++) {
      System.arraycopy(matrix, at + i * stride, work, i * width, size);
      pivots[i] = i;
    }
    for (int column = 0; column < size; column++) {
      clear(column, choosePivot(column));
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
      double magnitude = Math.abs(work[pivots[i] * width + column]);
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

  private void clear(int column, int pivot) {
    for (int i = 0; i < size; i++) {
      factors[i] = work[i * width + column];
      work[i * width + column] = 0;
    }
    double scale = -1 / factors[pivot];
    for (int j = 0; j < size; j++) {
      pivotRow[j] = scale * work[pivot * width + j];
      work[pivot * width + j] = 0;
    }
    pivotRow[column] = scale;
    factors[pivot] = -1;
    Dense.multiplyAdd(size, width, 1, factors, 0, 1, pivotRow, 0, 0, work, 0, width);
  }
}
