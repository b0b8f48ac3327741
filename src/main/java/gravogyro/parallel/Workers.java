package gravogyro.parallel;

import java.util.function.Supplier;

/**
 * The threads of one rank, which share its memory. The rank's own thread leads: only it starts
 * loops and jobs, and it works along with the others. Any worker may join a job. No result may
 * depend on who does what.
 */
public interface Workers extends AutoCloseable {
  /** One worker's part in a loop, with any scratch of its own. */
  @FunctionalInterface
  interface Range {
    void compute(int from, int to);
  }

  /** Work that has been started in the background. */
  @FunctionalInterface
  interface Job {
    /** Does the work, or waits for whoever has begun it. */
    void join();
  }

  /** So many threads; or, while a run is traced, one that stands in for so many. */
  static Workers of(int count) {
    return CpuTrace.isRequested() ? new SimulatedWorkers(count) : new WorkerThreads(count);
  }

  int count();

  /**
   * Covers the items from {@code first} up to {@code end}. Each worker that joins in gets its own
   * range.
   */
  void forEach(int first, int end, Supplier<Range> ranges);

  /** Leaves work, which must start no loop, to whichever worker is idle first. */
  Job start(Runnable work);

  /** The time by which the leader's CPU time exceeds what real workers would have taken. */
  default long savedNanoseconds() {
    return 0;
  }

  @Override
  void close();

  /** How many items a worker takes next. Pieces shrink, so that all workers end together. */
  static int piece(int left, int items, int workers) {
    return workers == 1
        ? left
        : Math.min(left, 1 + Math.max(left / (4 * workers), items / (64 * workers)));
  }
}
