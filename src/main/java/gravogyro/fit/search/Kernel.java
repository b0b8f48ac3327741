package gravogyro.fit.search;

import java.util.Arrays;
import java.util.List;

/**
 * How alike two models are expected to be: Matérn's covariance of order 5/2,
 *
 * <pre>  k = (1 + r + r²/3) e^(−r),      r² = Σ ((x_i − x′_i)/ℓ_i)²,</pre>
 *
 * and a constant, which leaves the mean free.
 *
 * @param lengths ℓ, for each key
 * @param noise the variance that is each run's own, as its steps jump with its parameters
 */
record Kernel(double[] lengths, double noise) {
  private static final double CONSTANT = 10;

  static Kernel even(int dimensions, double length, double noise) {
    double[] lengths = new double[dimensions];
    Arrays.fill(lengths, length);
    return new Kernel(lengths, noise);
  }

  double between(double[] one, double[] other) {
    double square = 0;
    for (int i = 0; i < lengths.length; i++) {
      double apart = (one[i] - other[i]) / lengths[i];
      square += apart * apart;
    }
    double r = Math.sqrt(square);
    return CONSTANT + (1 + r + square / 3) * StrictMath.exp(-r);
  }

  double[][] among(List<double[]> places) {
    double[][] matrix = new double[places.size()][places.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = between(places.get(i), places.get(j));
        matrix[j][i] = matrix[i][j];
      }
      matrix[i][i] += noise;
    }
    return matrix;
  }
}
