package gravogyro.collision;

import static gravogyro.orbit.threeintegral.TensorSeries.TERMS;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.threeintegral.HarmonicAnalysis;
import gravogyro.orbit.threeintegral.TensorSeries;
import gravogyro.orbit.threeintegral.ThreeIntegralBasis;
import gravogyro.orbit.threeintegral.ThreeIntegralVelocities;
import java.util.Arrays;

/**
 * The {@link TensorSeries} of field stars with f = Σ a(v) H. Each part of their {@link
 * RosenbluthIntegrals} goes as v^q H, and its derivatives along the velocity bring down the whole
 * power l + q.
 */
final class HarmonicRosenbluth {
  private final ThreeIntegralBasis angular;
  private final int order;
  private final HarmonicAnalysis analysis;
  private final int speeds;
  private final int rows;
  private final int width;

  /**
   * From a to a coefficient, in units of the escape speed, as [l][term][Gauss speed, padded row].
   */
  private final double[][][] matrices;

  HarmonicRosenbluth(Basis basis, ThreeIntegralBasis angular, int order) {
    this.angular = angular;
    this.order = order;
    analysis = angular.analysis(order);
    width = angular.tensors(order).width();
    RosenbluthIntegrals integrals = new RosenbluthIntegrals(basis, order + 1, order);
    speeds = basis.speeds().size();
    rows = integrals.rows();
    matrices = new double[order + 1][TERMS][speeds * Simd.pad(rows)];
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

  /** Stores a row of the series for each speed; see {@link FieldTable.RowWriter}. */
  void coefficients(double[] scatterers, double[] draggers, double escape, double[] out, int at) {
    int count = analysis.harmonics().size();
    double[] column = new double[speeds];
    double[] byRow = new double[Simd.pad(rows)];
    for (int term = 0; term < TERMS * count; term++) {
      int l = analysis.harmonics().get(term / TERMS).l();
      boolean ofD = term % TERMS < TensorSeries.N;
      if (TensorSeries.counts(l, term % TERMS)) {
        double unit = ofD ? escape * escape : l % 2 == 0 ? 1 : escape;
        for (int i = 0; i < speeds; i++) {
          column[i] = unit * (ofD ? scatterers : draggers)[i * count + term / TERMS];
        }
        Arrays.fill(byRow, 0);
        Dense.addRows(
            byRow.length, speeds, column, 0, matrices[l][term % TERMS], 0, byRow.length, byRow, 0);
        for (int row = 0; row < rows; row++) {
          out[at + row * width + term] = byRow[row];
        }
      }
    }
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
      for (int term = 0; term < TERMS; term++) {
        matrices[l][term][speed * Simd.pad(rows) + row] += factors[term] * own[i];
      }
    }
  }
}
