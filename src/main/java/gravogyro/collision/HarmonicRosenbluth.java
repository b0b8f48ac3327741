package gravogyro.collision;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static gravogyro.orbit.threeintegral.TensorSeries.TERMS;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.threeintegral.Harmonic;
import gravogyro.orbit.threeintegral.TensorSeries;
import gravogyro.orbit.threeintegral.ThreeIntegralBasis;
import gravogyro.orbit.threeintegral.ThreeIntegralVelocities;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/**
 * The {@link TensorSeries} of field stars with f = Σ a(v) H. Each part of their {@link
 * RosenbluthIntegrals} goes as v^q H, and its derivatives along the velocity bring down the whole
 * power l + q.
 */
final class HarmonicRosenbluth {
  /** The rows that are found at a time. */
  private static final int ROWS = 4;

  private final ThreeIntegralBasis angular;
  private final int order;
  private final List<Harmonic> harmonics;
  private final int speeds;
  private final int rows;
  private final int width;

  /** From a to the coefficients, in units of the escape speed, as [row][Gauss speed][column]. */
  private final double[] matrices;

  HarmonicRosenbluth(Basis basis, ThreeIntegralBasis angular, int order) {
    this.angular = angular;
    this.order = order;
    harmonics = angular.harmonics(order);
    width = angular.tensors(order).width();
    RosenbluthIntegrals integrals = new RosenbluthIntegrals(basis, order + 1, order);
    speeds = basis.speeds().size();
    rows = integrals.rows();
    matrices = new double[rows * speeds * width];
    for (int i = 0; i < (order + 1) * speeds; i++) {
      prepare(integrals, i / speeds, i % speeds);
    }
  }

  int order() {
    return order;
  }

  LocalVelocities velocities(Cluster cluster) {
    return new ThreeIntegralVelocities(cluster, angular, order);
  }

  int rows() {
    return rows;
  }

  int rowWidth() {
    return width;
  }

  /** It stores a row of the series for each speed, and serves one thread. */
  FieldTable.RowWriter newWriter() {
    double[] series = new double[speeds * width];
    return (site, escape, scatterers, draggers, out, at) ->
        store(scatterers, draggers, escape, series, out, at);
  }

  private void store(
      double[] scatterers,
      double[] draggers,
      double escape,
      double[] series,
      double[] out,
      int at) {
    int count = harmonics.size();
    for (int k = 0; k < count; k++) {
      double unit = harmonics.get(k).l() % 2 == 0 ? 1 : escape;
      for (int i = 0, to = k * TERMS; i < speeds; i++, to += width) {
        for (int term = 0; term < TERMS; term++) {
          series[to + term] =
              term < TensorSeries.N
                  ? escape * escape * scatterers[i * count + k]
                  : unit * draggers[i * count + k];
        }
      }
    }
    for (int row = 0; row < rows; row += ROWS) {
      for (int column = 0; column < width; column += LANES) {
        storeSimd(series, Math.min(row, rows - ROWS), column, out, at);
      }
    }
  }

  /** One vector of columns in four rows. */
  private void storeSimd(double[] series, int row, int column, double[] out, int at) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    int plane = series.length;
    for (int i = column, from = row * plane + i; i < plane; i += width, from += width) {
      DoubleVector a = fromArray(SPECIES, series, i);
      s0 = a.fma(fromArray(SPECIES, matrices, from), s0);
      s1 = a.fma(fromArray(SPECIES, matrices, from + plane), s1);
      s2 = a.fma(fromArray(SPECIES, matrices, from + 2 * plane), s2);
      s3 = a.fma(fromArray(SPECIES, matrices, from + 3 * plane), s3);
    }
    int to = at + row * width + column;
    s0.intoArray(out, to);
    s1.intoArray(out, to + width);
    s2.intoArray(out, to + 2 * width);
    s3.intoArray(out, to + 3 * width);
  }

  /** Takes a = 1 at one of the Gauss speeds. */
  private void prepare(RosenbluthIntegrals integrals, int l, int speed) {
    double[] unit = new double[speeds];
    unit[speed] = 1;
    double[] own = integrals.newResult();
    integrals.store(unit, 0, l, own);
    for (int i = 0; i < rows * RosenbluthIntegrals.COUNT; i++) {
      int row = i / RosenbluthIntegrals.COUNT;
      RosenbluthIntegrals.Factors part =
          RosenbluthIntegrals.Factors.of(l, i % RosenbluthIntegrals.COUNT);
      int power = part.powerInG();
      double v = integrals.speed(row);
      double inH = part.inH() / (l % 2 == 0 ? v * v : v);
      double[] factors = new double[TERMS];
      factors[TensorSeries.P] = part.inG() * power * (power - 1);
      // For l = 0 there is no A to take back the l − 1.
      factors[TensorSeries.R] = part.inG() * (l == 0 ? power : power - 1);
      factors[TensorSeries.A] = part.inG();
      factors[TensorSeries.N] = inH * part.powerInH();
      factors[TensorSeries.B] = inH;
      for (int column = 0; column < TERMS * harmonics.size(); column++) {
        if (harmonics.get(column / TERMS).l() == l && TensorSeries.counts(l, column % TERMS)) {
          matrices[(row * speeds + speed) * width + column] += factors[column % TERMS] * own[i];
        }
      }
    }
  }
}
