package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run that takes about a second, and the comparison of two runs. */
public final class SmallRun {
  /** Small grids, and the physics of the paper, which is the cheapest. */
  public static final List<String> GRID =
      set(
          "preset=paper",
          "grid.x=16",
          "grid.y=5",
          "grid.rho=24",
          "grid.z=24",
          "grid.rays=2",
          "grid.ray_points=12",
          "grid.speeds=12");

  private static final List<String> GOALS =
      set(
          "stop.density_contrast=3",
          "output.snapshot_times_trh=[0.5]",
          "output.snapshot_contrasts=[2]");

  private SmallRun() {}

  public static List<String> set(String... assignments) {
    return Stream.of(assignments).flatMap(assignment -> Stream.of("--set", assignment)).toList();
  }

  /** The words of a command that evolves to contrast 3, with two snapshots on the way. */
  public static List<String> command(Path folder, int ranks) {
    return Invocation.words("run", GRID, GOALS, "--ranks", ranks, "--out", folder);
  }

  public static Path complete(Path folder) {
    Invocation.of(command(folder, 1)).assertExit(0);
    return folder;
  }

  static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    return to;
  }

  /** Every number of the histories and snapshots, but for timings, has the same bits. */
  public static void assertIdentical(Path expected, Path actual) {
    RunFolder first = new RunFolder(expected);
    RunFolder second = new RunFolder(actual);
    assertEquals(first.readHistory().status(), second.readHistory().status());
    assertSameBits(first.readHistory().document(), second.readHistory().document());
    assertEquals(first.snapshotFiles().size(), second.snapshotFiles().size());
    for (int number = 0; number < first.snapshotFiles().size(); number++) {
      assertSameBits(
          Hdf5.read(first.snapshotFile(number), Document.SNAPSHOT),
          Hdf5.read(second.snapshotFile(number), Document.SNAPSHOT));
    }
  }

  /**
   * The same for a run that was extended, and so has a snapshot at each of its earlier ends too.
   */
  public static void assertExtended(Path expected, Path actual, double... earlierEnds) {
    RunFolder first = new RunFolder(expected);
    RunFolder second = new RunFolder(actual);
    assertSameBits(first.readHistory().document(), second.readHistory().document());
    double[] density = first.readHistory().series("central_density");
    Map<Integer, Document> unbroken = snapshotsByStep(first);
    Map<Integer, Document> extended = snapshotsByStep(second);
    Set<Integer> steps = new TreeSet<>(unbroken.keySet());
    for (double contrast : earlierEnds) {
      steps.add(
          IntStream.range(0, density.length)
              .filter(i -> density[i] / density[0] >= contrast)
              .findFirst()
              .orElseThrow());
    }
    assertEquals(List.copyOf(steps), List.copyOf(extended.keySet()));
    assertEquals(steps.size(), second.snapshotFiles().size());
    unbroken.forEach((step, snapshot) -> assertSameBits(snapshot, extended.get(step)));
  }

  private static Map<Integer, Document> snapshotsByStep(RunFolder run) {
    Map<Integer, Document> all = new LinkedHashMap<>();
    for (Path file : run.snapshotFiles()) {
      Document snapshot = Hdf5.read(file, Document.SNAPSHOT);
      all.put((int) snapshot.dataset("step").value(), snapshot);
    }
    return all;
  }

  static void assertSameBits(Document expected, Document actual) {
    assertEquals(expected.datasets().keySet(), actual.datasets().keySet());
    for (String name : expected.datasets().keySet()) {
      if (!name.startsWith("timing/")) {
        assertArrayEquals(expected.dataset(name).shape(), actual.dataset(name).shape(), name);
        assertArrayEquals(expected.dataset(name).values(), actual.dataset(name).values(), name);
      }
    }
  }
}
