package gravogyro.numerics;

import static gravogyro.numerics.MatrixView.view;

import java.util.Arrays;

/**
 * Block elimination of the first columns of a {@link BlockBand} matrix. The {@code kept} columns
 * after them are only updated, which leaves the Schur complement.
 *
 * <p>Column by column, the multipliers of the columns before clear the blocks above the diagonal,
 * the pivot block P is inverted, and the blocks B below it become the multipliers −B P⁻¹. Rows are
 * exchanged only inside a pivot.
 */
final class Elimination {
  /** Some right-hand sides as they are reduced, and minus their solutions, with margins. */
  record Sides(int rows, int stride, double[] rest, double[] negative) {}

  /** Where the first block lies in {@link Sides#rest}. */
  final int margin;

  /** The kept columns, once the others are eliminated. */
  final double[][] kept;

  private final BlockBand shape;
  private final int own;
  private final int size;
  private final int padded;
  private final int wide;
  private final double[] scratch;
  private final GaussJordan inverter;
  private final double[] inverses;
  private final double[] multipliers;
  private final double[] aboveDiagonal;

  Elimination(BlockBand shape, int own, int kept) {
    this.shape = shape;
    this.own = own;
    size = shape.blockSize();
    padded = Simd.pad(size);
    wide = Simd.pad(shape.reach() * size);
    margin = shape.reach() * size;

    this.kept = new double[kept][shape.columnLength()];
    scratch = new double[shape.columnLength()];
    inverter = new GaussJordan(size);
    inverses = new double[own * size * padded];
    multipliers = new double[own * size * wide];
    aboveDiagonal = new double[(own + kept) * size * wide];
  }

  void factorise(Henyey.BlockColumns matrix) {
    for (int j = 0; j < own + kept.length; j++) {
      double[] column = j < own ? scratch : kept[j - own];
      Arrays.fill(column, 0);
      matrix.load(j, column);
      update(j, column);
      if (j < own) {
        pivot(j, column);
      }
    }
  }

  Sides newSides(int rows) {
    int stride = margin + (own + kept.length) * size + wide;
    return new Sides(rows, stride, new double[rows * stride], new double[rows * stride]);
  }

  /** Reduces the rest. */
  void forward(Sides x) {
    for (int k = 0; k < own; k++) {
      int at = margin + k * size;
      add(x, wide, x.rest, at, multipliers, k, x.rest, at + size);
    }
  }

  /** Completes the negative solutions, which must hold the kept blocks, and zeros before them. */
  void backward(Sides x) {
    for (int k = own + kept.length - 1; k >= 0; k--) {
      int at = k * size;
      if (k < own) {
        add(x, padded, x.rest, margin + at, inverses, k, x.negative, at);
      }
      add(x, wide, x.negative, at, aboveDiagonal, k, x.rest, at);
    }
  }

  /** Adds to each side one of its blocks, times the k-th of some factors. */
  private void add(
      Sides x, int width, double[] block, int from, double[] factors, int k, double[] sum, int to) {
    if (x.rows == 1) {
      Dense.addRows(width, size, block, from, factors, k * size * width, width, sum, to);
    } else {
      Dense.multiplyAdd(
          x.rows,
          width,
          size,
          view(block, from, x.stride),
          view(factors, k * size * width, width),
          view(sum, to, x.stride));
    }
  }

  private void update(int j, double[] column) {
    int stride = shape.stride();
    for (int k = Math.max(0, j - shape.reach()); k < Math.min(j, own); k++) {
      Dense.multiplyAdd(
          size,
          wide,
          size,
          view(column, shape.start(k, j), stride),
          view(multipliers, k * size * wide, wide),
          view(column, shape.start(k + 1, j), stride));
    }
    for (int i = 0; i < size; i++) {
      System.arraycopy(
          column, i * stride, aboveDiagonal, (j * size + i) * wide, shape.reach() * size);
    }
  }

  private void pivot(int j, double[] column) {
    int at = j * size * wide;
    inverter.negativeInverse(
        column, shape.start(j, j), shape.stride(), inverses, j * size * padded);
    Arrays.fill(multipliers, at, at + size * wide, 0);
    Dense.multiplyAdd(
        size,
        wide,
        size,
        view(inverses, j * size * padded, padded),
        view(column, shape.start(j + 1, j), shape.stride()),
        view(multipliers, at, wide));
  }
}
