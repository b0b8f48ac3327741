package gravogyro.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Workers that take items as they fall free. An iteration has dozens of loops, some of which last
 * only microseconds. So unlike the JDK's pools, an idle worker stays awake for a while.
 */
final class WorkerThreads implements Workers {
  private static final long AWAKE_NANOSECONDS = 2_000_000;

  /** After so many turns of waiting, a thread offers its core to others, such as the compiler. */
  private static final int SPINS = 64;

  private final int count;
  private final long awake;
  private final List<Thread> helpers = new ArrayList<>();
  private final Queue<Job> jobs = new ConcurrentLinkedQueue<>();
  private final AtomicInteger asleep = new AtomicInteger();
  private volatile @Nullable Loop current;
  private volatile boolean closed;

  WorkerThreads(int count) {
    this.count = count;
    awake =
        count > 1 && count <= Runtime.getRuntime().availableProcessors() ? AWAKE_NANOSECONDS : 0;
    for (int i = 1; i < count; i++) {
      helpers.add(Daemons.named("worker-" + i).newThread(this::help));
    }
    helpers.forEach(Thread::start);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public void forEach(int first, int end, Supplier<Range> ranges) {
    if (count == 1 || end - first <= 1) {
      if (end > first) {
        ranges.get().compute(first, end);
      }
      return;
    }
    Loop loop = new Loop(first, end, ranges);
    current = loop;
    wake();
    loop.work();
    for (int turn = 1; loop.unfinished.get() > 0; turn++) {
      pause(turn);
    }
    current = null;
    rethrow(loop.failure);
  }

  @Override
  public Job start(Runnable work) {
    AtomicBoolean begun = new AtomicBoolean();
    CompletableFuture<@Nullable Throwable> outcome = new CompletableFuture<>();
    Job attempt =
        () -> {
          if (!begun.getAndSet(true)) {
            outcome.complete(failureOf(work));
          }
        };
    if (count > 1) {
      jobs.add(attempt);
      wake();
    }
    return () -> {
      attempt.join();
      rethrow(outcome.join());
    };
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  /** Loops come first, since the leader waits for them. Jobs fill the gaps between them. */
  private void help() {
    long idleSince = System.nanoTime();
    for (int turn = 1; !closed; turn++) {
      if (findWork()) {
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < awake) {
        pause(turn);
      } else {
        asleep.incrementAndGet();
        Loop loop = current;
        if (jobs.isEmpty() && (loop == null || !loop.isOpen())) {
          LockSupport.park();
        }
        asleep.decrementAndGet();
      }
    }
  }

  private boolean findWork() {
    Loop loop = current;
    if (loop != null && loop.isOpen()) {
      loop.work();
      return true;
    }
    Job job = jobs.poll();
    if (job != null) {
      job.join();
    }
    return job != null;
  }

  private void wake() {
    if (asleep.get() > 0) {
      helpers.forEach(LockSupport::unpark);
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Nothing but speed depends on it.
  private static void pause(int turn) {
    if (turn % SPINS == 0) {
      Thread.yield();
    } else {
      Thread.onSpinWait();
    }
  }

  private static @Nullable Throwable failureOf(Runnable work) {
    try {
      work.run();
      return null;
    } catch (RuntimeException | Error failure) {
      return failure;
    }
  }

  private static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private final class Loop {
    private final int items;
    private final int end;
    private final Supplier<Range> ranges;
    private final AtomicInteger next;
    private final AtomicInteger unfinished;
    private volatile @Nullable Throwable failure;

    Loop(int first, int end, Supplier<Range> ranges) {
      items = end - first;
      this.end = end;
      this.ranges = ranges;
      next = new AtomicInteger(first);
      unfinished = new AtomicInteger(items);
    }

    boolean isOpen() {
      return next.get() < end;
    }

    void work() {
      Range range = null;
      for (int from = next.get(); from < end; from = next.get()) {
        int to = from + Workers.piece(end - from, items, count);
        if (next.compareAndSet(from, to)) {
          try {
            range = range == null ? ranges.get() : range;
            range.compute(from, to);
          } catch (RuntimeException | Error thrown) {
            failure = thrown;
          }
          unfinished.addAndGet(from - to);
        }
      }
    }
  }
}
