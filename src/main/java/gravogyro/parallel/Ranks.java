package gravogyro.parallel;

import gravogyro.numerics.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shares out ranges of independent items. Every rank runs the same program; each item is computed
 * by one rank and then passed to those that need it. Nothing is summed across ranks, so results do
 * not depend on their number. All ranks must make the same calls in the same order, and no task may
 * throw, since the other ranks would not know.
 */
public final class Ranks {
  /** Work of fewer operations than this takes less time to repeat than to pass on. */
  private static final double WORTH_A_MESSAGE = 4e5;

  /** One rank's part of the work. */
  @FunctionalInterface
  public interface Task {
    /** Puts the result of each item from {@code from} up to {@code to} at {@code item * width}. */
    void compute(int from, int to, double[] results);
  }

  /** The work on one item. */
  @FunctionalInterface
  public interface ItemTask {
    /** Puts the item's results at the start of an array of zeros. */
    void compute(int item, double[] results);
  }

  /** Which of an item's results a rank reads. */
  @FunctionalInterface
  public interface Needs {
    Span of(int rank, int item);
  }

  private final Communicator communicator;
  private final PhaseClock clock;
  private final Map<Phase, double[]> otherWork;

  /** This rank alone, with a clock that nobody reads. */
  private final Ranks apart;

  public Ranks(Communicator communicator) {
    this(
        communicator,
        new PhaseClock(communicator, CpuTrace.ifRequested(communicator.rank())),
        Map.of(),
        alone());
  }

  private Ranks(
      Communicator communicator,
      PhaseClock clock,
      Map<Phase, double[]> otherWork,
      @Nullable Ranks apart) {
    this.communicator = communicator;
    this.clock = clock;
    this.otherWork = otherWork;
    this.apart = apart == null ? this : apart;
  }

  public static Ranks alone() {
    return new Ranks(
        Communicator.ALONE, new PhaseClock(Communicator.ALONE, Optional.empty()), Map.of(), null);
  }

  public int rank() {
    return communicator.rank();
  }

  public int size() {
    return communicator.size();
  }

  /** These ranks, or for too little work each of them alone. */
  public Ranks forWork(double operations) {
    return operations < WORTH_A_MESSAGE ? apart : this;
  }

  /** These ranks, when each has other work to do during a phase, counted in that phase's items. */
  public Ranks busyDuring(Phase phase, double[] items) {
    return new Ranks(communicator, clock, Map.of(phase, items), apart);
  }

  /** Who computes which of a phase's equally costly items. */
  public Shares shares(Phase phase, int items) {
    double[] other = otherWork.get(phase);
    return other == null ? Shares.equal(items, size()) : Shares.besides(other, items);
  }

  /** Computes {@code width} numbers for each of {@code items} equally costly items, for all. */
  public double[] share(Phase phase, int items, int width, Task task) {
    return share(phase, shares(phase, items), width, task);
  }

  public double[] share(Phase phase, Shares shares, int width, Task task) {
    double[] results = new double[Math.multiplyExact(shares.items(), width)];
    int[] bounds = shares.inNumbers(width, results.length).bounds();
    clock.startWork();
    task.compute(shares.first(rank()), shares.end(rank()), results);
    clock.endWork();
    communicator.allGather(results, bounds);
    clock.endCollective(phase, results.length, Traffic.ofGather(bounds, rank()));
    return results;
  }

  /** Joins the pieces that the ranks hold of one array, which is cut into {@code shares}. */
  public double[] join(Phase phase, Shares shares, double[] own) {
    return share(
        phase, shares, 1, (from, to, all) -> System.arraycopy(own, 0, all, from, to - from));
  }

  /** Computes {@code width} numbers for each item, and gives each rank only those that it needs. */
  public ReceiveBuffer deliver(Phase phase, Shares shares, int width, Needs needs, ItemTask task) {
    SparseExchange exchange = new SparseExchange(shares, needs, rank());
    clock.startWork();
    double[] results = new double[width];
    for (int item = shares.first(rank()); item < shares.end(rank()); item++) {
      Arrays.fill(results, 0);
      task.compute(item, results);
      exchange.pack(item, results);
    }
    clock.endWork();
    ReceiveBuffer received = exchange.exchange(communicator);
    clock.endCollective(phase, (long) shares.items() * width, exchange.traffic());
    return received;
  }

  /** Rank 0's values, on every rank. */
  public double[] fromRoot(double... values) {
    return join(
        Phase.CONTROL, Shares.equal(1, size()).inNumbers(values.length, values.length), values);
  }

  /** Every rank's value, in order of rank. */
  public double[] fromEach(double value) {
    return join(Phase.CONTROL, Shares.equal(size(), size()), new double[] {value});
  }

  /** Where the time has gone since these ranks were made. */
  public List<Quantity> timings() {
    return clock.timings();
  }
}
