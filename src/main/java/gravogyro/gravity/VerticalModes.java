package gravogyro.gravity;

import static gravogyro.gravity.Differences.REACH;

import gravogyro.numerics.Matrices;
import gravogyro.numerics.Simd;
import java.util.Arrays;

/**
 * The eigenvalues and eigenvectors of ∂²/∂z² on a grid's inner nodes.
 *
 * @param vectors as [node][mode], with the nodes numbered backwards
 */
record VerticalModes(Axis z, double[] eigenvalues, double[][] vectors) {
  static VerticalModes of(Axis z) {
    double[][] operator = Differences.vertical(z);
    double[] roots = roots(z);
    int size = size(z);
    // The elements span twenty decades. Householder's reduction keeps the small eigenvalues
    // accurate only if it meets the large elements first, so the nodes are numbered backwards.
    int last = size - 1;
    double[][] symmetric = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int k = Math.max(0, j - REACH); k <= j; k++) {
        symmetric[last - j][last - k] = operator[j][REACH + k - j] * roots[j] / roots[k];
        symmetric[last - k][last - j] = symmetric[last - j][last - k];
      }
    }
    Matrices.Modes modes = Matrices.modes(symmetric);
    return new VerticalModes(z, modes.values(), modes.vectors());
  }

  /** The matrix [node][padded mode] that takes a row of the grid to its modes. */
  double[] forward() {
    int size = size(z);
    double[] roots = roots(z);
    double[] matrix = new double[size * Simd.pad(size)];
    for (int j = 0; j < size; j++) {
      for (int mode = 0; mode < size; mode++) {
        matrix[j * Simd.pad(size) + mode] = vectors[size - 1 - j][mode] * roots[j];
      }
    }
    return matrix;
  }

  /** Its inverse, as [mode][padded node]. */
  double[] backward() {
    int size = size(z);
    double[] roots = roots(z);
    double[] matrix = new double[size * Simd.pad(size)];
    for (int j = 0; j < size; j++) {
      for (int mode = 0; mode < size; mode++) {
        matrix[mode * Simd.pad(size) + j] = vectors[size - 1 - j][mode] / roots[j];
      }
    }
    return matrix;
  }

  private static int size(Axis z) {
    return z.size() - REACH;
  }

  /** The scaling that makes the operator symmetric. */
  private static double[] roots(Axis z) {
    double[] roots = new double[size(z)];
    Arrays.setAll(roots, j -> Math.sqrt(z.slope(j) * (j == 0 ? 0.5 : 1)));
    return roots;
  }
}
