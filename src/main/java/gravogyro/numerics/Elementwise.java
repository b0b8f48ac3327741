package gravogyro.numerics;

/**
 * Arithmetic on arrays of equal length, element by element. Each loop is so plain that the compiler
 * turns it into vector instructions, which changes no bit.
 */
public final class Elementwise {
  private Elementwise() {}

  /** out = a b. */
  public static void product(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * b[i];
    }
  }

  /** out = factor a. */
  public static void product(double factor, double[] a, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = factor * a[i];
    }
  }

  /** out = numerator/a. */
  public static void quotient(double numerator, double[] a, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = numerator / a[i];
    }
  }

  /** out += a b. */
  public static void addProduct(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.fma(a[i], b[i], out[i]);
    }
  }

  /** The scalar product of two vectors with three components. */
  public static void dot(double[][] a, double[][] b, double[] out) {
    dot(a[0], b[0], a[1], b[1], a[2], b[2], out);
  }

  private static void dot(
      double[] a, double[] b, double[] c, double[] d, double[] e, double[] f, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.fma(a[i], b[i], Math.fma(c[i], d[i], e[i] * f[i]));
    }
  }

  /** out = 2 x newer − square older. */
  public static void chebyshev(
      double[] x, double[] newer, double[] square, double[] older, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = 2 * x[i] * newer[i] - square[i] * older[i];
    }
  }

  /** Replaces a by (a + b) weight, and b by (a − b) weight. */
  public static void sumAndDifference(double[] weights, double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      double one = a[i];
      double other = b[i];
      a[i] = (one + other) * weights[i];
      b[i] = (one - other) * weights[i];
    }
  }
}
