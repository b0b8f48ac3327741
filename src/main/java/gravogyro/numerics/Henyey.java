package gravogyro.numerics;

import java.util.Arrays;

/**
 * Henyey's block elimination for a {@link BlockBand} matrix, kept for many right-hand sides.
 *
 * <p>Going down the diagonal, each pivot block P is inverted, the blocks B below it become the
 * multipliers −B P⁻¹, and these clear the pivot's column. Rows are exchanged only inside a pivot.
 */
public final class Henyey {
  private final BlockBand shape;
  private final double[] band;
  private final double[] inverses;
  private final double[] multipliers;
  private final int size;
  private final int padded;
  private final int wide;

  /** Factorises {@code band}, which it takes over. */
  public Henyey(BlockBand shape, double[] band) {
    this.shape = shape;
    this.band = band;
    size = shape.blockSize();
    padded = Simd.pad(size);
    wide = Simd.pad(shape.reach() * size);
    inverses = new double[shape.blocks() * size * padded];
    multipliers = new double[shape.blocks() * size * wide];
    int stride = shape.stride();
    GaussJordan inverter = new GaussJordan(size);
    for (int k = 0; k < shape.blocks(); k++) {
      inverter.negativeInverse(band, shape.start(k, k), stride, inverses, k * size * padded);
      int below = k * size * wide;
      Dense.multiplyAdd(
          size,
          wide,
          size,
          inverses,
          k * size * padded,
          padded,
          band,
          shape.start(k + 1, k),
          stride,
          multipliers,
          below,
          wide);
      for (int j = k + 1; j <= Math.min(k + shape.reach(), shape.blocks() - 1); j++) {
        Dense.multiplyAdd(
            size,
            wide,
            size,
            band,
            shape.start(k, j),
            stride,
            multipliers,
            below,
            wide,
            band,
            shape.start(k + 1, j),
            stride);
      }
    }
  }

  /** Solves for the first {@code blocks × blockSize} elements of {@code rightSide}. */
  public double[] solve(double[] rightSide) {
    int unknowns = shape.blocks() * size;
    // The margins take what the padded kernels write beyond either end.
    int margin = shape.reach() * size;
    double[] rest = new double[margin + unknowns + wide];
    System.arraycopy(rightSide, 0, rest, margin, unknowns);
    for (int k = 0; k < shape.blocks(); k++) {
      int at = margin + k * size;
      Dense.addRows(wide, size, rest, at, multipliers, k * size * wide, wide, rest, at + size);
    }
    double[] negative = new double[unknowns + padded];
    for (int k = shape.blocks() - 1; k >= 0; k--) {
      int at = k * size;
      Dense.addRows(padded, size, rest, margin + at, inverses, at * padded, padded, negative, at);
      Dense.addRows(
          wide,
          size,
          negative,
          at,
          band,
          shape.start(k - shape.reach(), k),
          shape.stride(),
          rest,
          at);
    }
    return Dense.scaled(-1, Arrays.copyOf(negative, unknowns));
  }
}
