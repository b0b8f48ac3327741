package gravogyro.orbit;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.gravity.Ray;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The density over one surface of equal potential. All its places have the same speeds and
 * energies, and differ only in the reach, which is in proportion to the distance R from the axis.
 * So the density is exactly a polynomial in R. An instance is scratch for one thread.
 */
final class Equipotential {
  private final Cluster cluster;
  private final int terms;
  private final int width;

  /** The values of R/R_equator at which the polynomial is sampled, padded. */
  private final double[] shares;

  private final double[][] toSeries;

  /** The Chebyshev terms of a_0 in the reach, as [spline][padded term]. */
  private final double[] bySpline;

  private final double[] positions;
  private final double[] splineValues = new double[Splines.ORDER];
  private final double[] bySpeed;
  private final double[] samples;

  Equipotential(Cluster cluster) {
    this.cluster = cluster;
    Basis basis = cluster.basis();
    terms = basis.angular().degree() + 1;
    width = Simd.pad(terms);
    shares = Arrays.copyOf(basis.integrals().reaches(), width);
    toSeries = basis.integrals().toSeries();
    double[] series = LegendreTable.of(basis, cluster.total()).values();
    bySpline = new double[basis.splines().size() * width];
    for (int i = 0; i < basis.splines().size() * terms; i++) {
      bySpline[i / terms * width + i % terms] = series[i * basis.directions().size()];
    }
    positions = new double[basis.speeds().size()];
    bySpeed = new double[positions.length * width];
    samples = new double[width];
  }

  int terms() {
    return terms;
  }

  /** Stores ρ/v_esc⁵ as the coefficients of T_k(2R/R_equator − 1), and after them R_equator. */
  void expand(double potential, double[] out, int at) {
    PhaseGrid grid = cluster.grid();
    Ray equator = cluster.equator();
    double[] nodes = cluster.basis().speeds().nodes();
    double[] weights = cluster.basis().speeds().weights();
    double radius = equator.radius(equator.turningPoint(potential));
    double depth = grid.boundary() - potential;
    double height = potential - cluster.potential().central();
    double momentum = radius * cluster.escapeSpeed(potential);
    for (int i = 0; i < nodes.length; i++) {
      positions[i] = grid.map().position(potential + depth * nodes[i] * nodes[i]);
    }
    Arrays.fill(bySpeed, 0);
    for (int i = 0; i < nodes.length; i++) {
      int first = cluster.basis().splines().values(positions[i], splineValues, 0);
      Dense.addRows(
          width,
          Splines.ORDER,
          splineValues,
          0,
          bySpline,
          first * width,
          width,
          bySpeed,
          i * width);
    }
    Arrays.fill(samples, 0);
    for (int i = 0; i < nodes.length; i++) {
      double square = nodes[i] * nodes[i];
      double reach = momentum * nodes[i] * grid.frequency(positions[i]) / (height + depth * square);
      for (int lane = 0; lane < terms; lane += LANES) {
        addSpeedSimd(i * width, lane, reach, weights[i] * square);
      }
    }
    for (int k = 0; k < terms; k++) {
      out[at + k] = 2 * Math.PI / depth * Dense.dot(toSeries[k], samples);
    }
    out[at + terms] = radius;
  }

  /** Clenshaw's recurrence for a vector of samples, given the reach on the equator. */
  private void addSpeedSimd(int at, int lane, double reach, double weight) {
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
