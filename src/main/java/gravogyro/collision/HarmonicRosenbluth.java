package gravogyro.collision;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.orbit.OrbitPoints.TENSOR;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Directions;
import gravogyro.orbit.HarmonicAnalysis;
import gravogyro.orbit.OrbitPoints;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The tensors D and F of field stars with f = Σ a(v) H, a series of solid {@link Harmonic}s. Each
 * part of their {@link RosenbluthIntegrals} goes as v^q H, so with n the direction of the velocity
 *
 * <pre>
 *   D = A₀ ∇∇H + A₁ (H 1 + n ∇H + ∇H n) + A₂ H n n        F = B₀ ∇H + B₁ H n
 * </pre>
 *
 * where A₁ and B₁ weigh the parts by q, and A₂ by q (q − 2). An instance is scratch for one thread.
 */
final class HarmonicRosenbluth {
  private static final int OF_D = 3;
  private static final int OF_F = 2;

  /** The two directions of each component of D. */
  private static final int[][] PAIRS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

  private final HarmonicAnalysis analysis;
  private final RosenbluthIntegrals integrals;
  private final int count;
  private final int directions;

  /** From the integrals to A and B, as [harmonic][A₀ … B₁][integral]. */
  private final double[][][] factors;

  /** From A or B to the tensors, as [sign of v_φ, component][harmonic, A or B][direction]. */
  private final double[][] projections;

  HarmonicRosenbluth(Basis basis, Directions rule, int order) {
    analysis = HarmonicAnalysis.of(order, rule);
    integrals = new RosenbluthIntegrals(basis, order + 1, order);
    count = analysis.harmonics().size();
    directions = rule.size();
    factors =
        analysis.harmonics().stream()
            .map(harmonic -> factors(harmonic.l()))
            .toArray(double[][][]::new);
    projections = new double[rule.signs() * TENSOR][count * OF_D * directions];
    for (int i = 0; i < rule.signs() * count * directions; i++) {
      int sign = i / (count * directions);
      prepare(sign, i / directions % count, i % directions, rule.unitVector(i % directions, sign));
    }
  }

  HarmonicAnalysis analysis() {
    return analysis;
  }

  int rows() {
    return integrals.rows();
  }

  /** A row holds A of every harmonic, and then B. */
  int rowWidth() {
    return Simd.pad(count * (OF_D + OF_F));
  }

  /** Stores A and B as {@link Rosenbluth#coefficients} does its own. */
  void coefficients(double[] scatterers, double[] draggers, double escape, double[] out, int at) {
    for (int k = 0; k < count; k++) {
      int l = analysis.harmonics().get(k).l();
      double[] own = integrals.of(scatterers, k, l);
      for (int row = 0; row < rows(); row++) {
        for (int i = 0; i < OF_D; i++) {
          out[at + row * rowWidth() + k * OF_D + i] =
              escape * escape * combined(factors[k][i], own, row);
        }
      }
      own = integrals.of(draggers, k, l);
      for (int row = 0; row < rows(); row++) {
        double unit = escape / integrals.speed(row);
        for (int i = 0; i < OF_F; i++) {
          out[at + row * rowWidth() + count * OF_D + k * OF_F + i] =
              unit * combined(factors[k][OF_D + i], own, row);
        }
      }
    }
  }

  /** Adds to the tensors of each point, given a row for each. */
  void project(double[] rows, OrbitPoints points) {
    for (int i = 0; i < projections.length; i++) {
      boolean ofD = i % TENSOR < PAIRS.length;
      Dense.multiplyAdd(
          points.size,
          directions,
          count * (ofD ? OF_D : OF_F),
          view(rows, ofD ? 0 : count * OF_D, rowWidth()),
          view(projections[i], directions),
          view(points.tensors[i], directions));
    }
  }

  private static double combined(double[] weights, double[] own, int row) {
    int at = row * RosenbluthIntegrals.COUNT;
    return weights[0] * own[at]
        + weights[1] * own[at + 1]
        + weights[2] * own[at + 2]
        + weights[3] * own[at + 3];
  }

  private static double[][] factors(int l) {
    double[][] all = new double[OF_D + OF_F][RosenbluthIntegrals.COUNT];
    for (int s = 0; s < RosenbluthIntegrals.COUNT; s++) {
      RosenbluthIntegrals.Part part = RosenbluthIntegrals.Part.of(l, s);
      int q = part.powerInG() - l;
      all[0][s] = part.inG();
      all[1][s] = part.inG() * q;
      all[2][s] = part.inG() * q * (q - 2);
      all[3][s] = part.inH();
      all[4][s] = part.inH() * (part.powerInH() - l);
    }
    return all;
  }

  private void prepare(int sign, int k, int direction, double[] n) {
    DerivativeStructure harmonic = analysis.harmonics().get(k).at(n);
    double value = harmonic.getValue();
    for (int i = 0; i < PAIRS.length; i++) {
      int a = PAIRS[i][0];
      int b = PAIRS[i][1];
      double[] out = projections[sign * TENSOR + i];
      int at = k * OF_D * directions + direction;
      out[at] = derivative(harmonic, a, b);
      out[at + directions] =
          (a == b ? value : 0) + n[a] * derivative(harmonic, b) + n[b] * derivative(harmonic, a);
      out[at + 2 * directions] = value * n[a] * n[b];
    }
    for (int a = 0; a < n.length; a++) {
      double[] out = projections[sign * TENSOR + PAIRS.length + a];
      out[k * OF_F * directions + direction] = derivative(harmonic, a);
      out[(k * OF_F + 1) * directions + direction] = value * n[a];
    }
  }

  private static double derivative(DerivativeStructure function, int... along) {
    int[] orders = new int[3];
    for (int component : along) {
      orders[component]++;
    }
    return function.getPartialDerivative(orders);
  }
}
