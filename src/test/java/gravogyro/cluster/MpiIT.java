package gravogyro.cluster;

import static gravogyro.cluster.Checks.assertSays;
import static gravogyro.cluster.Checks.assertSaysOnce;
import static gravogyro.cluster.Mpirun.MPICH;
import static gravogyro.cluster.Mpirun.OPEN_MPI;
import static gravogyro.cluster.Runs.DRILL;
import static gravogyro.cluster.Runs.GRAVOGYRO;
import static gravogyro.cluster.Runs.QUICK_START;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.cli.Invocation;
import gravogyro.cli.SmallRun;
import gravogyro.store.RunFolder;
import gravogyro.store.RunLock;
import gravogyro.store.Status;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Ranks under the mpirun of Open MPI and of MPICH. benchmarks/launchers tries many more. */
class MpiIT {
  private static final int PROMPTLY = 30;

  @TempDir Path scratch;
  private Path out;

  @BeforeEach
  void nameTheFolder() {
    out = scratch.resolve("ω Cen");
  }

  @ParameterizedTest
  @EnumSource
  void ranksThatShareACoreExchangeEveryBitWithoutSpinningOrGarbage(Mpirun mpirun) throws Exception {
    String firstCore =
        Child.run("awk", "/Cpus_allowed_list/ { print $2 + 0 }", "/proc/self/status");
    String output = mpirun.run(75, 3, "taskset", "-c", firstCore.strip(), DRILL, out, "idle");
    Matcher cost = Pattern.compile("busy for (\\d+) ms, leaving (\\d+) B").matcher(output);
    assertTrue(cost.find(), output);
    // Two ranks that spin would each have half of the core for 500 ms.
    assertTrue(Integer.parseInt(cost.group(1)) < 100, output);
    assertEquals("0", cost.group(2), output);
  }

  @ParameterizedTest
  @EnumSource
  void anExceptionOnOneRankAbortsAll(Mpirun mpirun) throws Exception {
    String output = mpirun.run(1, 1, DRILL, out, "endless", ":", "-n", 1, DRILL, out, "throw");
    assertSaysOnce("rank 1 failed: java.lang.IllegalStateException: thrown on purpose", output);
  }

  @Test
  void aRunThatIsStoppedInEveryWayAndHandedOnEndsAsIfUnbroken() throws Exception {
    List<Object> resume = List.of(GRAVOGYRO, "resume", out);
    try (Child launch = underWay(OPEN_MPI, GRAVOGYRO, "run", Runs.ENDLESS, "--out", out)) {
      launch.signal("USR1");
      assertSays("received a signal", launch.expectExit(75));
    }
    try (Child launch = underWay(MPICH, resume)) {
      launch.signal("TERM");
      // This mpirun may lose the exit code of any program that it has signalled.
      assertTrue(List.of(0, 75).contains(launch.awaitExit(PROMPTLY)), launch.output());
      assertSays("received a signal", launch.output());
      assertEquals(Status.STOPPED, new RunFolder(out).readHistory().status());
    }
    try (Child launch = underWay(OPEN_MPI, resume)) {
      launch.signal("TERM");
      assertNotEquals(0, launch.awaitExit(PROMPTLY));
    }
    for (Mpirun mpirun : Mpirun.values()) {
      try (Child launch = underWay(mpirun, resume)) {
        List<ProcessHandle> ranks = launch.ranks();
        ranks.get(1).destroyForcibly();
        assertNotEquals(0, launch.awaitExit(PROMPTLY));
        Child.await("the other rank's end", () -> ranks.get(0).info().command().isEmpty());
      }
    }
    assertSays("the wall time is up", MPICH.run(75, 2, resume, "--wall-time=0:0:0"));

    double[] density = new RunFolder(out).readHistory().series("central_density");
    double end = 1.01 * density[density.length - 1] / density[0];
    Invocation.of("resume", out, "--ranks=2", "--set=stop.density_contrast=" + end).assertExit(0);
    Path unbroken = scratch.resolve("unbroken");
    Invocation.of("run", Runs.to(end), Runs.SHORT_STEPS, "--ranks=1", "--out", unbroken)
        .assertExit(0);
    SmallRun.assertIdentical(unbroken, out);
  }

  private Child underWay(Mpirun mpirun, Object... command) throws Exception {
    Child launch = mpirun.start(2, command);
    launch.awaitOutput("on 2 ranks");
    return launch;
  }

  private List<Object> run(Object gravogyro, Object... more) {
    return List.of("env", QUICK_START, gravogyro, "run", "--out", out, List.of(more));
  }

  @Test
  void aMistakeThatAllRanksFindIsToldOnce() throws Exception {
    assertSaysOnce("model.w0", OPEN_MPI.run(2, 2, run(GRAVOGYRO, "--set=model.w0=99")));
    assertFalse(Files.exists(out));
  }

  @Test
  @SuppressWarnings("try") // The lock only has to be held.
  void aMistakeThatOnlyRankZeroFindsEndsAll() throws Exception {
    try (RunLock lock = RunLock.acquire(new RunFolder(out), warning -> {})) {
      assertSaysOnce("in use", MPICH.run(2, 2, run(GRAVOGYRO)));
    }
  }

  @Test
  void aMistakeThatOnlyAnotherRankFindsEndsAll() throws Exception {
    assertSaysOnce(
        "absent.toml",
        MPICH.run(2, 1, run(GRAVOGYRO), ":", "-n", 1, run(GRAVOGYRO, "absent.toml")));
    assertFalse(Files.exists(out));
  }

  @Test
  void anotherLaunchersLibraryIsRefused() throws Exception {
    MPICH.need();
    assertSaysOnce(
        "belongs to MPICH, but the ranks were started by Open MPI's mpirun",
        OPEN_MPI.run(2, 2, "env", "GRAVOGYRO_MPI=" + MPICH.library, DRILL, out, "finish"));
  }

  @Test
  void anotherBuildIsRefusedAndNoTemporaryFolderIsNeeded() throws Exception {
    Child.run("tar", "xzf", System.getProperty("package"), "-C", scratch, "--strip-components=1");
    try (FileSystem jar = FileSystems.newFileSystem(scratch.resolve("lib/gravogyro.jar"))) {
      Files.writeString(jar.getPath("gravogyro/Newer.class"), "newer");
    }
    List<Object> other =
        List.of(
            List.of("env", "JAVA_TOOL_OPTIONS=-Djna.tmpdir=/proc/nowhere"),
            run(scratch.resolve("bin/gravogyro")));
    assertSaysOnce(
        "rank 1 runs another build", MPICH.run(2, 1, run(GRAVOGYRO), ":", "-n", 1, other));
    assertFalse(Files.exists(out));
  }

  @Test
  void theScalingStudyRunsUnderMpirun() throws Exception {
    MPICH.need();
    try (Child study =
        new Child(
            Map.of(),
            List.of(Mpirun.ISOLATED, "benchmarks/scaling", "jobs/king.toml", Runs.to(1.000001)),
            List.of("--mode=mpirun", "--launcher", MPICH.program, "--study=strong"),
            List.of("--ranks=2", "--repeats=1", "--out", out))) {
      assertSays("strong,mpirun,2,1,", study.expectExit(0));
    }
  }
}
