package gravogyro.collision;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.orbit.OrbitPoints.DIFFUSION_EE;
import static gravogyro.orbit.OrbitPoints.DIFFUSION_EJ;
import static gravogyro.orbit.OrbitPoints.DIFFUSION_JJ;
import static gravogyro.orbit.OrbitPoints.DIRECTED;
import static gravogyro.orbit.OrbitPoints.FRICTION_E;
import static gravogyro.orbit.OrbitPoints.FRICTION_J;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Polynomials;
import gravogyro.orbit.Basis;

/**
 * The flux coefficients along E and Jz of field stars with f = Σ a_l(v) P_l(μ), from their {@link
 * RosenbluthIntegrals}.
 */
final class Rosenbluth {
  private static final int INTEGRALS = RosenbluthIntegrals.COUNT;

  private final int orders;
  private final int directions;
  private final int rows;
  private final RosenbluthIntegrals integrals;

  /** From the integrals to the coefficients, as [l][integral][term][direction]. */
  private final double[] projection;

  Rosenbluth(Basis basis, int order) {
    directions = basis.directions().size();
    orders = basis.angular().degree() == 0 ? 1 : order + 1;
    integrals = new RosenbluthIntegrals(basis, orders, order);
    rows = integrals.rows();
    projection = new double[orders * INTEGRALS * rowWidth()];
    for (int m = 0; m < directions; m++) {
      prepareProjection(basis.directions().nodes(), m);
    }
  }

  int rows() {
    return rows;
  }

  int rowWidth() {
    return DIRECTED * directions;
  }

  /** Stores the coefficients as [row][term][direction], in an array of zeros. */
  FieldTable.RowWriter forWorker() {
    double[] byRow = new double[rows * orders * INTEGRALS];
    double[] own = integrals.newResult();
    return (site, escape, scatterers, draggers, out, at) -> {
      integrate(scatterers, own, byRow);
      project(byRow, DIFFUSION_EE, FRICTION_E, out, at);
      integrate(draggers, own, byRow);
      project(byRow, FRICTION_E, DIRECTED, out, at);
      toUnits(site.axisDistance(), escape, out, at);
    };
  }

  private void project(double[] byRow, int firstTerm, int endTerm, double[] out, int at) {
    int depth = orders * INTEGRALS;
    int first = firstTerm * directions;
    Dense.multiplyAdd(
        rows,
        (endTerm - firstTerm) * directions,
        depth,
        view(byRow, depth),
        view(projection, first, rowWidth()),
        view(out, at + first, rowWidth()));
  }

  private void toUnits(double axisDistance, double escape, double[] out, int at) {
    double unit = escape * escape;
    for (int row = 0; row < rows; row++) {
      double speed = escape * integrals.speed(row);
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

  private void integrate(double[] series, double[] own, double[] byRow) {
    for (int l = 0; l < orders; l++) {
      integrals.store(series, l, l, own);
      for (int row = 0; row < rows; row++) {
        System.arraycopy(own, row * INTEGRALS, byRow, (row * orders + l) * INTEGRALS, INTEGRALS);
      }
    }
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
      for (int s = 0; s < INTEGRALS; s++) {
        RosenbluthIntegrals.Factors part = RosenbluthIntegrals.Factors.of(l, s);
        int p = part.powerInG();
        double g = part.inG();
        double h = part.inH();
        double radial = p * (p - 1) * value;
        double mixed = (p - 1) * tilt;
        double polar = (1 - mu * mu) * p * value + bend;
        int at = (l * INTEGRALS + s) * rowWidth() + m;
        projection[at + DIFFUSION_EE * directions] = g * radial;
        projection[at + DIFFUSION_EJ * directions] = g * (mu * radial + mixed);
        projection[at + DIFFUSION_JJ * directions] =
            g * (mu * mu * radial + 2 * mu * mixed + polar);
        projection[at + FRICTION_E * directions] = h * part.powerInH() * value;
        projection[at + FRICTION_J * directions] = h * (mu * part.powerInH() * value + tilt);
      }
    }
  }
}
