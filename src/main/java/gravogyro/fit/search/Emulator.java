package gravogyro.fit.search;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Matrices;
import gravogyro.numerics.Simd;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Interpolates arrays between scattered places in the unit cube, as the mean of a Gaussian process:
 *
 * <pre>  y(x) = Σ_j c_j k(x, x_j),      Σ_j K_ij c_j = y_i</pre>
 */
final class Emulator {
  /** So many columns of the coefficients stay in the cache while they serve all places. */
  private static final int PANEL = Simd.pad(64);

  private final List<double[]> places;
  private final Kernel kernel;
  private final int length;
  private final int width;
  private final double[] coefficients;

  Emulator(List<double[]> places, List<double[]> values, Kernel kernel) {
    this.places = places;
    this.kernel = kernel;
    length = values.get(0).length;
    width = Simd.pad(length);
    coefficients = new double[places.size() * width];
    double[][] inverse = Matrices.solve(kernel.among(places), values.toArray(double[][]::new));
    for (int j = 0; j < places.size(); j++) {
      System.arraycopy(inverse[j], 0, coefficients, j * width, length);
    }
  }

  /** Most accurate near the first places. */
  static Emulator tuned(List<double[]> places, List<double[]> values) {
    return new Emulator(places, values, CrossValidation.kernel(places, values));
  }

  static int fewestPlaces(int dimensions) {
    return 2 * dimensions + 1;
  }

  /** Many places at once cost far less than one at a time. */
  List<double[]> at(List<double[]> wanted) {
    int depth = places.size();
    double[] weights = new double[wanted.size() * depth];
    Arrays.setAll(weights, i -> kernel.between(wanted.get(i / depth), places.get(i % depth)));
    double[] values = new double[wanted.size() * width];
    for (int first = 0; first < width; first += PANEL) {
      Dense.multiplyAdd(
          wanted.size(),
          Math.min(PANEL, width - first),
          depth,
          view(weights, depth),
          view(coefficients, first, width),
          view(values, first, width));
    }
    return IntStream.range(0, wanted.size())
        .mapToObj(i -> Arrays.copyOfRange(values, i * width, i * width + length))
        .toList();
  }
}
