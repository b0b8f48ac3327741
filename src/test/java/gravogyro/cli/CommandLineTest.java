package gravogyro.cli;

import static gravogyro.cli.SmallRun.GRID;
import static gravogyro.cli.SmallRun.set;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @TempDir static Path shared;
  @TempDir Path scratch;

  private static Path finished() {
    return shared.resolve("my run ${sys:user.name}");
  }

  @BeforeAll
  static void runOnce() {
    Invocation run = Invocation.of(SmallRun.command(finished(), 1), set("title==\"ω\" Cen"));
    run.assertExit(0).assertSays("% step").assertSays("collapsed at step");
    assertTrue(run.out().contains("energy_error"), run.out());
    assertFalse(run.err().contains("\r"), "a batch log has plain lines");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set model.omgea0=1            | did you mean model.omega0?
          --set model.w0=20               | from 0.5 to 12
          --set model.omega0=50           | equilibrium
          --set binaries.heating=true     | cluster.stars
          --ranks 0                       | from 1 to 1024
          --ranks two                     | --ranks
          --wall-time 12:00               | HH:MM:SS
          --dryrun                        | did you mean --dry-run?
          missing.toml                    | no such file
          --set grid.x=1000 --set grid.y=81 --set grid.rays=15 --set grid.ray_points=61 --set masses.bins=64 | MiB of heap
          """)
  void badInputIsRefusedAndLeavesNothing(String options, String expected) {
    Path out = scratch.resolve("new/run");
    Invocation.of("run", GRID, List.of(options.split(" ")), "--out", out).assertRefused(expected);
    assertFalse(Files.exists(scratch.resolve("new")));
  }

  @Test
  void unusableFoldersAreRefused() throws IOException {
    Path file = Files.createFile(scratch.resolve("file"));
    Invocation.of("run").assertRefused("--out");
    Invocation.of("run", "--out", file.resolve("run")).assertRefused("cannot write");
    Invocation.of("model", "--out", scratch).assertRefused("not a regular file");
    Invocation.of("resume", scratch.resolve("absent")).assertRefused("no run");
    Invocation.of("summary", scratch).assertRefused("not the folder of a run");

    byte[] before = Files.readAllBytes(finished().resolve("parameters.toml"));
    Invocation.of("run", "--out", finished()).assertRefused("already holds a run");
    assertArrayEquals(before, Files.readAllBytes(finished().resolve("parameters.toml")));
  }

  @Test
  void dryRunPrintsAParameterFileAndWritesNothing() {
    Path out = scratch.resolve("run");
    String printed =
        Invocation.of("run", set("model.w0=3"), "--out", out, "--dry-run").assertExit(0).out();
    assertEquals(3, Parameters.parse(printed, "printed").get(Keys.W0));
    assertTrue(printed.contains("# Memory: about"), printed);
    assertFalse(Files.exists(out));
  }

  @Test
  void helpListsTheParameters() {
    assertTrue(Invocation.of("run", "--help").assertExit(0).out().contains("stop.mass_fraction"));
  }

  @Test
  void savedParametersRunAgainToTheSameBits() {
    Invocation.of("run", finished().resolve("parameters.toml"), "--ranks", 2, "--out", scratch)
        .assertExit(0);
    SmallRun.assertIdentical(finished(), scratch);
  }

  @Test
  void snapshotsAreTakenFirstLastAndAsAsked() throws IOException {
    RunFolder folder = new RunFolder(finished());
    List<Document> snapshots =
        folder.snapshotFiles().stream().map(file -> Hdf5.read(file, Document.SNAPSHOT)).toList();
    double[] density = folder.readHistory().series("central_density");
    assertEquals(4, snapshots.size());
    assertEquals(0, snapshots.get(0).dataset("time").value());
    assertEquals(0.5, snapshots.get(1).dataset("time_trh").value(), 1e-15);
    int step = (int) snapshots.get(2).dataset("step").value();
    assertTrue(density[step - 1] < 2 * density[0] && density[step] >= 2 * density[0]);
    assertEquals(density.length - 1, snapshots.get(3).dataset("step").value());
    assertTrue(Files.readString(folder.logFile()).contains("collapsed at step"));
  }

  @Test
  void timeAndMassEndARunWithTheirOwnStatus() {
    Invocation.of(SmallRun.command(scratch, 1), set("stop.time_trh=0.3")).assertExit(0);
    History history = new RunFolder(scratch).readHistory();
    assertEquals(Status.FINISHED, history.status());
    assertEquals(0.3, history.last("time_trh"), 1e-15);

    Invocation.of("resume", scratch, set("stop.time_trh=none", "stop.mass_fraction=0.9"))
        .assertExit(0);
    history = new RunFolder(scratch).readHistory();
    double[] mass = history.series("mass");
    assertEquals(Status.DISSOLVED, history.status());
    assertTrue(mass[mass.length - 2] > 0.9 && mass[mass.length - 1] <= 0.9);
  }

  @Test
  void disruptionIsAnOutcomeAndNotAFailure() {
    List<String> fragile = set("model.w0=1", "model.omega0=4", "time.step=0.3");
    Invocation.of(SmallRun.command(scratch, 1), fragile).assertExit(0).assertSays("disrupted at");
    assertEquals(Status.DISRUPTED, new RunFolder(scratch).readHistory().status());
  }

  @Test
  void modelIsTheFirstSnapshotOfARun() {
    Path file = scratch.resolve("model.h5");
    String json = Invocation.of("model", GRID, "--json", "--out", file).assertExit(0).out();
    assertTrue(json.matches("\\{(\"[a-z_0]+\": [-\\d.e]+(, )?){10}}\n"), json);
    SmallRun.assertSameBits(
        Hdf5.read(new RunFolder(finished()).snapshotFile(0), Document.SNAPSHOT),
        Hdf5.read(file, Document.SNAPSHOT));
  }

  @Test
  void summaryHasARowPerRunInEachFormat() {
    String json = Invocation.of("summary", finished(), finished(), "--json").assertExit(0).out();
    assertEquals(2, json.lines().count());
    assertTrue(json.contains("\"title\": \"=\\\"ω\\\" Cen\""), json);
    assertTrue(json.contains("\"status\": \"collapsed\"") && json.contains("\"xi\": null"), json);
    String csv = Invocation.of("summary", finished(), "--csv").assertExit(0).out();
    assertTrue(csv.startsWith("run,title,") && csv.contains(",\"'=\"\"ω\"\" Cen\","), csv);
    Invocation partly = Invocation.of("summary", scratch, finished()).assertExit(2);
    assertEquals(2, partly.out().lines().count());
  }
}
