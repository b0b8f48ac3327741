package gravogyro.numerics;

import static gravogyro.numerics.MatrixView.view;

import java.util.Arrays;

/**
 * Henyey's block elimination for a {@link BlockBand} matrix, kept for many right-hand sides.
 *
 * <p>Column by column, the multipliers of the columns before clear the blocks above the diagonal,
 * the pivot block P is inverted, and the blocks B below it become the multipliers −B P⁻¹. Rows are
 * exchanged only inside a pivot. The elimination can be done a few columns at a time.
 */
public final class Henyey {
  /** A matrix that is read one column of blocks at a time. */
  @FunctionalInterface
  public interface Columns {
    /** Stores a column, laid out as {@link BlockBand} says, in an array of zeros. */
    void load(int blockColumn, double[] column);
  }

  private static final Columns NO_MATRIX = (blockColumn, column) -> {};

  private final BlockBand shape;
  private final int size;
  private final int padded;
  private final int wide;
  private final double[] column;
  private final GaussJordan inverter;
  private final double[] inverses;
  private final double[] multipliers;
  private final double[] aboveDiagonal;
  private Columns matrix = NO_MATRIX;
  private int eliminated;

  public Henyey(BlockBand shape) {
    this.shape = shape;
    size = shape.blockSize();
    padded = Simd.pad(size);
    wide = Simd.pad(shape.reach() * size);
    column = new double[shape.columnLength()];
    inverter = new GaussJordan(size);
    inverses = new double[shape.blocks() * size * padded];
    multipliers = new double[shape.blocks() * size * wide];
    aboveDiagonal = new double[multipliers.length];
  }

  /** Turns to another matrix, whose factors take the place of any earlier ones. */
  public Henyey begin(Columns next) {
    matrix = next;
    eliminated = 0;
    return this;
  }

  /** Eliminates so many more columns, or all that are left. */
  public void eliminate(int columns) {
    int end = Math.min(eliminated + columns, shape.blocks());
    for (; eliminated < end; eliminated++) {
      Arrays.fill(column, 0);
      matrix.load(eliminated, column);
      eliminateColumn(eliminated);
    }
    if (columnsLeft() == 0) {
      matrix = NO_MATRIX;
    }
  }

  public int columnsLeft() {
    return shape.blocks() - eliminated;
  }

  /** Solves for the first {@code blocks × blockSize} elements of {@code rightSide}. */
  public double[] solve(double[] rightSide) {
    eliminate(columnsLeft());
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
      Dense.addRows(wide, size, negative, at, aboveDiagonal, at * wide, wide, rest, at);
    }
    return Dense.scaled(-1, Arrays.copyOf(negative, unknowns));
  }

  private void eliminateColumn(int j) {
    int stride = shape.stride();
    for (int k = Math.max(0, j - shape.reach()); k < j; k++) {
      Dense.multiplyAdd(
          size,
          wide,
          size,
          view(column, shape.start(k, j), stride),
          view(multipliers, k * size * wide, wide),
          view(column, shape.start(k + 1, j), stride));
    }
    int own = j * size * wide;
    for (int i = 0; i < size; i++) {
      System.arraycopy(column, i * stride, aboveDiagonal, own + i * wide, shape.reach() * size);
    }
    inverter.negativeInverse(column, shape.start(j, j), stride, inverses, j * size * padded);
    Arrays.fill(multipliers, own, own + size * wide, 0);
    Dense.multiplyAdd(
        size,
        wide,
        size,
        view(inverses, j * size * padded, padded),
        view(column, shape.start(j + 1, j), stride),
        view(multipliers, own, wide));
  }
}
