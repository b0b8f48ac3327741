package gravogyro.numerics;

import java.util.Arrays;

/**
 * Henyey's block elimination for a {@link BlockBand} matrix, kept for many right-hand sides.
 *
 * <p>It works from both ends towards a few blocks in the middle (a twisted factorisation). That
 * costs no more than from one end, and two threads can each take an <em>end</em>, 0 or 1. A solve
 * is {@link #forward} at both ends, {@link #meet}, and {@link #backward} at both.
 */
public final class Henyey {
  public static final int ENDS = 2;

  /** A matrix that is read one column of blocks at a time, by both ends at once. */
  @FunctionalInterface
  public interface BlockColumns {
    /** Stores a column, laid out as {@link BlockBand} says, in an array of zeros. */
    void load(int blockColumn, double[] column);
  }

  private final BlockBand shape;
  private final int size;

  /** The blocks that each end eliminates, and those between them. */
  private final int[] own;

  private final int between;

  /** The second counts its blocks backwards from the last. */
  private final Elimination[] ends = new Elimination[ENDS];

  private final Elimination middle;
  private boolean middleIsStale;

  public Henyey(BlockBand shape) {
    this.shape = shape;
    size = shape.blockSize();
    between = Math.min(shape.reach(), shape.blocks());
    own = new int[] {(shape.blocks() - between + 1) / 2, (shape.blocks() - between) / 2};
    Arrays.setAll(ends, end -> new Elimination(shape, own[end], between));
    middle = new Elimination(shape, between, 0);
  }

  /** Both ends, whose factors take the place of any earlier ones. */
  public Henyey factorise(BlockColumns matrix) {
    factorise(0, matrix);
    factorise(1, matrix);
    return this;
  }

  public void factorise(int end, BlockColumns matrix) {
    if (end == 0) {
      middleIsStale = true;
      ends[0].factorise(matrix);
    } else {
      double[] plain = new double[shape.columnLength()];
      ends[1].factorise((j, column) -> loadBackwards(matrix, j, plain, column));
    }
  }

  /** Solves for the first {@code blocks × blockSize} elements of {@code rightSide}. */
  public double[] solve(double[] rightSide) {
    double[] solution = new double[shape.blocks() * size];
    forward(0, rightSide);
    forward(1, rightSide);
    meet();
    backward(0, solution);
    backward(1, solution);
    return solution;
  }

  public void forward(int end, double[] rightSide) {
    Elimination half = ends[end];
    Arrays.fill(half.rest, 0);
    for (int k = 0; k < blocksOf(end); k++) {
      System.arraycopy(rightSide, block(end, k) * size, half.rest, half.margin + k * size, size);
    }
    half.forward();
  }

  public void meet() {
    if (middleIsStale) {
      middle.factorise(this::loadMiddle);
      middleIsStale = false;
    }
    Arrays.fill(middle.rest, 0);
    for (int i = 0; i < ENDS * between * size; i++) {
      Elimination half = ends[i % ENDS];
      middle.rest[middle.margin + i / ENDS] += half.rest[half.margin + inEnd(i % ENDS, i / ENDS)];
    }
    middle.forward();
    Arrays.fill(middle.negative, 0);
    middle.backward();
  }

  /** Stores this end's part of the solution. */
  public void backward(int end, double[] solution) {
    Elimination half = ends[end];
    Arrays.fill(half.negative, 0);
    for (int i = 0; i < between * size; i++) {
      half.negative[inEnd(end, i)] = middle.negative[i];
    }
    half.backward();
    for (int k = 0; k < blocksOf(end); k++) {
      for (int i = 0, at = block(end, k) * size; i < size; i++) {
        solution[at + i] = -half.negative[k * size + i];
      }
    }
  }

  /** The middle's own equations go with the first end. */
  private int blocksOf(int end) {
    return own[end] + (end == 0 ? between : 0);
  }

  private int block(int end, int k) {
    return end == 0 ? k : shape.blocks() - 1 - k;
  }

  /** Where an end has one of the middle's unknowns. */
  private int inEnd(int end, int i) {
    return (own[end] + (end == 0 ? i / size : between - 1 - i / size)) * size + i % size;
  }

  private void loadBackwards(BlockColumns matrix, int j, double[] plain, double[] column) {
    Arrays.fill(plain, 0);
    matrix.load(block(1, j), plain);
    int last = j < own[1] ? j + shape.reach() : own[1] - 1;
    for (int k = Math.max(0, j - shape.reach()); k <= last; k++) {
      int from = shape.start(block(1, k), block(1, j));
      for (int row = 0; row < column.length; row += shape.stride()) {
        System.arraycopy(plain, from + row, column, shape.start(k, j) + row, size);
      }
    }
  }

  private void loadMiddle(int j, double[] column) {
    int last = between - 1;
    for (int k = 0; k < between; k++) {
      addBlock(ends[0].kept[j], shape.start(k, j), column, shape.start(k, j));
      addBlock(ends[1].kept[last - j], shape.start(last - k, last - j), column, shape.start(k, j));
    }
  }

  private void addBlock(double[] source, int from, double[] target, int to) {
    int stride = shape.stride();
    for (int row = 0; row < size * stride; row += stride) {
      for (int i = 0; i < size; i++) {
        target[to + row + i] += source[from + row + i];
      }
    }
  }
}
