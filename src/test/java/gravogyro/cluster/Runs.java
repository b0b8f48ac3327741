package gravogyro.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.cli.SmallRun;
import gravogyro.parallel.GatherDrill;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A run of a second or two, and what to check of it. */
final class Runs {
  static final Path GRAVOGYRO = Path.of("scripts/gravogyro").toAbsolutePath();

  /** The words that start one rank of a {@link GatherDrill}. */
  static final List<Object> DRILL =
      List.of(
          List.of("env", "MPJ_HOME=src/package"),
          Path.of(System.getProperty("java.home"), "bin/java"),
          List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
          List.of("-cp", System.getProperty("java.class.path"), GatherDrill.class.getName()));

  /** For a command that computes next to nothing. */
  static final String QUICK_START = "GRAVOGYRO_JAVA_OPTS=-XX:TieredStopAtLevel=1";

  /** Steps so short that the run is still going whenever a signal comes. */
  static final String SHORT_STEPS = "--set=time.step=0.001";

  static final List<Object> ENDLESS = List.of(to(100), SHORT_STEPS);

  private Runs() {}

  /** The options for the paper's model on a small grid, evolved to the given density contrast. */
  static List<String> to(double contrast) {
    return Stream.concat(
            SmallRun.GRID.stream(),
            SmallRun.set("preset=paper", "stop.density_contrast=" + contrast).stream())
        .toList();
  }

  static History assertFinished(Path run, int ranks) {
    History history = new RunFolder(run).readHistory();
    assertEquals(Status.COLLAPSED, history.status(), history.reason());
    assertEquals(ranks, history.document().provenance().ranks());
    assertTrue(history.series("time").length > 1, "the run took no step");
    return history;
  }
}
