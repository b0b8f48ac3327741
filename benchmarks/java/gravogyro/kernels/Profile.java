package gravogyro.kernels;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Polynomials;
import gravogyro.orbit.twointegral.TwoIntegralBasis;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * One method's orbit averages at one energy.
 *
 * @param weights the method's own rule for integrals over Y
 * @param values the averages at each Y, as [node][term]
 */
record Profile(double[] y, double[] weights, double[][] values) {
  /** The Legendre polynomials P_0 to P_4 serve as smooth test functions. */
  private static final int TESTS = 5;

  /** The program's averages of a level, each station's divided by the range of Jz it stands for. */
  static Profile of(AllLevels levels, int level) {
    TwoIntegralBasis angular = (TwoIntegralBasis) levels.cluster().basis().angular();
    double[] averages = levels.averager().average(level);
    double[] y = new double[angular.stations()];
    double[] weights = new double[y.length];
    double[][] values = new double[y.length][AreaQuadrature.TERMS];
    for (int q = 0; q < y.length; q++) {
      y[q] = angular.station(q);
      weights[q] = angular.stationWidth(q);
      double range = weights[q] * levels.cluster().grid().circularMomentum(level);
      for (int term = 0; term < AreaQuadrature.TERMS; term++) {
        values[q][term] = averages[term * angular.paddedStations() + q] / range;
      }
    }
    return new Profile(y, weights, values);
  }

  /** Averages at the paper's evenly spaced Y, with Simpson's rule on either side of the kink. */
  static Profile evenlySpaced(DoubleFunction<double[]> average) {
    int last = CellScan.MOMENTA - 1;
    double[] y = new double[last + 1];
    double[] weights = new double[y.length];
    Arrays.setAll(y, CellScan::y);
    Arrays.setAll(weights, node -> (node % last == 0 ? 1 : 2 + 2 * (node % 2)) * 2.0 / (3 * last));
    return new Profile(y, weights, new double[0][]).with(average);
  }

  /** Other averages at the same Y. */
  Profile with(DoubleFunction<double[]> average) {
    return new Profile(y, weights, Arrays.stream(y).mapToObj(average).toArray(double[][]::new));
  }

  /**
   * The squared error at each Y over the square of the exact value, both integrated over Y; mean of
   * the terms.
   */
  double pointwiseVariance(Profile exact) {
    double variance = 0;
    for (int term = 0; term < AreaQuadrature.TERMS; term++) {
      double error = 0;
      double size = 0;
      for (int node = 0; node < y.length; node++) {
        error += weights[node] * Math.pow(values[node][term] - exact.values[node][term], 2);
        size += weights[node] * Math.pow(exact.values[node][term], 2);
      }
      variance += error / size / AreaQuadrature.TERMS;
    }
    return variance;
  }

  /** The squared error of ∫ C P dY over the sum of their squares for all P; mean of the terms. */
  double integralVariance(Profile exact) {
    double variance = 0;
    for (int term = 0; term < AreaQuadrature.TERMS; term++) {
      double[] expected = exact.integrals(term);
      double[] error = integrals(term);
      Dense.addScaled(-1, expected, error);
      variance += Dense.dot(error, error) / Dense.dot(expected, expected) / AreaQuadrature.TERMS;
    }
    return variance;
  }

  private double[] integrals(int term) {
    double[] integrals = new double[TESTS];
    double[] legendre = new double[TESTS];
    for (int node = 0; node < y.length; node++) {
      Polynomials.legendre(y[node], legendre);
      Dense.addScaled(weights[node] * values[node][term], legendre, integrals);
    }
    return integrals;
  }
}
