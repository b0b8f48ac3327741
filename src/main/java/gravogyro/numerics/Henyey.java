package gravogyro.numerics;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Elimination.Sides;
import java.util.Arrays;
import java.util.List;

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

  /** See {@link #newScratch}. */
  public static final class Scratch {
    private final List<Sides> ends;
    private final Sides middle;

    private Scratch(List<Sides> ends, Sides middle) {
      this.ends = ends;
      this.middle = middle;
    }
  }

  private final BlockBand shape;
  private final int size;

  /** The blocks that each end eliminates, and those between them. */
  private final int[] own;

  private final int between;

  /** The second counts its blocks backwards from the last. */
  private final Elimination[] ends = new Elimination[ENDS];

  private final Elimination middle;
  private final Scratch single;
  private boolean middleIsStale;

  public Henyey(BlockBand shape) {
    this.shape = shape;
    size = shape.blockSize();
    between = Math.min(shape.reach(), shape.blocks());
    own = new int[] {(shape.blocks() - between + 1) / 2, (shape.blocks() - between) / 2};
    Arrays.setAll(ends, end -> new Elimination(shape, own[end], between));
    middle = new Elimination(shape, between, 0);
    single = newScratch(1);
  }

  /** Room for solving with several right-hand sides. It serves any matrix of the same shape. */
  public Scratch newScratch(int rows) {
    return new Scratch(
        List.of(ends[0].newSides(rows), ends[1].newSides(rows)), middle.newSides(rows));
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
    double[] solution = Arrays.copyOf(rightSide, shape.blocks() * size);
    solve(view(solution, 0), single);
    return solution;
  }

  /** The same in place, for as many rows as the scratch has. */
  public void solve(MatrixView sides, Scratch scratch) {
    forward(0, sides, scratch);
    forward(1, sides, scratch);
    meet(scratch);
    backward(0, sides, scratch);
    backward(1, sides, scratch);
  }

  public void forward(int end, double[] rightSide) {
    forward(end, view(rightSide, 0), single);
  }

  public void meet() {
    meet(single);
  }

  /** Stores this end's part of the solution. */
  public void backward(int end, double[] solution) {
    backward(end, view(solution, 0), single);
  }

  private void forward(int end, MatrixView sides, Scratch scratch) {
    Sides half = scratch.ends.get(end);
    Arrays.fill(half.rest(), 0);
    for (int row = 0; row < half.rows(); row++) {
      int to = row * half.stride() + ends[end].margin;
      for (int k = 0; k < blocksOf(end); k++) {
        System.arraycopy(
            sides.values(),
            sides.index(row, block(end, k) * size),
            half.rest(),
            to + k * size,
            size);
      }
    }
    ends[end].forward(half);
  }

  private void meet(Scratch scratch) {
    if (middleIsStale) {
      middle.factorise(this::loadMiddle);
      middleIsStale = false;
    }
    Sides both = scratch.middle;
    Arrays.fill(both.rest(), 0);
    for (int end = 0; end < ENDS; end++) {
      Sides half = scratch.ends.get(end);
      for (int row = 0; row < both.rows(); row++) {
        for (int k = 0; k < between; k++) {
          int from = row * half.stride() + middle.margin + inEnd(end, k);
          int to = row * both.stride() + middle.margin + k * size;
          for (int i = 0; i < size; i++) {
            both.rest()[to + i] += half.rest()[from + i];
          }
        }
      }
    }
    middle.forward(both);
    Arrays.fill(both.negative(), 0);
    middle.backward(both);
  }

  private void backward(int end, MatrixView solutions, Scratch scratch) {
    Sides half = scratch.ends.get(end);
    Sides both = scratch.middle;
    Arrays.fill(half.negative(), 0);
    for (int row = 0; row < half.rows(); row++) {
      for (int k = 0; k < between; k++) {
        System.arraycopy(
            both.negative(),
            row * both.stride() + k * size,
            half.negative(),
            row * half.stride() + inEnd(end, k),
            size);
      }
    }
    ends[end].backward(half);
    for (int row = 0; row < half.rows(); row++) {
      for (int k = 0; k < blocksOf(end); k++) {
        int from = row * half.stride() + k * size;
        int to = solutions.index(row, block(end, k) * size);
        for (int i = 0; i < size; i++) {
          solutions.values()[to + i] = -half.negative()[from + i];
        }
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

  /** Where an end has one of the middle's blocks. */
  private int inEnd(int end, int k) {
    return (own[end] + (end == 0 ? k : between - 1 - k)) * size;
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
