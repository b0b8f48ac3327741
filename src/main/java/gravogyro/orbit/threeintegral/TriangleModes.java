package gravogyro.orbit.threeintegral;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Matrices;
import gravogyro.numerics.Polynomials;
import gravogyro.orbit.Resolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The polynomials Y^a j^b with a + b ≤ degree and a ≤ degreeInY, on the triangle |Y| ≤ j. Here
 *
 * <pre>  j² = ε² + Y² + I3/N,</pre>
 *
 * with N the scale of the {@link ThirdIntegral}. In a sphere j is nearly J/J_circular, so that
 * polynomials in it resolve a halo of radial orbits far better than those in J². The small ε keeps
 * them smooth in the velocity. The modes are j^a T_a(Y/j) T_b(x), with x running from −1 to 1 along
 * j. Those that are even in Y come first, and each kind rises in a + b.
 */
final class TriangleModes {
  /** ε, the least j. */
  static final double LEAST = 0.1;

  private static final double MOST = Math.sqrt(1 + LEAST * LEAST);
  static final double X_PER_J = 2 / (MOST - LEAST);

  private final int degree;
  private final int degreeInY;
  private final int[] powersOfY;
  private final int[] powersOfJ;

  TriangleModes(int degree, int degreeInY) {
    this.degree = degree;
    this.degreeInY = degreeInY;
    powersOfY = new int[Resolution.polynomials(degree, degreeInY)];
    powersOfJ = new int[powersOfY.length];
    for (int parity = 0, mode = 0; parity < 2; parity++) {
      for (int total = 0; total <= degree; total++) {
        for (int a = parity; a <= Math.min(total, degreeInY); a += 2, mode++) {
          powersOfY[mode] = a;
          powersOfJ[mode] = total - a;
        }
      }
    }
  }

  /** j from Y² + I3/N, which a prolate potential can make slightly negative. */
  static double j(double square) {
    return Math.sqrt(Math.max(square + LEAST * LEAST, LEAST * LEAST / 4));
  }

  int size() {
    return powersOfY.length;
  }

  int degreeInY() {
    return degreeInY;
  }

  int degree() {
    return degree;
  }

  int powerOfY(int mode) {
    return powersOfY[mode];
  }

  int powerOfJ(int mode) {
    return powersOfJ[mode];
  }

  /** The number of modes that are even in Y. */
  int even() {
    return below(0, 0);
  }

  /** The number of even (0) or odd (1) modes whose a + b is at least so far below the degree. */
  int below(int parity, int less) {
    return (int)
        IntStream.range(0, size())
            .filter(
                mode ->
                    powersOfY[mode] % 2 == parity
                        && powersOfY[mode] + powersOfJ[mode] <= degree - less)
            .count();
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

  /** The mean of Galerkin's solution of (R f′)′ = −1 with f(0) = 0, for R = j² − ε². */
  double radialResistance() {
    double[] nodes =
        DoubleStream.concat(
                DoubleStream.of(LEAST),
                Arrays.stream(GaussRule.between(LEAST, MOST, degree).nodes()))
            .toArray();
    GaussRule rule = GaussRule.between(LEAST, MOST, 2 * degree + 8);
    double[][] stiffness = new double[degree][degree];
    double[] load = new double[degree];
    for (int i = 0; i < rule.size(); i++) {
      double j = rule.nodes()[i];
      double[] values = Arrays.copyOfRange(Polynomials.lagrange(nodes, j), 1, nodes.length);
      double[] slopes = Arrays.copyOfRange(Polynomials.lagrangeSlopes(nodes, j), 1, nodes.length);
      double conduction = rule.weights()[i] * (j * j - LEAST * LEAST) / (2 * j);
      Dense.addScaled(2 * j * rule.weights()[i], values, load);
      for (int a = 0; a < degree; a++) {
        Dense.addScaled(conduction * slopes[a], slopes, stiffness[a]);
      }
    }
    return Dense.dot(load, Matrices.solver(stiffness).apply(load));
  }

  double[] at(double y, double j) {
    return evaluate(y, j, 2, j * j);
  }

  /** The functions Y^a T_b(j), which span the same polynomials. */
  double[] withPowers(double y, double j) {
    return evaluate(y, j, 1, 0);
  }

  /** The factors in Y follow from P_a = factor Y P_(a−1) − square P_(a−2). */
  private double[] evaluate(double y, double j, double factor, double square) {
    double[] inY = new double[degreeInY + 1];
    double[] inJ = new double[degree + 1];
    double x = (j - LEAST) * X_PER_J - 1;
    for (int i = 0; i <= degree; i++) {
      inJ[i] = i < 2 ? (i == 0 ? 1 : x) : 2 * x * inJ[i - 1] - inJ[i - 2];
    }
    for (int i = 0; i <= degreeInY; i++) {
      inY[i] = i < 2 ? (i == 0 ? 1 : y) : factor * y * inY[i - 1] - square * inY[i - 2];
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
}
