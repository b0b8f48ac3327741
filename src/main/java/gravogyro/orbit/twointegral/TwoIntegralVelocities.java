package gravogyro.orbit.twointegral;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Dense;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.Moments;
import gravogyro.orbit.Splines;
import gravogyro.orbit.VelocityTable;
import jdk.incubator.vector.DoubleVector;

/** The velocities of f(E,Jz) at one place, where f = Σ a_l(v) P_l(μ) with μ = v_φ/v. */
public final class TwoIntegralVelocities extends LocalVelocities {
  private final int terms;
  private final int orders;
  private final double[] reaches;
  private final double[] series;

  TwoIntegralVelocities(Cluster cluster) {
    super(cluster);
    terms = cluster.basis().angular().degree() + 1;
    orders = cluster.basis().directions().size();
    reaches = new double[nodes.length];
    series = new double[nodes.length * orders];
  }

  @Override
  protected void placeDirections(double axisDistance, double z, double potential) {
    for (int i = 0; i < nodes.length; i++) {
      reaches[i] =
          axisDistance
              * escapeSpeed()
              * nodes[i]
              * cluster.grid().frequency(positions[i])
              / heights[i];
    }
  }

  /** R v/Jz,circular of the stars at one of the speeds. */
  double reach(int speed) {
    return reaches[speed];
  }

  /** Adds the value at each speed of a table with a row for each spline, as [speed][column]. */
  void addRows(double[] bySpline, int width, double[] bySpeed) {
    for (int i = 0; i < nodes.length; i++) {
      Dense.addRows(
          width,
          Splines.ORDER,
          splineValues,
          i * Splines.ORDER,
          bySpline,
          firstSplines[i] * width,
          width,
          bySpeed,
          i * width);
    }
  }

  /** a_l(v) here, as [speed][l], for as many l as there are directions. The array is reused. */
  @Override
  public double[] series(VelocityTable table) {
    for (int l = 0; l < orders; l += LANES) {
      clenshawSimd(table.values(), table.origin(), l);
    }
    return series;
  }

  @Override
  public Moments moments(VelocityTable table) {
    return momentsOf(series(table));
  }

  /** The moments of a result of {@link #series}. */
  public Moments momentsOf(double[] legendre) {
    double mass = 0;
    double momentum = 0;
    double square = 0;
    double quadrupole = 0;
    for (int i = 0; i < nodes.length; i++) {
      double speed = escapeSpeed() * nodes[i];
      double shell = weights[i] * speed * speed;
      mass += shell * legendre[i * orders];
      momentum += shell * speed * legendre[i * orders + 1];
      square += shell * speed * speed * legendre[i * orders];
      quadrupole += shell * speed * speed * legendre[i * orders + 2];
    }
    double unit = 4 * Math.PI * escapeSpeed();
    return new Moments(
        unit * mass, unit * momentum / 3, unit * square, unit * (square / 3 + 2 * quadrupole / 15));
  }

  /** Clenshaw's recurrence in the reach, for a vector of orders from {@code l} on. */
  private void clenshawSimd(double[] table, int origin, int l) {
    int stride = terms * orders;
    for (int i = 0; i < nodes.length; i++) {
      DoubleVector first = broadcast(SPECIES, splineValues[i * Splines.ORDER]);
      DoubleVector second = broadcast(SPECIES, splineValues[i * Splines.ORDER + 1]);
      DoubleVector third = broadcast(SPECIES, splineValues[i * Splines.ORDER + 2]);
      DoubleVector fourth = broadcast(SPECIES, splineValues[i * Splines.ORDER + 3]);
      DoubleVector twice = broadcast(SPECIES, 4 * reaches[i] - 2);
      DoubleVector newer = DoubleVector.zero(SPECIES);
      DoubleVector older = DoubleVector.zero(SPECIES);
      for (int k = terms - 1; k >= 0; k--) {
        int at = origin + firstSplines[i] * stride + k * orders + l;
        DoubleVector term = fromArray(SPECIES, table, at).mul(first);
        term = fromArray(SPECIES, table, at + stride).fma(second, term);
        term = fromArray(SPECIES, table, at + 2 * stride).fma(third, term);
        term = fromArray(SPECIES, table, at + 3 * stride).fma(fourth, term);
        term = twice.fma(newer, term.sub(older));
        older = newer;
        newer = term;
      }
      broadcast(SPECIES, 1 - 2 * reaches[i]).fma(older, newer).intoArray(series, i * orders + l);
    }
  }
}
