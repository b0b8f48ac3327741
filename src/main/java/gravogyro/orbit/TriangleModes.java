package gravogyro.orbit;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Elementwise;
import gravogyro.numerics.Polynomials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The polynomials Y^a j^b with a + b ≤ degree and a ≤ degreeInY, on the triangle |Y| ≤ j. Here
 *
 * <pre>  j² = ε² + Y² + I3/N,</pre>
 *
 * with N the scale of the {@link ThirdIntegral}. In a sphere j is nearly J/J_circular, so that
 * polynomials in it resolve a halo of radial orbits far better than those in J². The small ε keeps
 * them smooth in the velocity. The modes are j^a T_a(Y/j) T_b(x), with x running from −1 to 1 along
 * j. Those that are even in Y come first.
 */
final class TriangleModes {
  /** ε, the least j. */
  static final double LEAST = 0.1;

  private static final double MOST = Math.sqrt(1 + LEAST * LEAST);
  private static final double X_PER_J = 2 / (MOST - LEAST);

  private final int degree;
  private final int degreeInY;
  private final int[] powersOfY;
  private final int[] powersOfJ;

  TriangleModes(int degree, int degreeInY) {
    this.degree = degree;
    this.degreeInY = degreeInY;
    powersOfY = new int[count(degree, degreeInY)];
    powersOfJ = new int[powersOfY.length];
    for (int parity = 0, mode = 0; parity < 2; parity++) {
      for (int a = parity; a <= degreeInY; a += 2) {
        for (int b = 0; a + b <= degree; b++, mode++) {
          powersOfY[mode] = a;
          powersOfJ[mode] = b;
        }
      }
    }
  }

  static int count(int degree, int degreeInY) {
    return (degreeInY + 1) * (2 * degree + 2 - degreeInY) / 2;
  }

  /** j from Y² + I3/N, which a prolate potential can make slightly negative. */
  static double j(double square) {
    return Math.sqrt(Math.max(square + LEAST * LEAST, LEAST * LEAST / 4));
  }

  /** The same for each element, in place. */
  static void toJ(double[] squares) {
    for (int i = 0; i < squares.length; i++) {
      squares[i] = j(squares[i]);
    }
  }

  int size() {
    return powersOfY.length;
  }

  int degreeInY() {
    return degreeInY;
  }

  /** The number of modes that are even in Y. */
  int even() {
    return (int) Arrays.stream(powersOfY).filter(a -> a % 2 == 0).count();
  }

  /**
   * Points that fix a polynomial, as [point][Y, j]: rows of Chebyshev points, the longest at the
   * top.
   */
  double[][] points() {
    List<double[]> points = new ArrayList<>();
    double[] heights = Polynomials.chebyshevPoints(degree + 1);
    for (int row = 0; row <= degree; row++) {
      double j = LEAST + (MOST - LEAST) * heights[degree - row];
      int count = Math.min(row, degreeInY) + 1;
      for (int i = 0; i < count; i++) {
        double share = StrictMath.sin(Math.PI * (2 * i + 1 - count) / (2 * count));
        points.add(new double[] {share * Math.sqrt(j * j - LEAST * LEAST), j});
      }
    }
    return points.toArray(double[][]::new);
  }

  double[] at(double y, double j) {
    double[] inY = new double[degreeInY + 1];
    double[] inJ = new double[degree + 1];
    double x = (j - LEAST) * X_PER_J - 1;
    for (int i = 0; i <= degree; i++) {
      inJ[i] = i < 2 ? (i == 0 ? 1 : x) : 2 * x * inJ[i - 1] - inJ[i - 2];
    }
    for (int i = 0; i <= degreeInY; i++) {
      inY[i] = i < 2 ? (i == 0 ? 1 : y) : 2 * y * inY[i - 1] - j * j * inY[i - 2];
    }
    double[] values = new double[size()];
    Arrays.setAll(values, mode -> inY[powersOfY[mode]] * inJ[powersOfJ[mode]]);
    return values;
  }

  /** The derivatives along Y (0) or j (1), by differences that are exact for this degree. */
  double[] slopes(double y, double j, int axis) {
    double[] offsets =
        Arrays.stream(Polynomials.chebyshevPoints(degree + 1)).map(t -> (t - 0.5) / 4).toArray();
    double[] weights = Polynomials.lagrangeSlopes(offsets, 0);
    double[] slopes = new double[size()];
    for (int i = 0; i < offsets.length; i++) {
      Dense.addScaled(
          weights[i], axis == 0 ? at(y + offsets[i], j) : at(y, j + offsets[i]), slopes);
    }
    return slopes;
  }

  /** The modes at many places at once. An instance is scratch for one thread. */
  final class Samples {
    private final double[][] inY;
    private final double[][] inJ;
    private final double[] squares;

    Samples(int length) {
      inY = new double[degreeInY + 2][length];
      inJ = new double[degree + 1][length];
      squares = new double[length];
      Arrays.fill(inY[0], 1);
      Arrays.fill(inJ[0], 1);
    }

    void moveTo(double[] y, double[] j) {
      double[] x = inJ[1];
      for (int i = 0; i < j.length; i++) {
        x[i] = (j[i] - LEAST) * X_PER_J - 1;
        squares[i] = j[i] * j[i];
      }
      System.arraycopy(y, 0, inY[1], 0, y.length);
      for (int b = 2; b <= degree; b++) {
        Elementwise.chebyshev(x, inJ[b - 1], inJ[0], inJ[b - 2], inJ[b]);
      }
      for (int a = 2; a <= degreeInY; a++) {
        Elementwise.chebyshev(y, inY[a - 1], squares, inY[a - 2], inY[a]);
      }
    }

    void store(int mode, double[] out) {
      Elementwise.product(inY[powersOfY[mode]], inJ[powersOfJ[mode]], out);
    }
  }
}
