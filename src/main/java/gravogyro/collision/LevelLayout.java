package gravogyro.collision;

import gravogyro.numerics.Simd;
import java.util.Arrays;

/**
 * Where the results of one energy level lie. First comes what is tested with a spline's value: the
 * totals, and rows of {@code row} numbers. Then come the rows that are tested with its slope.
 */
record LevelLayout(int components, int sources, int row) {
  static final int MASS = 0;
  static final int KINETIC = 1;
  static final int POTENTIAL = 2;
  static final int MOMENTUM = 3;

  /** One total for each component. */
  static final int NEGATIVE_MASS = 4;

  /** The totals of one source, counted from {@link #source}; the last is one for each component. */
  static final int SOURCE_MASS = 0;

  static final int SOURCE_ENERGY = 1;
  static final int SOURCE_MOMENTUM = 2;
  static final int SOURCE_COMPONENTS = 3;

  int source(int number) {
    return NEGATIVE_MASS + components + number * (SOURCE_COMPONENTS + components);
  }

  double[] totalsOf(int source, double[] all) {
    return Arrays.copyOfRange(all, source(source), source(source + 1));
  }

  int volumes() {
    return Simd.pad(source(sources));
  }

  int stars(int component) {
    return volumes() + (1 + component) * row;
  }

  int fluxY(int component) {
    return stars(components + component);
  }

  int fluxX(int component) {
    return fluxY(components + component);
  }

  int width() {
    return fluxX(components);
  }
}
