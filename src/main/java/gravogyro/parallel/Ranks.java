package gravogyro.parallel;

import gravogyro.numerics.Quantity;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares out ranges of independent items. Every rank runs the same program; each item is computed
 * by one of one rank's {@link Workers}, and then passed to the ranks that need it. Nothing is
 * summed across either, so results do not depend on their numbers. All ranks must make the same
 * calls in the same order, and no task may throw, since the other ranks would not know.
 */
public final class Ranks {
  /** Work of fewer operations than this takes less time to repeat than to pass on. */
  private static final double WORTH_A_MESSAGE = 4e5;

  /** Some of the items. Several workers call it at once, unless each is supplied with its own. */
  @FunctionalInterface
  public interface Task {
    /** Puts the result of each item from {@code from} up to {@code to} at {@code item * width}. */
    void compute(int from, int to, double[] results);
  }

  /** One worker's work on one item at a time. */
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
  private final Workers workers;

  /** For each kind, the memory of its latest delivery. */
  private final Map<Delivery, double[]> inboxes = new EnumMap<>(Delivery.class);

  private final Map<Delivery, double[]> outboxes = new EnumMap<>(Delivery.class);

  /** The same for the workers' results of one item, so that garbage does not grow with them. */
  private final Map<Delivery, Queue<double[]>> itemResults = new EnumMap<>(Delivery.class);

  /** This rank alone, with a clock that nobody reads. */
  private final Ranks apart;

  public Ranks(Communicator communicator, Workers workers) {
    this(
        communicator,
        workers,
        CpuTrace.ifRequested(communicator.rank(), workers),
        new Ranks(Communicator.ALONE, workers, Optional.empty(), null));
  }

  private Ranks(
      Communicator communicator, Workers workers, Optional<CpuTrace> trace, @Nullable Ranks apart) {
    this.communicator = communicator;
    this.workers = workers;
    clock = new PhaseClock(communicator, trace);
    this.apart = apart == null ? this : apart;
  }

  /** One rank with one worker. */
  public static Ranks alone() {
    return new Ranks(Communicator.ALONE, new WorkerThreads(1), Optional.empty(), null);
  }

  public int rank() {
    return communicator.rank();
  }

  public int size() {
    return communicator.size();
  }

  /** Of this rank. */
  public int workers() {
    return workers.count();
  }

  /** These ranks, or for too little work each of them alone. */
  public Ranks forWork(double operations) {
    return operations < WORTH_A_MESSAGE ? apart : this;
  }

  /** Who computes which of some equally costly items. */
  public Shares shares(int items) {
    return Shares.equal(items, size());
  }

  /** Computes {@code width} numbers for each of {@code items} equally costly items, for all. */
  public double[] share(Phase phase, int items, int width, Task task) {
    return share(phase, shares(items), width, () -> task);
  }

  /** The same for any shares, and with a task for each worker. */
  public double[] share(Phase phase, Shares shares, int width, Supplier<Task> tasks) {
    double[] results = new double[Math.multiplyExact(shares.items(), width)];
    clock.startWork();
    workers.forEach(
        shares.first(rank()),
        shares.end(rank()),
        () -> {
          Task task = tasks.get();
          return (from, to) -> task.compute(from, to, results);
        });
    return gathered(phase, results, shares.inNumbers(width, results.length));
  }

  /**
   * Joins the pieces that the ranks hold of one array, which is cut into {@code shares}. Each gives
   * up its own.
   */
  public double[] join(Phase phase, Shares shares, double[] own) {
    clock.startWork();
    double[] all = size() == 1 ? own : new double[shares.items()];
    if (size() > 1) {
      System.arraycopy(own, 0, all, shares.first(rank()), shares.count(rank()));
    }
    return gathered(phase, all, shares);
  }

  /**
   * Computes {@code width} numbers for each item, and gives each rank only those that it needs. The
   * next delivery of the same kind overwrites them.
   */
  public ReceiveBuffer deliver(
      Delivery kind, Shares shares, int width, Needs needs, Supplier<ItemTask> tasks) {
    Span whole = new Span(0, width);
    SparseExchange exchange =
        new SparseExchange(
            shares,
            size() == 1 ? (rank, item) -> whole : needs,
            rank(),
            length -> reused(outboxes, kind, length),
            length -> reused(inboxes, kind, length));
    clock.startWork();
    Queue<double[]> spare = itemResults.getOrDefault(kind, new ConcurrentLinkedQueue<>());
    Queue<double[]> used = new ConcurrentLinkedQueue<>();
    workers.forEach(
        shares.first(rank()),
        shares.end(rank()),
        () -> {
          double[] old = spare.poll();
          double[] results = old != null && old.length == width ? old : new double[width];
          used.add(results);
          return packing(tasks.get(), results, exchange);
        });
    itemResults.put(kind, used);
    clock.endWork();
    ReceiveBuffer received = exchange.exchange(communicator);
    clock.endCollective(kind.phase, (long) shares.items() * width, exchange.traffic());
    return received;
  }

  /** Shares items among this rank's workers alone. Not collective. */
  public void locally(Phase phase, int items, Workers.Range range) {
    long started = System.nanoTime();
    workers.forEach(0, items, () -> range);
    clock.addLocalWork(phase, System.nanoTime() - started);
  }

  /** See {@link Workers#start}. Asking for the result joins the job. Not collective. */
  public <T> Supplier<T> start(Supplier<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Workers.Job job = workers.start(() -> result.complete(work.get()));
    return () -> {
      job.join();
      return result.join();
    };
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

  private double[] gathered(Phase phase, double[] results, Shares numbers) {
    clock.endWork();
    communicator.allGather(results, numbers.bounds());
    clock.endCollective(phase, results.length, Traffic.ofGather(numbers.bounds(), rank()));
    return results;
  }

  private static Workers.Range packing(ItemTask task, double[] results, SparseExchange exchange) {
    return (from, to) -> {
      for (int item = from; item < to; item++) {
        Arrays.fill(results, 0);
        task.compute(item, results);
        exchange.pack(item, results);
      }
    };
  }

  /** Lengths vary a little from one delivery to the next. */
  private static double[] reused(Map<Delivery, double[]> boxes, Delivery kind, int length) {
    return boxes.compute(
        kind,
        (unused, old) ->
            old != null && old.length >= length
                ? old
                : new double[old == null ? length : Math.addExact(length, length / 16)]);
  }
}
