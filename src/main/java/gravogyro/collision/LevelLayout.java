package gravogyro.collision;

import gravogyro.numerics.Simd;

/**
 * Where the results of one energy level lie. First comes what is tested with a spline's value: a
 * block of totals, and rows of {@code row} numbers. Then come the rows that are tested with its
 * slope.
 */
record LevelLayout(int components, int row) {
  static final int TOTALS = 0;
  static final int VOLUMES = TOTALS + Simd.BLOCK;

  /** The places in the block of totals. */
  static final int MASS = 0;

  static final int KINETIC = 1;
  static final int POTENTIAL = 2;
  static final int MOMENTUM = 3;
  static final int HEATING = 4;
  static final int DIFFUSION = 5;

  int stars(int component) {
    return VOLUMES + (1 + component) * row;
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
