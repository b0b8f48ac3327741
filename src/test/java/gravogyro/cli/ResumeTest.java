package gravogyro.cli;

import static gravogyro.cli.SmallRun.assertIdentical;
import static gravogyro.cli.SmallRun.set;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.numerics.Quantity;
import gravogyro.store.Checkpoint;
import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  private static final List<String> ONE_STEP = List.of("--wall-time", "00:00:00");

  @TempDir static Path unbroken;
  @TempDir Path run;

  @BeforeAll
  static void runUnbroken() {
    SmallRun.complete(unbroken);
  }

  private History history() {
    return new RunFolder(run).readHistory();
  }

  @Test
  void stoppingAfterEveryStepOnChangingRanksChangesNothing() {
    Invocation last = Invocation.of(SmallRun.command(run, 2), ONE_STEP).assertExit(75);
    double seconds = 0;
    for (int steps = 1; last.code() == 75; steps++) {
      assertEquals(Status.STOPPED, history().status());
      assertEquals(steps + 1, history().series("time").length);
      assertTrue(history().last("timing/wall_seconds") > seconds, "wall time adds up");
      seconds = history().last("timing/wall_seconds");
      last = Invocation.of("resume", run, "--ranks", 1 + steps % 3, ONE_STEP);
    }
    last.assertExit(0);
    assertIdentical(unbroken, run);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "collisions.background=self-consistent",
        "model.type=plummer collisions.isotropic=true grid.x=32 grid.rho=48 grid.z=48",
        "masses.bins=2 masses.range=[1,2] binaries.heating=true cluster.stars=1000"
      })
  void everyKindOfPhysicsResumesToTheSameBits(String options, @TempDir Path whole) {
    List<String> physics = set((options + " stop.density_contrast=1.5").split(" "));
    Invocation.of(SmallRun.command(whole, 1), physics).assertExit(0);
    Invocation.of(SmallRun.command(run, 1), physics, set("stop.density_contrast=1.2"))
        .assertExit(0);
    Invocation.of("resume", run, "--ranks", 2, set("stop.density_contrast=1.5")).assertExit(0);
    SmallRun.assertExtended(whole, run, 1.2);
  }

  @Test
  void anEndedRunIsExtendedAndKeepsItsLastSnapshot() throws IOException {
    Invocation.of(SmallRun.command(run, 1), set("stop.density_contrast=1.5")).assertExit(0);
    List<Path> files = new RunFolder(run).snapshotFiles();
    Path last = files.get(files.size() - 1);
    byte[] kept = Files.readAllBytes(last);
    Invocation.of("resume", run, set("stop.density_contrast=2"), ONE_STEP).assertExit(75);
    Invocation.of("resume", run, set("stop.density_contrast=2")).assertExit(0);
    Path parameters = run.resolve("parameters.toml");
    Files.writeString(
        parameters,
        Files.readString(parameters).replace("density_contrast = 2", "density_contrast = 3"));
    String summary = Invocation.of("resume", run).assertExit(0).out();
    SmallRun.assertExtended(unbroken, run, 1.5, 2);
    assertArrayEquals(kept, Files.readAllBytes(last));
    assertEquals(
        summary, Invocation.of("resume", run).assertExit(0).out(), "nothing is left to do");
    Files.delete(run.resolve("history.h5"));
    Invocation.of("resume", run).assertExit(0);
    SmallRun.assertExtended(unbroken, run, 1.5, 2);
  }

  @Test
  void aStopFileIsHonouredOnce() throws IOException {
    Files.createFile(run.resolve("stop"));
    Invocation.of(SmallRun.command(run, 2)).assertExit(75).assertSays("stop file");
    assertFalse(Files.exists(run.resolve("stop")));
    Invocation.of("resume", run).assertExit(0);
    assertIdentical(unbroken, run);
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty", "truncated", "flipped"})
  void aDamagedCheckpointGivesWayToThePreviousOne(String damage) throws IOException {
    Invocation.of(SmallRun.command(run, 1), ONE_STEP).assertExit(75);
    Invocation.of("resume", run, "--ranks", 1, set("stop.density_contrast=2.5")).assertExit(0);
    Path checkpoint = run.resolve("checkpoint.h5");
    byte[] bytes = Files.readAllBytes(checkpoint);
    switch (damage) {
      case "empty" -> bytes = new byte[0];
      case "truncated" -> bytes = Arrays.copyOf(bytes, bytes.length - 100);
      default -> bytes[bytes.length / 2] ^= 1;
    }
    Files.write(checkpoint, bytes);
    Invocation.of("resume", run, "--ranks", 1, set("stop.density_contrast=3"))
        .assertExit(0)
        .assertSays("warning: " + checkpoint + " is damaged")
        .assertSays("resuming at step 1 ");
    assertIdentical(unbroken, run);
  }

  /** No step can follow a state whose stars have been tripled behind the solver's back. */
  @Test
  void aNumericalFailureSaysWhereAndKeepsTheLastGoodState() {
    Invocation.of(SmallRun.command(run, 1), ONE_STEP).assertExit(75);
    RunFolder folder = new RunFolder(run);
    Checkpoint saved = folder.readCheckpoint(warning -> {}).orElseThrow();
    for (Quantity array : saved.state().values()) {
      if (array.name().endsWith("_stars")) {
        Arrays.setAll(array.values(), i -> 3 * array.values()[i]);
      }
    }
    folder.writeCheckpoint(saved);

    Invocation failed = Invocation.of("resume", run, "--ranks", 2);
    failed.assertExit(1).assertSays("gravogyro: failed at step 1 (t = ");
    assertFalse(failed.err().contains("\tat "), failed.err());
    assertEquals(Status.FAILED, history().status());
    SmallRun.assertSameBits(saved.history().document(), history().document());
    assertEquals(1, Hdf5.read(folder.snapshotFile(1), Document.SNAPSHOT).dataset("step").value());
  }

  @Test
  void thePhysicsCannotChangeWithinARun() throws IOException {
    Invocation.of(SmallRun.command(run, 1), ONE_STEP).assertExit(75);
    Invocation.of("resume", run, set("model.w0=5")).assertRefused("model.w0 cannot change");
    Path parameters = run.resolve("parameters.toml");
    Files.writeString(parameters, Files.readString(parameters).replace("x = 16", "x = 20"));
    Invocation.of("resume", run).assertRefused("grid.x cannot change from 16 to 20");
  }
}
