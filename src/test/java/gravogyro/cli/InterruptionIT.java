package gravogyro.cli;

import static gravogyro.cli.CommandProcess.LAUNCHER;
import static gravogyro.cli.SmallRun.assertIdentical;
import static gravogyro.cli.SmallRun.set;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gravogyro.store.RunFolder;
import gravogyro.store.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to real processes: signals, kills, rivals and full disks. */
class InterruptionIT {
  private static final int KILLS = 20;
  private static final int EXIT_KILLED = 137;

  @TempDir static Path unbroken;
  @TempDir Path scratch;

  @BeforeAll
  static void runUnbroken() {
    SmallRun.complete(unbroken);
  }

  private static void assertResumes(Path run) {
    Invocation.of("resume", run, "--ranks", 1).assertExit(0);
    assertIdentical(unbroken, run);
  }

  private static boolean isWriting(Path run, long since) {
    return Stream.of(run, run.resolve("snapshots"))
        .flatMap(folder -> Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of))
        .anyMatch(file -> file.getName().endsWith(".h5.partial") && file.lastModified() > since);
  }

  @ParameterizedTest
  @ValueSource(strings = {"USR1", "TERM", "INT"})
  void aSignalStopsTheRunCleanly(String signal) throws IOException, InterruptedException {
    // A process that a script puts in the background inherits a deafness to Ctrl-C.
    List<String> hearing =
        signal.equals("INT") ? List.of("env", "--default-signal=INT") : List.of();
    assumeTrue(CommandProcess.succeeds(scratch, hearing, "true"), "needs GNU env");
    Path run = scratch.resolve("run");
    try (CommandProcess child =
        CommandProcess.start(scratch, hearing, LAUNCHER, SmallRun.command(run, 2))) {
      assertTrue(child.await(() -> Files.exists(run.resolve("run.log"))));
      child.signal(signal);
      child.finish().assertExit(75).assertSays("received a signal");
    }
    assertEquals(Status.STOPPED, new RunFolder(run).readHistory().status());
    assertResumes(run);
  }

  @Test
  void aLiveRunCanBeReadButNotWritten() throws IOException, InterruptedException {
    Path run = scratch.resolve("run");
    try (CommandProcess child =
        CommandProcess.start(scratch, LAUNCHER, SmallRun.command(run, 1), set("time.step=0.001"))) {
      assertTrue(child.await(() -> Files.exists(run.resolve("history.h5"))));
      assertTrue(Invocation.of("summary", run).assertExit(0).out().contains("running"));
      Invocation.of("resume", run).assertRefused("in use");
      Invocation.of("run", "--out", run).assertRefused("in use");
      Files.createFile(run.resolve("stop"));
      child.finish().assertExit(75);
    }
  }

  /** Each process goes on from where the last one died, until the run is complete. */
  @Test
  void everyKillLeavesAFolderThatResumesToTheSameBits() throws IOException, InterruptedException {
    Random random = new Random(1999);
    Path run = scratch.resolve("run-0");
    int kills = 0;
    int duringWrites = 0;
    for (int attempt = 1; kills < KILLS; attempt++) {
      assertTrue(attempt < 5 * KILLS, "the runs end before they can be killed");
      long start = System.currentTimeMillis();
      if (runAndKill(run, random.nextInt(500), kills % 2 == 0) == EXIT_KILLED) {
        kills++;
        duringWrites += isWriting(run, start) ? 1 : 0;
        assertResumes(SmallRun.copy(run, scratch.resolve("copy-" + kills)));
      } else {
        assertIdentical(unbroken, run);
        run = scratch.resolve("run-" + attempt);
      }
    }
    assertTrue(duringWrites >= 3, "only " + duringWrites + " kills came during a write");
  }

  private int runAndKill(Path run, int milliseconds, boolean aimAtAWrite)
      throws IOException, InterruptedException {
    List<String> command =
        Files.exists(run)
            ? Invocation.words("resume", run, "--ranks", 1)
            : SmallRun.command(run, 1);
    long logged = run.resolve("run.log").toFile().length();
    long start = System.currentTimeMillis();
    try (CommandProcess child =
        CommandProcess.start(scratch, LAUNCHER, command, set("output.checkpoint_seconds=0"))) {
      child.await(() -> run.resolve("run.log").toFile().length() > logged);
      Thread.sleep(milliseconds);
      child.await(() -> !aimAtAWrite || isWriting(run, start));
      child.process().destroyForcibly();
      return child.finish().code();
    }
  }

  @Test
  void aFullDiskIsReportedAndLosesNothing() throws IOException, InterruptedException {
    Path run = scratch.resolve("run");
    Invocation.of(SmallRun.command(run, 1), "--wall-time", "00:00:00").assertExit(75);
    Files.createDirectory(scratch.resolve("disk"));
    List<String> privately = List.of("unshare", "--map-root-user", "--mount");
    assumeTrue(
        CommandProcess.succeeds(scratch, privately, "mount", "-t", "tmpfs", "none", "disk"),
        "needs a private mount namespace");
    String script =
        """
        mount -t tmpfs -o size=$(($(du -sk run | cut -f1) + 100))k none disk && cp -r run disk || exit 9
        "$0" resume disk/run --ranks 2
        code=$?
        cp -r disk/run after
        exit $code
        """;
    Invocation full = CommandProcess.run(scratch, privately, "sh", "-c", script, LAUNCHER);
    full.assertExit(1).assertSays("gravogyro: cannot write disk/run/").assertSays("No space left");
    assertFalse(full.err().contains("\tat "), full.err());
    Path after = scratch.resolve("after");
    assertEquals(-1, Files.mismatch(run.resolve("checkpoint.h5"), after.resolve("checkpoint.h5")));
    assertResumes(after);
  }

  @Test
  void aTerminalGetsABarAndGreekNames() throws IOException, InterruptedException {
    assumeTrue(
        CommandProcess.succeeds(scratch, "script", "-qec", "true", "/dev/null"),
        "needs util-linux");
    Files.createSymbolicLink(scratch.resolve("gravogyro"), LAUNCHER);
    Files.writeString(
        scratch.resolve("command"),
        "./gravogyro run --set title='ω Cen' --out 'ω Cen' --set stop.density_contrast=3 "
            + String.join(" ", SmallRun.GRID)
            + " && rm -r 'ω Cen'");
    String screen =
        CommandProcess.run(scratch, "script", "-qec", "sh command", "/dev/null")
            .assertExit(0)
            .out();
    assertTrue(
        screen.matches("(?s).*\r *\\d+% \\[.*contrast.*\nrun +ω Cen\r\ntitle +ω Cen.*"), screen);
    assertFalse(screen.contains("% step"), screen);
  }
}
