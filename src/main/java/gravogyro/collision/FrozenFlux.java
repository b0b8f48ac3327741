package gravogyro.collision;

import gravogyro.collision.slow.StepMatrix;
import gravogyro.numerics.MatrixView;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Flux;
import java.util.List;

/**
 * All that fixes the matrix of an implicit step.
 *
 * @param lead the weight of the new state in the time derivative
 * @param coefficients the {@link GridFlux} of one level after another
 */
record FrozenFlux(
    double lead, double[] masses, double[] coefficients, List<GridFlux.WeightedRow> weightedRows) {

  StepMatrix forSlowModes(Basis basis) {
    return new StepMatrix(lead, MatrixView.view(coefficients, levelStride(basis)), excess(basis));
  }

  int levelStride(Basis basis) {
    return coefficients.length / basis.splines().levels();
  }

  boolean isLimited(Basis basis) {
    return levelStride(basis) > excessesAt(basis.angular());
  }

  /** Zero without limiters. */
  StepMatrix.Excess excess(Basis basis) {
    int stride = levelStride(basis);
    int at = excessesAt(basis.angular());
    return isLimited(basis) ? (level, c) -> coefficients[level * stride + at + c] : (level, c) -> 0;
  }

  /** Where any excesses lie among a level's coefficients. */
  private int excessesAt(AngularBasis angular) {
    return (Flux.count(angular) + weightedRows.size()) * angular.paddedStations();
  }
}
