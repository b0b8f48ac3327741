package gravogyro.fit.search;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Matrices;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses the {@link Kernel} with which the best models follow best from the others. With the
 * inverse K⁻¹ of the covariances, model i is missed by (K⁻¹y)_i/K⁻¹_ii when it is left out.
 */
final class CrossValidation {
  /** So many models take part, and so many of them are left out in turn. */
  private static final int TAKEN = 140;

  private static final int TESTED = 60;

  /** The logarithms of the usual length and noise, and how far they may stray. */
  private static final double LENGTH = 0.5;

  private static final double NOISE = -15;
  private static final double LEEWAY = 3.5;

  /** The logarithm of the noise moves so many times as far as that of a length. */
  private static final double NOISE_PACE = 2.5;

  private static final double[] STRIDES = {1, 1, 1, 0.5, 0.5};

  private final List<double[]> places;
  private final int tested;

  /** The products of the models' values, each in units of its spread among the tested. */
  private final double[][] products;

  private CrossValidation(List<double[]> places, List<double[]> values) {
    this.places = places;
    tested = Math.min(TESTED, places.size());
    double[] mean = new double[values.get(0).length];
    values.subList(0, tested).forEach(one -> Dense.addScaled(1.0 / tested, one, mean));
    double[][] deviations = values.stream().map(double[]::clone).toArray(double[][]::new);
    double[] spread = new double[mean.length];
    for (int i = 0; i < deviations.length; i++) {
      Dense.addScaled(-1, mean, deviations[i]);
      for (int k = 0; i < tested && k < mean.length; k++) {
        spread[k] += deviations[i][k] * deviations[i][k];
      }
    }
    // What hardly varies, such as a profile at its edge, is not magnified.
    double least = 1e-2 * Dense.sum(spread) / spread.length + Double.MIN_NORMAL;
    Arrays.setAll(spread, k -> Math.sqrt(spread[k] + least));
    products = new double[deviations.length][deviations.length];
    for (int i = 0; i < deviations.length; i++) {
      Dense.divide(deviations[i], spread);
      for (int j = 0; j <= i; j++) {
        products[i][j] = Dense.dot(deviations[i], deviations[j]);
        products[j][i] = products[i][j];
      }
    }
  }

  /** The best models come first. */
  static Kernel kernel(List<double[]> places, List<double[]> values) {
    int taken = Math.min(TAKEN, places.size());
    return new CrossValidation(places.subList(0, taken), values.subList(0, taken)).descend();
  }

  /** Along one coordinate at a time. The last is that of the noise. */
  private Kernel descend() {
    double[] best = new double[places.get(0).length + 1];
    double least = error(best);
    for (double stride : STRIDES) {
      for (int i = 0; i < best.length; i++) {
        for (double move : new double[] {stride, -stride}) {
          double[] tried = best.clone();
          tried[i] += move;
          double error = Math.abs(tried[i]) > LEEWAY ? least : error(tried);
          if (error < least) {
            least = error;
            best = tried;
            break;
          }
        }
      }
    }
    return kernelAt(best);
  }

  private static Kernel kernelAt(double[] strays) {
    int keys = strays.length - 1;
    return new Kernel(
        Arrays.stream(strays, 0, keys).map(stray -> StrictMath.exp(LENGTH + stray)).toArray(),
        StrictMath.exp(NOISE + NOISE_PACE * strays[keys]));
  }

  /** Logarithms let no wild model decide. A prior keeps a few models from leading far astray. */
  private double error(double[] strays) {
    double[][] inverse = Matrices.inverse(kernelAt(strays).among(places));
    double sum = Dense.dot(strays, strays) / LEEWAY;
    for (int i = 0; i < tested; i++) {
      double[] weights = Dense.scaled(1 / inverse[i][i], inverse[i]);
      double square = 0;
      for (int j = 0; j < weights.length; j++) {
        square += weights[j] * Dense.dot(products[j], weights);
      }
      sum += StrictMath.log(Math.abs(square) + Double.MIN_NORMAL);
    }
    return sum;
  }
}
