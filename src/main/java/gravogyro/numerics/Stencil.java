package gravogyro.numerics;

/** Lagrange interpolation between the nearest of equally spaced nodes, as reusable scratch. */
public final class Stencil {
  private final double[] normalisation;
  private final double[] weights;

  public Stencil(int size) {
    weights = new double[size];
    normalisation = new double[size];
    for (int i = 0; i < size; i++) {
      double product = 1;
      for (int j = 0; j < size; j++) {
        product *= j == i ? 1 : i - j;
      }
      normalisation[i] = 1 / product;
    }
  }

  /**
   * Sets the weights for {@code position}, using only the nodes from {@code lowest} to {@code
   * highest}, and returns the first node.
   */
  public int place(double position, int lowest, int highest) {
    int size = weights.length;
    int first = first(size, position, lowest, highest);
    double offset = position - first;
    double product = 1;
    for (int i = 0; i < size; i++) {
      weights[i] = product * normalisation[i];
      product *= offset - i;
    }
    product = 1;
    for (int i = size - 1; i >= 0; i--) {
      weights[i] *= product;
      product *= offset - i;
    }
    return first;
  }

  /** The first node of a stencil of some size, as {@link #place} chooses it. */
  public static int first(int size, double position, int lowest, int highest) {
    return Math.max(lowest, Math.min((int) position - (size / 2 - 1), highest + 1 - size));
  }

  /** The weights of the latest {@link #place}. */
  public double[] weights() {
    return weights;
  }
}
