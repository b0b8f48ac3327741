package gravogyro.parallel;

import gravogyro.numerics.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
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
    return run(phase, Partition.bounds(items, cost, size()), width, task, communicator::allGather);
  }

  /** Shares out equally costly items, but gives each rank only what its {@code readers} read. */
  public double[] shareFor(Readers readers, Phase phase, int items, int width, Task task) {
    int[] later = Partition.bounds(readers.count, item -> 1, size());
    int[] from = new int[size()];
    int[] to = new int[size()];
    for (int rank = 0; rank < size(); rank++) {
      if (later[rank] < later[rank + 1]) {
        from[rank] = width * readers.first.applyAsInt(later[rank]);
        to[rank] = width * readers.end.applyAsInt(later[rank + 1] - 1);
      }
    }
    return run(
        phase,
        Partition.bounds(items, item -> 1, size()),
        width,
        task,
        (results, bounds) -> communicator.gatherParts(results, bounds, from, to));
  }

  private double[] run(
      Phase phase, int[] shares, int width, Task task, BiConsumer<double[], int[]> gather) {
    double[] results = new double[Math.multiplyExact(shares[size()], width)];
    long start = System.nanoTime();
    task.compute(shares[rank()], shares[rank() + 1], results);
    long computed = System.nanoTime();
    Arrays.setAll(shares, rank -> shares[rank] * width);
    gather.accept(results, shares);
    clock.record(phase, computed - start, System.nanoTime() - computed, results.length);
    return results;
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
