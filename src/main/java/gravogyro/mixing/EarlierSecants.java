package gravogyro.mixing;

import gravogyro.numerics.Matrices;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What earlier, similar problems advise against a residual r. Their secants (Δr_i, Δg_i) get the
 * weights w that minimise
 *
 * <pre>  |r − Σ w_i Δr_i|² + Σ 3^age (a + b |Δg_i|²) w_i².</pre>
 *
 * The second sum is Tikhonov's penalty. It prefers recent secants, and holds back the slowest
 * modes, which magnify the residual up to a thousand times, and with it all that is not linear.
 */
final class EarlierSecants {
  /** a, b and the growth with age. They change only the number of iterations, and that weakly. */
  private static final double LEAST_PENALTY = 1e-4;

  private static final double PENALTY_PER_MOVE = 4e-6;
  private static final double AGEING = 3;

  private final Slices slices;
  private final Slices imageSlices;
  private final List<double[]> residuals;
  private final List<double[]> images;
  private final UnaryOperator<double[]> weights;

  /** Takes the newest set first. */
  EarlierSecants(List<Secants> sets, Slices slices, Slices imageSlices) {
    this.slices = slices;
    this.imageSlices = imageSlices;
    residuals = Secants.allResiduals(sets);
    images = sets.stream().flatMap(set -> set.images().stream()).toList();
    weights = images.isEmpty() ? UnaryOperator.identity() : Matrices.solver(normalEquations(sets));
  }

  /** Takes from x the change of g that goes with the best fit to a residual. Collective. */
  void correct(double[] residual, double[] x) {
    imageSlices.subtract(weights.apply(slices.dots(residual, residuals)), images, x);
  }

  private double[][] normalEquations(List<Secants> sets) {
    double[][] matrix = new double[images.size()][images.size()];
    double age = 1;
    int row = 0;
    for (Secants set : sets) {
      int older = row + set.images().size();
      for (int i = 0; row < older; i++, row++) {
        matrix[row][row] = 1 + age * (LEAST_PENALTY + PENALTY_PER_MOVE * set.squareMoves()[i]);
        for (int column = older; column < matrix.length; column++) {
          matrix[row][column] = set.overlaps()[i][column - older];
          matrix[column][row] = matrix[row][column];
        }
      }
      age *= AGEING;
    }
    return matrix;
  }
}
