package gravogyro.numerics;

/**
 * A row-major matrix that lies inside a flat array.
 *
 * @param start the index of its first element
 * @param stride the distance between its rows
 */
public record MatrixView(double[] values, int start, int stride) {
  public static MatrixView view(double[] values, int stride) {
    return new MatrixView(values, 0, stride);
  }

  public static MatrixView view(double[] values, int start, int stride) {
    return new MatrixView(values, start, stride);
  }

  int index(int row, int column) {
    return start + row * stride + column;
  }
}
