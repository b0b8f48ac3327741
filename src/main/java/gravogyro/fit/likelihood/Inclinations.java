package gravogyro.fit.likelihood;

import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.numerics.Polynomials;
import java.util.OptionalDouble;

/**
 * The inclinations at which each model is projected: the one that is given, or a few between which
 * any other can be interpolated. A profile is smooth in cos² i, once a rotation along the line of
 * sight is divided by sin i and one on the sky by cos i.
 */
record Inclinations(OptionalDouble fixed) {
  private static final int NODES = 4;

  private static final double[] SQUARED_COSINES = Polynomials.chebyshevPoints(NODES);

  int count() {
    return fixed.isPresent() ? 1 : NODES;
  }

  /** For what hardly depends on it: the given one, or that of the mean cos² i. */
  double typical() {
    return fixed.orElseGet(() -> Math.toDegrees(StrictMath.acos(Math.sqrt(1.0 / 3))));
  }

  double degrees(int node) {
    return fixed.orElseGet(() -> Math.toDegrees(StrictMath.acos(Math.sqrt(SQUARED_COSINES[node]))));
  }

  /** What each node's profile counts for at an inclination with this cosine. */
  double[] weights(MeasuredQuantity quantity, double cosine) {
    if (fixed.isPresent()) {
      return new double[] {1};
    }
    double square = cosine * cosine;
    double[] weights = Polynomials.lagrange(SQUARED_COSINES, square);
    for (int node = 0; node < NODES; node++) {
      if (quantity == MeasuredQuantity.LOS_VELOCITY) {
        weights[node] *= Math.sqrt((1 - square) / (1 - SQUARED_COSINES[node]));
      } else if (quantity == MeasuredQuantity.PM_ROTATION) {
        weights[node] *= cosine / Math.sqrt(SQUARED_COSINES[node]);
      }
    }
    return weights;
  }
}
