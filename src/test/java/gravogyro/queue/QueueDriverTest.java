package gravogyro.queue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.cli.SmallRun;
import gravogyro.config.Parameters;
import gravogyro.parallel.Launch;
import gravogyro.parallel.Layout;
import gravogyro.run.Resources;
import gravogyro.run.Signals;
import gravogyro.store.AtomicFile;
import gravogyro.store.RunFolder;
import gravogyro.store.SavedCluster;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A search whose second batch depends on numbers from the snapshots of its first. */
class QueueDriverTest {
  private static final Parameters SMALL =
      Parameters.DEFAULTS.with(SmallRun.GRID.stream().filter(word -> word.contains("=")).toList());

  private final AtomicInteger measurements = new AtomicInteger();

  @TempDir Path scratch;

  @Test
  void aDriverThatStartsOverGetsTheSameOutcomesAndRunsNothingTwice() {
    List<Double> unbroken = new ArrayList<>();
    assertEquals(0, search("a", 1, new Policy(1, true), Optional.empty(), 5, unbroken));
    assertEquals(finalMass(new QueueFolder(scratch.resolve("a")).run(2))[0], unbroken.get(2));
    measurements.set(0);

    List<Double> resumed = new ArrayList<>();
    Policy pairs = new Policy(2, false);
    assertEquals(75, search("b", 4, pairs, Optional.of(Duration.ZERO), 5, resumed));
    assertEquals(0, search("b", 3, pairs, Optional.empty(), 5, resumed));
    assertEquals(0, search("b", 2, pairs, Optional.empty(), 5, resumed));
    assertEquals(unbroken, resumed);
    assertEquals(3, measurements.get());
    assertEquals(List.of(), new QueueFolder(scratch.resolve("b")).presentRuns());

    assertEquals(0, search("b", 2, pairs, Optional.empty(), 5.5, resumed));
    assertEquals(unbroken.get(1), resumed.get(1));
    assertEquals(5, measurements.get());
  }

  private int search(
      String name,
      int ranks,
      Policy policy,
      Optional<Duration> wallTime,
      double w0,
      List<Double> found) {
    try (Signals signals = new Signals(Launch.patience())) {
      return QueueDriver.run(
          new Resources(
              Launch.WITHOUT_MPI, new Layout(ranks, 1), wallTime, System.nanoTime(), signals),
          new QueueFolder(scratch.resolve(name)),
          this::finalMass,
          driver -> {
            AtomicFile.prepareFolder(scratch.resolve(name));
            found.clear();
            try (ModelQueue queue = driver.openQueue("test", policy)) {
              Function<List<Model>, List<Integer>> numbers = queue.byLabel(0, () -> {});
              Consumer<Integer> note =
                  number -> found.add(queue.outcome(number).orElseThrow().measured()[0]);
              numbers.apply(List.of(model(w0), model(6))).forEach(note);
              numbers.apply(List.of(model(4 * found.get(0)))).forEach(note);
            }
          });
    }
  }

  private static Model model(double w0) {
    List<String> settings = List.of("model.w0=" + w0, "stop.time_trh=0.01");
    return new Model(settings.get(0), () -> SMALL.with(settings));
  }

  private double[] finalMass(RunFolder run) {
    measurements.incrementAndGet();
    return new double[] {SavedCluster.read(run.snapshotFile(1)).census().mass()};
  }
}
