package gravogyro.orbit;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Dense;
import jdk.incubator.vector.DoubleVector;

/**
 * Velocity space at one place at a time, where f = Σ a_l(v) P_l(μ). The speeds are Gauss points
 * between zero and the escape speed. An instance is scratch for one thread.
 */
public final class LocalVelocities {
  private final Cluster cluster;
  private final Splines splines;
  private final double[] nodes;
  private final double[] weights;
  private final int terms;
  private final int orders;
  private final int[] firstSplines;
  private final double[] splineValues;
  private final double[] positions;
  private final double[] reaches;
  private final double[] series;
  private double escapeSpeed;

  public LocalVelocities(Cluster cluster) {
    this.cluster = cluster;
    Basis basis = cluster.basis();
    splines = basis.splines();
    nodes = basis.speeds().nodes();
    weights = basis.speeds().weights();
    terms = basis.angular().degree() + 1;
    orders = basis.directions().size();
    firstSplines = new int[nodes.length];
    splineValues = new double[nodes.length * Splines.ORDER];
    positions = new double[nodes.length];
    reaches = new double[nodes.length];
    series = new double[nodes.length * orders];
  }

  /** Moves to a place given by its distance from the rotation axis and its potential. */
  public void moveTo(double axisDistance, double potential) {
    PhaseGrid grid = cluster.grid();
    double depth = Math.max(0, grid.boundary() - potential);
    double height = potential - cluster.potential().central();
    escapeSpeed = cluster.escapeSpeed(potential);
    for (int i = 0; i < nodes.length; i++) {
      positions[i] = grid.map().position(potential + depth * nodes[i] * nodes[i]);
    }
    for (int i = 0; i < nodes.length; i++) {
      firstSplines[i] = splines.values(positions[i], splineValues, i * Splines.ORDER);
      double momentum = axisDistance * escapeSpeed * nodes[i];
      reaches[i] = momentum * grid.frequency(positions[i]) / (height + depth * nodes[i] * nodes[i]);
    }
  }

  public double escapeSpeed() {
    return escapeSpeed;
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
  public double[] series(LegendreTable table) {
    for (int l = 0; l < orders; l += LANES) {
      clenshawSimd(table.values(), table.origin(), l);
    }
    return series;
  }

  public Moments moments(LegendreTable table) {
    return momentsOf(series(table));
  }

  /** The moments of a result of {@link #series}. */
  public Moments momentsOf(double[] legendre) {
    double mass = 0;
    double momentum = 0;
    double square = 0;
    double quadrupole = 0;
    for (int i = 0; i < nodes.length; i++) {
      double speed = escapeSpeed * nodes[i];
      double shell = weights[i] * speed * speed;
      mass += shell * legendre[i * orders];
      momentum += shell * speed * legendre[i * orders + 1];
      square += shell * speed * speed * legendre[i * orders];
      quadrupole += shell * speed * speed * legendre[i * orders + 2];
    }
    double unit = 4 * Math.PI * escapeSpeed;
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
