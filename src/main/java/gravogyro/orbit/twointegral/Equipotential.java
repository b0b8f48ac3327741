package gravogyro.orbit.twointegral;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.gravity.Ray;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The density of f(E,Jz) over one surface of equal potential. All its places have the same speeds
 * and energies, and differ only in the reach, which is in proportion to the distance R from the
 * axis. So the density is exactly a polynomial in R.
 */
final class Equipotential implements GridDensity.Surface {
  private final Cluster cluster;
  private final int terms;
  private final int width;

  /** The values of R/R_equator at which the polynomial is sampled, padded. */
  private final double[] shares;

  private final double[][] toSeries;

  /** The Chebyshev terms of a_0 in the reach, as [spline][padded term]. */
  private final double[] bySpline;

  Equipotential(Cluster cluster, DirectionIntegrals integrals) {
    this.cluster = cluster;
    Basis basis = cluster.basis();
    terms = basis.angular().degree() + 1;
    width = Simd.pad(terms);
    shares = Arrays.copyOf(integrals.reaches(), width);
    toSeries = integrals.toSeries();
    int splines = basis.splines().size();
    int nodes = basis.angular().size();
    bySpline = new double[splines * width];
    Dense.multiplyAdd(
        splines,
        width,
        nodes,
        view(cluster.total(), nodes),
        view(integrals.monopole(), width),
        view(bySpline, width));
  }

  @Override
  public int columns() {
    return terms + 1;
  }

  @Override
  public double at(double[] row, double axisDistance, double z) {
    double x = row[terms] > 0 ? 2 * axisDistance / row[terms] - 1 : -1;
    double newer = 0;
    double older = 0;
    for (int k = terms - 1; k > 0; k--) {
      double term = Math.fma(2 * x, newer, row[k] - older);
      older = newer;
      newer = term;
    }
    return Math.fma(x, newer, row[0] - older);
  }

  /** Stores ρ/v_esc⁵ as the coefficients of T_k(2R/R_equator − 1), and after them R_equator. */
  @Override
  public GridDensity.Expansion forWorker() {
    TwoIntegralVelocities velocities = new TwoIntegralVelocities(cluster);
    double[] bySpeed = new double[cluster.basis().speeds().size() * width];
    return (potential, out, at) -> expand(potential, velocities, bySpeed, out, at);
  }

  private void expand(
      double potential, TwoIntegralVelocities velocities, double[] bySpeed, double[] out, int at) {
    Ray equator = cluster.equator();
    double[] nodes = cluster.basis().speeds().nodes();
    double[] weights = cluster.basis().speeds().weights();
    double radius = equator.radius(equator.turningPoint(potential));
    double depth = cluster.grid().boundary() - potential;
    velocities.moveTo(radius, 0, potential);
    Arrays.fill(bySpeed, 0);
    velocities.addRows(bySpline, width, bySpeed);
    double[] samples = new double[width];
    for (int i = 0; i < nodes.length; i++) {
      for (int lane = 0; lane < terms; lane += LANES) {
        addSpeedSimd(
            bySpeed,
            i * width,
            lane,
            velocities.reach(i),
            weights[i] * nodes[i] * nodes[i],
            samples);
      }
    }
    for (int k = 0; k < terms; k++) {
      out[at + k] = 2 * Math.PI / depth * Dense.dot(toSeries[k], samples);
    }
    out[at + terms] = radius;
  }

  /** Clenshaw's recurrence for a vector of samples, given the reach on the equator. */
  private void addSpeedSimd(
      double[] bySpeed, int at, int lane, double reach, double weight, double[] samples) {
    DoubleVector x =
        fromArray(SPECIES, shares, lane)
            .fma(broadcast(SPECIES, 2 * reach), broadcast(SPECIES, -1.0));
    DoubleVector twice = x.add(x);
    DoubleVector newer = DoubleVector.zero(SPECIES);
    DoubleVector older = DoubleVector.zero(SPECIES);
    for (int k = terms - 1; k >= 0; k--) {
      DoubleVector term = twice.fma(newer, broadcast(SPECIES, bySpeed[at + k]).sub(older));
      older = newer;
      newer = term;
    }
    newer
        .sub(x.mul(older))
        .fma(broadcast(SPECIES, weight), fromArray(SPECIES, samples, lane))
        .intoArray(samples, lane);
  }
}
