package gravogyro.numerics;

/** Lagrange, Legendre and Chebyshev polynomials, for building tables. */
public final class Polynomials {
  private Polynomials() {}

  /** The weights that interpolate values at {@code nodes} to {@code x}. */
  public static double[] lagrange(double[] nodes, double x) {
    double[] weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      double above = 1;
      double below = 1;
      for (int j = 0; j < nodes.length; j++) {
        if (j != i) {
          above *= x - nodes[j];
          below *= nodes[i] - nodes[j];
        }
      }
      weights[i] = above / below;
    }
    return weights;
  }

  /** The weights that give the slope at {@code x} of the polynomial through {@code nodes}. */
  public static double[] lagrangeSlopes(double[] nodes, double x) {
    double[] slopes = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      double value = 1;
      for (int j = 0; j < nodes.length; j++) {
        if (j != i) {
          double gap = nodes[i] - nodes[j];
          slopes[i] = (slopes[i] * (x - nodes[j]) + value) / gap;
          value *= (x - nodes[j]) / gap;
        }
      }
    }
    return slopes;
  }

  /** The Lagrange polynomials of a few nodes in powers of x, as [power][node]. */
  public static double[][] lagrangePowers(double[] nodes) {
    int size = nodes.length;
    double[][] powers = new double[size][size];
    for (int i = 0; i < size; i++) {
      powers[0][i] = 1;
      for (int j = 0; j < size; j++) {
        if (j == i) {
          continue;
        }
        for (int power = size - 1; power >= 0; power--) {
          double lower = power > 0 ? powers[power - 1][i] : 0;
          powers[power][i] = (lower - nodes[j] * powers[power][i]) / (nodes[i] - nodes[j]);
        }
      }
    }
    return powers;
  }

  /** Fills {@code values} with P_0(x), P_1(x), and so on. */
  public static void legendre(double x, double[] values) {
    values[0] = 1;
    for (int l = 1; l < values.length; l++) {
      values[l] = l == 1 ? x : ((2 * l - 1) * x * values[l - 1] - (l - 1) * values[l - 2]) / l;
    }
  }

  /** The points in (0, 1) whose samples {@link #chebyshevTransform} takes. */
  public static double[] chebyshevPoints(int size) {
    double[] points = new double[size];
    for (int i = 0; i < size; i++) {
      points[i] = (1 + StrictMath.cos(Math.PI * (i + 0.5) / size)) / 2;
    }
    return points;
  }

  /** The matrix [k][point] that turns samples into the coefficients of T_k(2x − 1). */
  public static double[][] chebyshevTransform(int size) {
    double[][] transform = new double[size][size];
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < size; i++) {
        transform[k][i] =
            (k == 0 ? 1.0 : 2.0) / size * StrictMath.cos(k * Math.PI * (i + 0.5) / size);
      }
    }
    return transform;
  }

  /** The coefficients of T_k(2x − 1), as [k][function], from samples given as [point][function]. */
  public static double[] chebyshevSeries(int size, double[] samples) {
    int width = samples.length / size;
    double[][] transform = chebyshevTransform(size);
    double[] series = new double[samples.length];
    for (int k = 0; k < size; k++) {
      Dense.addRows(width, size, transform[k], 0, samples, 0, width, series, k * width);
    }
    return series;
  }
}
