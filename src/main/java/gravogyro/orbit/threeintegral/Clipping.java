package gravogyro.orbit.threeintegral;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Matrices;
import gravogyro.orbit.AngularBasis;
import java.util.Arrays;

/**
 * Prepares f(E,Jz,I3) for having its negative parts cut off, as in sampling. In a halo of radial
 * orbits the polynomials ring about zero at large j, so a plain cut would add stars there. Instead,
 * each spline's polynomial gets the terms a + b j + c Y with which the cut keeps its mass, its mean
 * j and its Jz. That is the smallest change that does.
 */
final class Clipping {
  private static final int POINTS = 24;
  private static final int ITERATIONS = 300;

  private final AngularBasis angular;

  /** At points spread over one energy's phase space: its share, and the basis functions. */
  private final double[] weights = new double[POINTS * POINTS];

  private final double[][] functions = new double[weights.length][];

  /** The projection on the added terms, as [node][point]. */
  private final double[][] projection;

  private Clipping(ThreeIntegralBasis basis) {
    angular = basis;
    GaussRule rule = GaussRule.of(POINTS);
    int count = basis.degree() == 0 ? 2 : 3;
    double[][] products = new double[count][count];
    double[][] weighted = new double[count][weights.length];
    for (int i = 0; i < weights.length; i++) {
      double total = rule.nodes()[i / POINTS];
      double y = count == 2 ? 0 : total * (2 * rule.nodes()[i % POINTS] - 1);
      double[] terms = {1, TriangleModes.j(total * total), y};
      weights[i] = total * rule.weights()[i / POINTS] * rule.weights()[i % POINTS];
      functions[i] = basis.atJ(y, terms[1]);
      for (int term = 0; term < count; term++) {
        weighted[term][i] = weights[i] * terms[term];
        Dense.addScaled(weighted[term][i], terms, products[term]);
      }
    }
    double[][] toTerms = Matrices.solve(products, weighted);
    double[][] nodes = basis.modes().points();
    projection = new double[nodes.length][weights.length];
    for (int node = 0; node < nodes.length; node++) {
      double[] terms = {1, nodes[node][1], nodes[node][0]};
      for (int term = 0; term < count; term++) {
        Dense.addScaled(terms[term], toTerms[term], projection[node]);
      }
    }
  }

  static double[] compensated(ThreeIntegralBasis three, double[] f) {
    Clipping clipping = new Clipping(three);
    double[] result = new double[f.length];
    for (int at = 0; at < f.length; at += three.size()) {
      double[] row = clipping.compensated(Arrays.copyOfRange(f, at, at + three.size()));
      System.arraycopy(row, 0, result, at, row.length);
    }
    return result;
  }

  private double[] compensated(double[] row) {
    double[] wanted = values(row);
    double mass = Dense.dot(weights, wanted);
    if (!(mass > 0)) {
      return new double[row.length];
    } else if (Arrays.stream(wanted).allMatch(value -> value >= 0)) {
      return row;
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] excess = clipped(row);
      Dense.addScaled(-1, wanted, excess);
      for (int node = 0; node < angular.size(); node++) {
        row[node] -= Dense.dot(projection[node], excess);
      }
    }
    // A row that is mostly noise may have means that no stars can have. Then the mass comes first.
    double left = Dense.dot(weights, clipped(row));
    return Dense.scaled(left > 0 ? mass / left : 0, row);
  }

  private double[] clipped(double[] row) {
    return Arrays.stream(values(row)).map(value -> Math.max(0, value)).toArray();
  }

  private double[] values(double[] row) {
    return Arrays.stream(functions).mapToDouble(at -> Dense.dot(at, row)).toArray();
  }
}
