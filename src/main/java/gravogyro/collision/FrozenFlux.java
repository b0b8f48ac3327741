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

    int stride = coefficients.length / basis.splines().levels();
    int excessesAt = excessesAt(basis.angular());
    return new StepMatrix(
        lead,
        MatrixView.view(coefficients, stride),
        (level, c) -> stride > excessesAt ? coefficients[level * stride + excessesAt + c] : 0);
  }

  /** Where any excesses lie among a level's coefficients. */
  int excessesAt(AngularBasis angular) {
    return (Flux.count(angular) + weightedRows.size()) * angular.paddedStations();
  }
}
