package gravogyro.collision.slow;

import gravogyro.numerics.Simd;
import gravogyro.orbit.Splines;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The few cubic splines in X on which each family of slow modes lives. A family's equation holds at
 * one level near the middle of each spline.
 */
final class ModeShapes {
  /** Of each family. */
  static final int COUNT = 13;

  /** Where the families begin in a vector of all modes. */
  static final int THERMAL = 0;

  static final int SPIN = COUNT;
  static final int POTENTIAL = 2 * COUNT;

  static final int ALL = 3 * COUNT;
  static final int PADDED = Simd.pad(ALL);

  /** For each shape. */
  final int[] levels = new int[COUNT];

  /** As [level][shape]. */
  final double[][] atLevels;

  private final Splines coarse = new Splines(COUNT);
  private final double perPosition;

  ModeShapes(Splines fine) {
    perPosition = (double) coarse.elements() / fine.elements();
    atLevels = new double[fine.levels()][];
    Arrays.setAll(atLevels, level -> at(fine.levelPosition(level)));
    Arrays.setAll(
        levels,
        k -> (int) Math.round(coarse.greville(k) / coarse.elements() * (fine.levels() - 1)));
  }

  /** Every shape at a position on X. */
  double[] at(double position) {
    double[] values = new double[COUNT];
    coarse.values(perPosition * position, values, coarse.element(perPosition * position));
    return values;
  }

  /** The sum of the shapes times their amplitudes. */
  DoubleUnaryOperator sum(double[] amplitudes) {
    double[] values = new double[Splines.ORDER];
    return position -> {
      int first = coarse.values(perPosition * position, values, 0);
      double sum = 0;
      for (int a = 0; a < values.length; a++) {
        sum += values[a] * amplitudes[first + a];
      }
      return sum;
    };
  }
}
