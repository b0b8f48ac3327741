package gravogyro.cluster;

import static gravogyro.cluster.Checks.assertSays;
import static gravogyro.cluster.Checks.assertSaysOnce;
import static gravogyro.cluster.Runs.GRAVOGYRO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.cli.Invocation;
import gravogyro.cli.SmallRun;
import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.Status;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every script in jobs/, on the private cluster of .ci/with-slurm. */
class SlurmIT {
  private static final String NETWORK = System.getenv("TEST_SLURM_NETWORK");

  /** Steps so short that the run is still going when the signal comes. */
  private static final List<String> SLOW =
      Stream.concat(Runs.to(1.3).stream(), Stream.of("--set=time.step=0.005")).toList();

  private static final List<String> ONE_STEP = Runs.to(1.000001);

  @TempDir Path scratch;
  private Path out;
  private Path log;
  private String job;

  @BeforeEach
  void needSlurm() {
    Checks.needs(NETWORK != null, "SLURM; as root, run .ci/with-slurm scripts/test --all");
    out = scratch.resolve("ω Cen");
    log = scratch.resolve("job.log");
  }

  @AfterEach
  void cancelWhatIsLeft() throws Exception {
    if (job != null) {
      Child.succeeds("nsenter", "--net=" + NETWORK, "scancel", job);
    }
  }

  private static String slurm(Object... command) throws Exception {
    return Child.run("nsenter", "--net=" + NETWORK, List.of(command)).strip();
  }

  private static String srun(int exitCode, Object... arguments) throws Exception {
    try (Child step =
        new Child(Map.of(), "nsenter", "--net=" + NETWORK, "srun", List.of(arguments))) {
      return step.expectExit(exitCode);
    }
  }

  private void submit(Object... arguments) throws Exception {
    job = slurm("sbatch", "--parsable", "--output=" + log, List.of(arguments));
  }

  private String state() throws Exception {
    return slurm("squeue", "--noheader", "--format=%T", "--jobs=" + job);
  }

  private void awaitEnd(int exitCode) throws Exception {
    Child.await("the job's end", () -> state().isEmpty());
    for (String task : slurm("scontrol", "--oneliner", "show", "job", job).lines().toList()) {
      assertTrue(task.contains(" ExitCode=" + exitCode + ":0"), task + Files.readString(log));
    }
  }

  private void awaitCheckpoint(Path run) throws Exception {
    Child.await(
        "a checkpoint", () -> Files.exists(run.resolve("checkpoint.h5")) || state().isEmpty());
  }

  private void awaitRequeue(Path run) throws Exception {
    Child.await("the requeue", () -> List.of("PENDING", "").contains(state()));
    assertEquals("PENDING", state(), Files.readString(log));
    assertEquals(Status.STOPPED, new RunFolder(run).readHistory().status());
  }

  private void warnOfTheTimeLimit() throws Exception {
    awaitCheckpoint(out);
    slurm("scancel", "--batch", "--signal=USR1", job);
  }

  @Test
  void aWarnedRunRequeuesItselfAndEndsAsIfUnbroken() throws Exception {
    // As from the shell of `srun --pty --mem-per-cpu=500`.
    String inherited = "--export=ALL,SLURM_PTY_PORT=1,SLURM_STEP_ID=0,SLURM_MEM_PER_CPU=500";
    submit(
        "--ntasks=2", "--mem=2G", inherited, "jobs/collapse.sbatch", out, "jobs/king.toml", SLOW);
    warnOfTheTimeLimit();
    awaitRequeue(out);
    // SLURM holds a requeued job back for two minutes, and needs a moment before a restart.
    slurm("scontrol", "update", "JobId=" + job, "StartTime=now+3");
    awaitEnd(0);
    assertSays("Resuming", Files.readString(log));
    Runs.assertFinished(out, 2);

    Path unbroken = scratch.resolve("unbroken");
    Invocation.of("run", SLOW, "--ranks", 1, "--out", unbroken).assertExit(0);
    SmallRun.assertIdentical(unbroken, out);
  }

  @Test
  void aPreemptedSurveyStopsItsModelsAndRequeuesItself() throws Exception {
    submit("--ntasks=2", "jobs/survey.sbatch", out, Runs.ENDLESS, "--vary=model.w0=5,6,7");
    Path second = out.resolve("runs/00001");
    awaitCheckpoint(second);
    slurm("srun", "--partition=urgent", "--ntasks=4", "true");
    awaitRequeue(second);
    assertSays("0 of 3 models done: received a signal", Files.readString(log));
    assertSays("Pre-empted; requeueing", Files.readString(log));
  }

  @Test
  void theMpiJobStopsCleanlyAndRequeueingStopsAtTheCap() throws Exception {
    Checks.needs(Child.succeeds("mpirun", "--version"), "mpirun");
    String variables =
        "--export=ALL,GRAVOGYRO_REQUEUES=0,OMPI_MCA_oob_tcp_if_include=lo,"
            + String.join(",", Mpirun.AS_ROOT);
    submit("--ntasks=2", variables, "jobs/mpirun.sbatch", out, Runs.ENDLESS);
    warnOfTheTimeLimit();
    awaitEnd(75);
    assertSays("on 2 ranks", Files.readString(log));
    assertSays("allows only 0 requeues", Files.readString(log));
  }

  private void submitWithMpirun(String script) throws Exception {
    Path mpirun = Files.writeString(scratch.resolve("mpirun"), script);
    assertTrue(mpirun.toFile().setExecutable(true));
    String variables = "--export=ALL,GRAVOGYRO_REQUEUES=0,PATH=" + scratch + ":/usr/bin:/bin";
    submit("--ntasks=1", variables, "jobs/mpirun.sbatch", out);
  }

  @Test
  void anMpirunThatPassesNoSignalOnIsStoppedInTime() throws Exception {
    Files.createDirectory(out);
    Files.writeString(
        out.resolve("stop"), "Written by the batch script, as the time limit is near.\n");
    submitWithMpirun(
        """
        #!/bin/bash
        cd "${@: -1}" && [ ! -e stop ] && touch parameters.toml checkpoint.h5 || exit 2
        until [ -e stop ]; do sleep 0.1; done
        exit 75
        """);
    warnOfTheTimeLimit();
    awaitEnd(75);
    assertSays("Out of time", Files.readString(log));
    assertFalse(Files.exists(out.resolve("stop")));
  }

  @Test
  void anMpirunThatLosesTheExitCodeDoesNotEndPreemptedWork() throws Exception {
    submitWithMpirun(
        """
        #!/bin/bash
        mkdir "${@: -1}" && touch "${@: -1}/checkpoint.h5"
        until scontrol show job "$SLURM_JOB_ID" | grep -q ' PreemptTime=[0-9]'; do sleep 0.1; done
        """);
    awaitCheckpoint(out);
    slurm("srun", "--partition=urgent", "--ntasks=4", "true");
    assertSays("Pre-empted, and GRAVOGYRO_REQUEUES allows only 0", Files.readString(log));
  }

  @Test
  void theCrayPluginOfSrunIsNotTakenForPals() throws Exception {
    assertSays("connected by", srun(75, "-n2", "--mpi=cray_shasta", Runs.DRILL, out, "finish"));
  }

  @Test
  void srunUsesTheLibraryThatIsNamed() throws Exception {
    Mpirun.MPICH.need();
    List<Object> ranks = List.of("env", "GRAVOGYRO_MPI=libmpich.so.12", Runs.DRILL, out, "finish");
    assertSays("MpiCommunicator", srun(75, "--ntasks=2", "--mpi=pmi2", ranks));
    assertSaysOnce("give srun the --mpi", srun(2, "--ntasks=2", "--mpi=none", ranks));
  }

  @Test
  void anInteractiveShellIsNoRankButTheTasksThatItStartsAre() throws Exception {
    Path session =
        Files.writeString(
            scratch.resolve("session"),
            """
            [ "$SLURM_PROCID" = 0 ] || exit 0
            "$GRAVOGYRO" run --dry-run --ranks 3 | grep '# Ranks'
            srun --overlap --ntasks=2 --mem=1300 "$GRAVOGYRO" run --dry-run | grep '# [RM][ae][nm]'
            """);
    String output =
        slurm(
            List.of("env", "GRAVOGYRO=" + GRAVOGYRO, "SESSION=" + session, Runs.QUICK_START),
            List.of("script", "-qec", "srun --pty -n 2 --mem=4G bash \"$SESSION\"", "/dev/null"));
    assertEquals(
        List.of("# Ranks: 3", "# Ranks: 2"),
        output.lines().filter(line -> line.startsWith("# Ranks")).toList(),
        output);
    // Of -Xmx425m, for half of the step's memory, the collector keeps a thirtieth to itself.
    assertTrue(output.matches("(?s).*of the heap's 4[0-2]\\d MiB.*"), output);
  }

  @Test
  void onlyOneTaskRunsACommandThatIsNotParallel() throws Exception {
    String snapshot = "src/test/resources/format-1/snapshots/0000.h5";
    String output =
        srun(
            0,
            "--ntasks=2",
            GRAVOGYRO,
            "sample",
            snapshot,
            "--stars=100",
            "--seed=1",
            "--out",
            out);
    assertSays("only the first of the 2 processes", output);
    assertEquals(100, Files.readAllLines(out).size());
    assertEquals(
        1,
        srun(0, "--ntasks=2", GRAVOGYRO, "--version")
            .lines()
            .filter(line -> line.contains("(commit"))
            .count());
  }

  @Test
  void theArrayRunsThePapersTwelveModels() throws Exception {
    // The fastest rotators have no equilibrium on the smallest grid. The script names the preset.
    List<String> grid =
        Stream.of("x=16", "y=9", "rho=24", "z=24", "rays=3", "ray_points=12", "speeds=12")
            .map(size -> "--set=grid." + size)
            .toList();
    String oneStep = "--set=stop.density_contrast=1.000001";
    submit("--cpus-per-task=1", "jobs/twelve-models.sbatch", out, grid, oneStep);
    awaitEnd(0);
    List<Double> rotations = new ArrayList<>();
    try (Stream<Path> runs = Files.list(out)) {
      runs.sorted()
          .forEach(run -> rotations.add(Runs.assertFinished(run, 1).parameters().get(Keys.OMEGA0)));
    }
    assertSays("preset = \"paper\"", Files.readString(out.resolve("omega0-0.60/parameters.toml")));
    assertEquals(List.of(0.0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0), rotations);
  }

  @Test
  void theTenMassJobRuns() throws Exception {
    submit("--cpus-per-task=1", "jobs/ten-masses.sbatch", out, ONE_STEP);
    awaitEnd(0);
    History history = Runs.assertFinished(out, 1);
    assertEquals(10, history.parameters().get(MassKeys.BINS));
    assertTrue(history.parameters().get(Keys.HEATING));
  }

  @Test
  void theHugeJobGivesItsRankAThreadPerCore() throws Exception {
    submit(
        "--nodes=1",
        "--cpus-per-task=2",
        "jobs/huge.sbatch",
        out,
        ONE_STEP,
        SmallRun.set(
            "preset=realistic",
            "model.omega0=0",
            "grid.j=3",
            "grid.x=40",
            "grid.rho=40",
            "grid.z=40",
            "grid.ray_points=12",
            "grid.speeds=16",
            "masses.bins=2"));
    awaitEnd(0);
    Runs.assertFinished(out, 1);
    assertSays("on 1 rank of 2 threads", Files.readString(out.resolve("run.log")));
  }

  @Test
  void theScalingStudyWritesItsTableAndPlot() throws Exception {
    String systemPythonFirst = "--export=ALL,PATH=/usr/bin:" + System.getenv("PATH");
    submit("--ntasks=2", systemPythonFirst, "jobs/scaling.sbatch", out, "--repeats=1", ONE_STEP);
    awaitEnd(0);
    try (Reader file = Files.newBufferedReader(out.resolve("scaling.csv"))) {
      List<CSVRecord> rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(file).getRecords();
      assertEquals(
          List.of("strong 1", "strong 2", "weak 1", "weak 2"),
          rows.stream().map(row -> row.get("study") + " " + row.get("ranks")).toList());
      // The table keeps five digits.
      double speedUp = number(rows.get(0), "seconds") / number(rows.get(1), "seconds");
      assertEquals(speedUp / 2, number(rows.get(1), "efficiency"), 1e-3);
      assertTrue(number(rows.get(1), "communication_seconds") > 0);
    }
    assertEquals(
        Child.succeeds("/usr/bin/python3", "-c", "import matplotlib"),
        Files.exists(out.resolve("scaling.png")));
  }

  @Test
  void aFolderIsNotResumedForAnotherModel() throws Exception {
    submit("--ntasks=1", "jobs/collapse.sbatch", out, ONE_STEP);
    awaitEnd(0);
    submit("--ntasks=1", "jobs/collapse.sbatch", out, ONE_STEP, "--set=model.w0=7");
    awaitEnd(2);
    assertSays("was begun with other arguments", Files.readString(log));
    submit("--ntasks=1", "jobs/collapse.sbatch", out);
    awaitEnd(0);
    assertSays("Resuming", Files.readString(log));
  }

  @Test
  void badInputFailsTheJobAtOnce() throws Exception {
    submit("--ntasks=2", "jobs/collapse.sbatch", out, "--set=model.w0=99");
    awaitEnd(2);
    assertSays("model.w0", Files.readString(log));
    assertFalse(Files.exists(out));
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
