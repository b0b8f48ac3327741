package gravogyro.plot.drawing;

import java.util.Arrays;

/**
 * Values on a rectangular grid, whose nodes need not be evenly spaced.
 *
 * @param x at least two, rising; likewise {@code y}
 * @param values [x, y], with y fastest; NaN where there is nothing to show
 */
public record Field(double[] x, double[] y, double[] values) {
  public Field {
    if (x.length < 2 || y.length < 2 || values.length != x.length * y.length) {
      throw new IllegalArgumentException(
          values.length + " values do not fill a grid of " + x.length + " by " + y.length);
    }
  }

  double node(int i, int j) {
    return values[i * y.length + j];
  }

  /** Bilinear on other nodes; NaN outside the grid, and in a cell with a blank corner. */
  Field resampled(double[] across, double[] up) {
    int[] rows = Arrays.stream(up).mapToInt(position -> cell(y, position)).toArray();
    double[] samples = new double[across.length * up.length];
    for (int i = 0; i < across.length; i++) {
      int column = cell(x, across[i]);
      for (int j = 0; j < up.length; j++) {
        samples[i * up.length + j] = inCell(column, rows[j], across[i], up[j]);
      }
    }
    return new Field(across, up, samples);
  }

  private double inCell(int i, int j, double across, double up) {
    if (i < 0 || j < 0) {
      return Double.NaN;
    }
    double u = (across - x[i]) / (x[i + 1] - x[i]);
    double v = (up - y[j]) / (y[j + 1] - y[j]);
    return (1 - u) * ((1 - v) * node(i, j) + v * node(i, j + 1))
        + u * ((1 - v) * node(i + 1, j) + v * node(i + 1, j + 1));
  }

  private static int cell(double[] nodes, double position) {
    if (!(position >= nodes[0] && position <= nodes[nodes.length - 1])) {
      return -1;
    }
    int found = Arrays.binarySearch(nodes, position);
    return Math.min(found >= 0 ? found : -found - 2, nodes.length - 2);
  }
}
