package gravogyro.fit.search;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Matrices;
import java.util.List;
import org.hipparchus.util.MathArrays;

/**
 * Interpolates arrays between scattered places in the unit cube, by a cubic spline:
 *
 * <pre>  y(x) = Σ_j c_j |x − x_j|³ + p(x)        Σ_j c_j q(x_j) = 0 for every q of p's degree</pre>
 *
 * The polynomial p is quadratic once the places can bear it, and linear before. Nothing has to be
 * tuned, and the error falls wherever places are added.
 */
final class Emulator {
  /** Places closer than this are averaged, or the noise of their runs would pass for a slope. */
  private static final double SMOOTHING_LENGTH = 0.005;

  private final List<double[]> places;
  private final boolean quadratic;
  private final double[][] coefficients;

  /** There are at least {@link #fewestPlaces}. */
  Emulator(List<double[]> places, List<double[]> values) {
    this.places = places;
    int dimensions = places.get(0).length;
    quadratic = places.size() >= (dimensions + 1) * (dimensions + 2);
    int size = basis(places.get(0)).length;
    double[][] matrix = new double[size][size];
    double[][] sides = new double[size][values.get(0).length];
    for (int j = 0; j < places.size(); j++) {
      matrix[j] = basis(places.get(j));
      matrix[j][j] += SMOOTHING_LENGTH * SMOOTHING_LENGTH * SMOOTHING_LENGTH;
      for (int term = places.size(); term < size; term++) {
        matrix[term][j] = matrix[j][term];
      }
      sides[j] = values.get(j);
    }
    coefficients = Matrices.solve(matrix, sides);
  }

  static int fewestPlaces(int dimensions) {
    return 2 * dimensions + 1;
  }

  double[] at(double[] place) {
    double[] basis = basis(place);
    double[] values = new double[coefficients[0].length];
    for (int term = 0; term < basis.length; term++) {
      Dense.addScaled(basis[term], coefficients[term], values);
    }
    return values;
  }

  private double[] basis(double[] x) {
    int terms = quadratic ? (x.length + 1) * (x.length + 2) / 2 : x.length + 1;
    double[] basis = new double[places.size() + terms];
    int next = 0;
    for (double[] place : places) {
      double distance = MathArrays.distance(x, place);
      basis[next++] = distance * distance * distance;
    }
    basis[next++] = 1;
    for (int i = 0; i < x.length; i++) {
      basis[next++] = x[i];
      for (int j = 0; quadratic && j <= i; j++) {
        basis[next++] = x[i] * x[j];
      }
    }
    return basis;
  }
}
