package gravogyro.parallel;

import gravogyro.numerics.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Shares out ranges of independent items. Every rank runs the same program on the same state; each
 * item is computed by one rank and then passed to those that need it. Nothing is summed across
 * ranks, so results do not depend on their number. All ranks must make the same calls in the same
 * order.
 */
public final class Ranks {
  /** One rank's part of the work. It must not throw, since the other ranks would not know. */
  @FunctionalInterface
  public interface Task {
    /** Puts the result of each item from {@code from} up to {@code to} at {@code item * width}. */
    void compute(int from, int to, double[] results);
  }

  /**
   * The {@code count} equally costly items of a later phase. Each reads the results from {@code
   * first} up to {@code end}, and neither falls from one item to the next.
   */
  public record Readers(int count, IntUnaryOperator first, IntUnaryOperator end) {}

  /** One rank's stretch of some results. An item's lie at {@code offset + item * width}. */
  public record Window(double[] values, int offset) {}

  /** A {@link Task} whose results go into a window. */
  @FunctionalInterface
  public interface WindowTask {
    void compute(int from, int to, Window results);
  }

  private final Communicator communicator;
  private final PhaseClock clock;

  public Ranks(Communicator communicator) {
    this.communicator = communicator;
    clock = new PhaseClock(communicator);
  }

  public static Ranks alone() {
    return new Ranks(Communicator.ALONE);
  }

  public int rank() {
    return communicator.rank();
  }

  public int size() {
    return communicator.size();
  }

  /** Computes {@code width} numbers for each of {@code items} equally costly items. */
  public double[] share(Phase phase, int items, int width, Task task) {
    return share(phase, items, width, item -> 1, task);
  }

  public double[] share(Phase phase, int items, int width, IntToDoubleFunction cost, Task task) {
    int[] shares = Partition.bounds(items, cost, size());
    double[] results = new double[Math.multiplyExact(items, width)];
    long start = System.nanoTime();
    task.compute(shares[rank()], shares[rank() + 1], results);
    long computed = System.nanoTime();
    communicator.allGather(results, places(shares, 0, width));
    clock.record(phase, computed - start, System.nanoTime() - computed, results.length);
    return results;
  }

  /**
   * Shares out equally costly items, but gives each rank only its own and those that its {@code
   * readers} read.
   */
  public Window shareFor(Readers readers, Phase phase, int items, int width, WindowTask task) {
    int[] shares = Partition.bounds(items, item -> 1, size());
    int[] later = Partition.bounds(readers.count, item -> 1, size());
    int[] from = new int[size()];
    int[] to = new int[size()];
    for (int rank = 0; rank < size(); rank++) {
      boolean reads = later[rank] < later[rank + 1];
      from[rank] = reads ? readers.first.applyAsInt(later[rank]) : shares[rank];
      to[rank] = reads ? readers.end.applyAsInt(later[rank + 1] - 1) : shares[rank];
    }
    int first = Math.min(shares[rank()], from[rank()]);
    int end = Math.max(shares[rank() + 1], to[rank()]);
    int length = Math.multiplyExact(items, width);
    Window results = new Window(new double[(end - first) * width], -first * width);
    long start = System.nanoTime();
    task.compute(shares[rank()], shares[rank() + 1], results);
    long computed = System.nanoTime();
    int[] sentBounds = new int[size() + 1];
    int[] bounds = new int[size() + 1];
    for (int rank = 0; rank < size(); rank++) {
      int count = Math.min(shares[rank() + 1], to[rank]) - Math.max(shares[rank()], from[rank]);
      sentBounds[rank + 1] = sentBounds[rank] + (rank == rank() ? 0 : Math.max(0, count) * width);
    }
    Arrays.setAll(
        bounds, r -> (Math.max(from[rank()], Math.min(shares[r], to[rank()])) - first) * width);
    double[] sent = new double[sentBounds[size()]];
    for (int rank = 0; rank < size(); rank++) {
      int count = sentBounds[rank + 1] - sentBounds[rank];
      if (count > 0) {
        int at = (Math.max(shares[rank()], from[rank]) - first) * width;
        System.arraycopy(results.values, at, sent, sentBounds[rank], count);
      }
    }
    communicator.allToAll(sent, sentBounds, results.values, bounds);
    clock.record(phase, computed - start, System.nanoTime() - computed, length);
    return results;
  }

  /** Where items lie in an array that starts with the item {@code first}. */
  private static int[] places(int[] items, int first, int width) {
    int[] places = new int[items.length];
    Arrays.setAll(places, i -> (items[i] - first) * width);
    return places;
  }

  /** Rank 0's values, on every rank. */
  public double[] fromRoot(double... values) {
    double[] result = values.clone();
    int[] bounds = new int[size() + 1];
    Arrays.fill(bounds, 1, bounds.length, values.length);
    communicator.allGather(result, bounds);
    return result;
  }

  /** Every rank's value, in order of rank. */
  public double[] fromEach(double value) {
    double[] values = new double[size()];
    values[rank()] = value;
    communicator.allGather(values, IntStream.rangeClosed(0, size()).toArray());
    return values;
  }

  /** Where the time has gone since this object was made. */
  public List<Quantity> timings() {
    return clock.timings();
  }
}
