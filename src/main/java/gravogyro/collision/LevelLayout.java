package gravogyro.collision;

import gravogyro.numerics.Simd;

/**
 * Where the results of one energy level lie. First comes what is tested with a spline's value: the
 * totals, and rows of {@code row} numbers. Then come the rows that are tested with its slope.
 */
record LevelLayout(int components, int row) {
  static final int MASS = 0;
  static final int KINETIC = 1;
  static final int POTENTIAL = 2;
  static final int MOMENTUM = 3;
  static final int HEATING = 4;
  static final int ESCAPING_MASS = 5;
  static final int ESCAPING_ENERGY = 6;
  static final int ESCAPING_MOMENTUM = 7;
  static final int DIFFUSION = 8;
  static final int ESCAPE = 9;

  /** The last totals, one for each component. */
  static final int NEGATIVE_MASS = 10;

  int volumes() {
    return Simd.pad(NEGATIVE_MASS + components);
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
