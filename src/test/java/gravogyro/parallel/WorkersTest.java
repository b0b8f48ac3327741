package gravogyro.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Property(seed = "1", tries = 100)
  void everyItemAndEveryJobIsDoneOnce(
      @ForAll @IntRange(min = 1, max = 9) int count,
      @ForAll @IntRange(max = 3000) int items,
      @ForAll boolean simulated) {
    AtomicIntegerArray visits = new AtomicIntegerArray(7 + items);
    AtomicInteger scratches = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    try (Workers workers = simulated ? new SimulatedWorkers(count) : new WorkerThreads(count)) {
      List<Workers.Job> jobs =
          Stream.generate(() -> workers.start(done::incrementAndGet)).limit(5).toList();
      workers.forEach(
          7,
          7 + items,
          () -> {
            scratches.incrementAndGet();
            return (from, to) -> {
              for (int item = from; item < to; item++) {
                visits.incrementAndGet(item);
              }
            };
          });
      jobs.forEach(Workers.Job::join);
      jobs.forEach(Workers.Job::join);
    }
    for (int item = 0; item < visits.length(); item++) {
      assertEquals(item < 7 ? 0 : 1, visits.get(item));
    }
    assertEquals(5, done.get());
    assertTrue(scratches.get() <= count);
  }

  @Test
  void aFailureReachesTheLeaderAndTheWorkersGoOn() {
    try (Workers workers = new WorkerThreads(4)) {
      assertThrows(
          ArithmeticException.class,
          () -> workers.forEach(0, 100, () -> (from, to) -> Math.floorDiv(1, to - 100)));
      Workers.Job job = workers.start(() -> Integer.parseInt("none"));
      assertThrows(NumberFormatException.class, job::join);
      AtomicInteger items = new AtomicInteger();
      workers.forEach(0, 100, () -> (from, to) -> items.addAndGet(to - from));
      assertEquals(100, items.get());
    }
  }

  @Test
  void simulatedWorkersTakeAsLongAsTheBusiest() {
    try (Workers workers = new SimulatedWorkers(4)) {
      workers.forEach(0, 10, () -> (from, to) -> spin(5_000_000L * (to - from)));
      // Three rounds, in place of ten.
      assertEquals(35e6, (double) workers.savedNanoseconds(), 3e6);
    }
  }

  @Test
  void aRunGetsThreadsAndManyModelsGetRanks() {
    int cores = Math.min(16, Runtime.getRuntime().availableProcessors());
    OptionalInt none = OptionalInt.empty();
    assertEquals(1, Layout.ofRun(none, none).ranks());
    assertTrue(Layout.ofRun(none, none).threads() >= cores);
    assertEquals(new Layout(cores, 1), Layout.ofStudy(none, none));
    assertEquals(new Layout(3, 1), Layout.ofRun(OptionalInt.of(3), none));
    assertEquals(new Layout(1, 999), Layout.ofStudy(none, OptionalInt.of(999)));
    assertTrue(new Layout(1, 999).crowding().isPresent());
  }

  private static void spin(long nanoseconds) {
    long end = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() + nanoseconds;
    while (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() < end) {
      Thread.onSpinWait();
    }
  }
}
