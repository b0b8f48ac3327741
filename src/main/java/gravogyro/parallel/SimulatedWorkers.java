package gravogyro.parallel;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.Supplier;

/**
 * Stands in for more workers than the machine has cores. One thread does all the pieces, each with
 * the scratch of the worker that would have been free first, and keeps every worker's clock.
 */
final class SimulatedWorkers implements Workers {
  /** What it takes for another core to learn of a loop, or of its end. Assumed, not measured. */
  private static final long SIGNAL_NANOSECONDS = 1000;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

  /** When each worker falls free. The leader is the first. */
  private final long[] free;

  private long saved;

  SimulatedWorkers(int count) {
    free = new long[count];
  }

  @Override
  public int count() {
    return free.length;
  }

  @Override
  public void forEach(int first, int end, Supplier<Range> ranges) {
    long done = now();
    free[0] = done;
    for (int worker = 1; worker < free.length; worker++) {
      free[worker] = Math.max(free[worker], done + SIGNAL_NANOSECONDS);
    }
    Range[] own = new Range[free.length];
    long cpu = threads.getCurrentThreadCpuTime();
    for (int from = first, to; from < end; from = to) {
      to = from + Workers.piece(end - from, end - first, free.length);
      int worker = soonest(0);
      own[worker] = own[worker] == null ? ranges.get() : own[worker];
      own[worker].compute(from, to);
      long after = threads.getCurrentThreadCpuTime();
      free[worker] += after - cpu;
      cpu = after;
      done = Math.max(done, free[worker] + (worker == 0 ? 0 : SIGNAL_NANOSECONDS));
    }
    saved = cpu - done;
  }

  @Override
  public Job start(Runnable work) {
    if (free.length == 1) {
      return new WorkerThreads(1).start(work);
    }
    long begun = now();
    work.run();
    long length = now() - begun;
    saved += length;
    int worker = soonest(1);
    long done = Math.max(free[worker], begun) + length;
    free[worker] = done;
    return () -> saved -= Math.max(0, done - now());
  }

  @Override
  public long savedNanoseconds() {
    return saved;
  }

  @Override
  public void close() {}

  private long now() {
    return threads.getCurrentThreadCpuTime() - saved;
  }

  private int soonest(int from) {
    int soonest = from;
    for (int worker = from; worker < free.length; worker++) {
      soonest = free[worker] < free[soonest] ? worker : soonest;
    }
    return soonest;
  }
}
