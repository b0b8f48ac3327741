package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.store.Hdf5;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MillionStarsIT {
  /** Leaves room for a busy machine; work that grew as N² would take hours. */
  private static final double MOST_SECONDS = 60;

  @TempDir Path folder;

  @Test
  void aMillionStarsTakeSecondsAndNoMoreHeapThanIsDeclared()
      throws IOException, InterruptedException {
    CommandProcess.run(folder, CommandProcess.LAUNCHER, "model", "--out", "king.h5").assertExit(0);
    for (String name : new String[] {"dat.10", "stars.h5"}) {
      long start = System.nanoTime();
      sample("1e6", name).assertExit(0);
      double seconds = (System.nanoTime() - start) * 1e-9;
      System.out.printf("a million stars to %s: %.1f s%n", name, seconds);
      assertTrue(seconds < MOST_SECONDS);
    }
    try (Stream<String> lines = Files.lines(folder.resolve("dat.10"))) {
      assertEquals(1_000_000, lines.count());
    }
    assertEquals(
        1_000_000, Hdf5.read(folder.resolve("stars.h5"), "sample").dataset("vz").values().length);
    sample("1.1e6", "more.10").assertRefused("MiB of heap");
  }

  private Invocation sample(String stars, String name) throws IOException, InterruptedException {
    return CommandProcess.run(
        folder,
        "env",
        "GRAVOGYRO_JAVA_OPTS=-Xmx280m",
        CommandProcess.LAUNCHER,
        "sample",
        "king.h5",
        "--stars",
        stars,
        "--seed",
        1,
        "--out",
        name);
  }
}
