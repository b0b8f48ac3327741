package gravogyro.collision;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.orbit.OrbitPoints.DIFFUSION_EE;
import static gravogyro.orbit.OrbitPoints.DIFFUSION_EJ;
import static gravogyro.orbit.OrbitPoints.DIFFUSION_JJ;
import static gravogyro.orbit.OrbitPoints.DIRECTED;
import static gravogyro.orbit.OrbitPoints.FRICTION_E;
import static gravogyro.orbit.OrbitPoints.FRICTION_J;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Polynomials;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Basis;
import java.util.Arrays;

/**
 * The flux coefficients of field stars with f = Σ a_l(v) P_l(μ), through the Rosenbluth potentials:
 * D = Γ ∇∇g/2 and F = −Γ ∇h, with Γ = 1/(4π). In terms of the four integrals
 *
 * <pre>
 *   S₀ = v ∫₀ᵛ a_l (w/v)^(l+2) dw    S₁ = v ∫₀ᵛ a_l (w/v)^(l+4) dw
 *   S₂ = v ∫ᵥ a_l (w/v)^(3−l) dw     S₃ = v ∫ᵥ a_l (w/v)^(1−l) dw
 *   h_l = 4π (S₀ + S₃)/(2l + 1)      g_l = −4π v² (S₀ − c S₁ + S₂ − c S₃)/(4l² − 1)
 * </pre>
 *
 * where c = (2l − 1)/(2l + 3). Derivatives act only on the powers of v. In units of the escape
 * speed all this is one fixed linear map, from a_l at the Gauss speeds to the coefficients at
 * evenly spaced speeds. An instance is scratch for one thread.
 */
final class Rosenbluth {
  private static final int INTEGRALS = 4;

  /** Stands in for v = 0, where the coefficients are finite but S/v is not defined. */
  private static final double SLOWEST = 1e-9;

  private final int orders;
  private final int speeds;
  private final int directions;
  private final int rows;

  /** From a_l to the integrals, as [l][Gauss speed][row][integral]. */
  private final double[] integration;

  private final int integrationWidth;

  /** From the integrals to the coefficients, as [l][integral][term][direction]. */
  private final double[] projection;

  private final double[] column;
  private final double[] integrals;
  private final double[] byRow;

  Rosenbluth(Basis basis, int order) {
    speeds = basis.speeds().size();
    directions = basis.directions().size();
    orders = basis.angular().degree() == 0 ? 1 : order + 1;
    rows = 2 * speeds;
    integrationWidth = Simd.pad(rows * INTEGRALS);
    integration = new double[orders * speeds * integrationWidth];
    GaussRule fine = GaussRule.of(2 * speeds + order);
    for (int row = 0; row < rows; row++) {
      prepareIntegrals(basis.speeds().nodes(), fine, row);
    }
    projection = new double[orders * INTEGRALS * rowWidth()];
    for (int m = 0; m < directions; m++) {
      prepareProjection(basis.directions().nodes(), m);
    }
    column = new double[speeds];
    integrals = new double[integrationWidth];
    byRow = new double[rows * orders * INTEGRALS];
  }

  /** The number of evenly spaced speeds, from zero to the escape speed. */
  int rows() {
    return rows;
  }

  int rowWidth() {
    return DIRECTED * directions;
  }

  /**
   * Stores the coefficients as [row][term][direction] in {@code out}, which must hold zeros.
   *
   * @param scatterers the series of Σ m_b f_b, which diffuses
   * @param draggers the series of Σ f_b, which brakes
   */
  void coefficients(
      double[] scatterers,
      double[] draggers,
      double axisDistance,
      double escape,
      double[] out,
      int at) {
    int depth = orders * INTEGRALS;
    int split = FRICTION_E * directions;
    integrate(scatterers);
    Dense.multiplyAdd(
        rows,
        split,
        depth,
        view(byRow, depth),
        view(projection, rowWidth()),
        view(out, at, rowWidth()));
    integrate(draggers);
    Dense.multiplyAdd(
        rows,
        rowWidth() - split,
        depth,
        view(byRow, depth),
        view(projection, split, rowWidth()),
        view(out, at + split, rowWidth()));
    double unit = escape * escape;
    for (int row = 0; row < rows; row++) {
      double speed = escape * speed(row);
      int start = at + row * rowWidth();
      scale(out, start, DIFFUSION_EE, unit * speed * speed);
      scale(out, start, DIFFUSION_EJ, unit * speed * axisDistance);
      scale(out, start, DIFFUSION_JJ, unit * axisDistance * axisDistance);
      scale(out, start, FRICTION_E, unit);
      scale(out, start, FRICTION_J, unit * axisDistance / speed);
    }
  }

  private void scale(double[] out, int start, int term, double factor) {
    for (int m = 0; m < directions; m++) {
      out[start + term * directions + m] *= factor;
    }
  }

  private void integrate(double[] series) {
    for (int l = 0; l < orders; l++) {
      for (int i = 0; i < speeds; i++) {
        column[i] = series[i * directions + l];
      }
      Arrays.fill(integrals, 0);
      Dense.addRows(
          integrationWidth,
          speeds,
          column,
          0,
          integration,
          l * speeds * integrationWidth,
          integrationWidth,
          integrals,
          0);
      for (int row = 0; row < rows; row++) {
        System.arraycopy(
            integrals, row * INTEGRALS, byRow, (row * orders + l) * INTEGRALS, INTEGRALS);
      }
    }
  }

  private double speed(int row) {
    return Math.max(SLOWEST, row / (rows - 1.0));
  }

  private void prepareIntegrals(double[] nodes, GaussRule fine, int row) {
    double v = speed(row);
    for (int point = 0; point < fine.size(); point++) {
      double t = fine.nodes()[point];
      // Above v the points crowd towards v, where the high powers of v/w peak.
      double above = v + (1 - v) * t * t;
      double[][] slower = interpolants(nodes, v * t, v * v * fine.weights()[point]);
      double[][] faster = interpolants(nodes, above, 2 * v * (1 - v) * t * fine.weights()[point]);
      for (int l = 0; l < orders; l++) {
        double inner = StrictMath.pow(t, l + 2);
        double outer = StrictMath.pow(above / v, 1 - l);
        // For l < 2, S₂ adds to g a constant or a linear function, which has no second derivative.
        double steep = l < 2 ? 0 : outer * above * above / (v * v);
        for (int i = 0; i < speeds; i++) {
          int at = (l * speeds + i) * integrationWidth + row * INTEGRALS;
          integration[at] += slower[l % 2][i] * inner;
          integration[at + 1] += slower[l % 2][i] * inner * t * t;
          integration[at + 2] += faster[l % 2][i] * steep;
          integration[at + 3] += faster[l % 2][i] * outer;
        }
      }
    }
  }

  /** The weights that take an even and an odd function from the nodes to w, times a factor. */
  private static double[][] interpolants(double[] nodes, double w, double factor) {
    double[] squares = Arrays.stream(nodes).map(node -> node * node).toArray();
    double[] even = Dense.scaled(factor, Polynomials.lagrange(squares, w * w));
    double[] odd = new double[even.length];
    Arrays.setAll(odd, i -> even[i] * w / nodes[i]);
    return new double[][] {even, odd};
  }

  /** The components along v and e_φ of ∇∇g/2 and of −v∇h, for each power of v in g and h. */
  private void prepareProjection(double[] cosines, int m) {
    double mu = cosines[m];
    double[] legendre = new double[orders];
    Polynomials.legendre(mu, legendre);
    for (int l = 0; l < orders; l++) {
      double value = legendre[l];
      double tilt = l == 0 ? 0 : l * (legendre[l - 1] - mu * value); // (1 − μ²) P′
      double bend = mu * tilt - (1 - mu * mu) * l * (l + 1) * value; // (1 − μ²) ∂²P/∂θ²
      double c = (2 * l - 1.0) / (2 * l + 3);
      double[] inG = {1, -c, 1, -c};
      int[] powersInG = {1 - l, -l - 1, l, l + 2};
      double[] inH = {1, 0, 0, 1};
      int[] powersInH = {-l - 1, 0, 0, l};
      for (int s = 0; s < INTEGRALS; s++) {
        int p = powersInG[s];
        double g = -inG[s] / (2 * (4 * l * l - 1));
        double h = -inH[s] / (2 * l + 1);
        double radial = p * (p - 1) * value;
        double mixed = (p - 1) * tilt;
        double polar = (1 - mu * mu) * p * value + bend;
        int at = (l * INTEGRALS + s) * rowWidth() + m;
        projection[at + DIFFUSION_EE * directions] = g * radial;
        projection[at + DIFFUSION_EJ * directions] = g * (mu * radial + mixed);
        projection[at + DIFFUSION_JJ * directions] =
            g * (mu * mu * radial + 2 * mu * mixed + polar);
        projection[at + FRICTION_E * directions] = h * powersInH[s] * value;
        projection[at + FRICTION_J * directions] = h * (mu * powersInH[s] * value + tilt);
      }
    }
  }
}
