package gravogyro.cluster;

import static gravogyro.cluster.Checks.assertSays;
import static gravogyro.cluster.Checks.assertSaysOnce;
import static gravogyro.cluster.Mpirun.MPICH;
import static gravogyro.cluster.Mpirun.OPEN_MPI;
import static gravogyro.cluster.Runs.GRAVOGYRO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import gravogyro.cli.SmallRun;
import gravogyro.cli.SmallSurvey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Surveys on ranks that are processes. benchmarks/surveys has them killed a hundred times. */
class SurveyIT {
  @TempDir Path scratch;

  @Test
  void aSurveyThatIsKilledAndHandedFromLauncherToLauncherEndsAsIfUnbroken() throws Exception {
    Path out = scratch.resolve("ω Cen");
    try (Child launch = OPEN_MPI.start(2, GRAVOGYRO, "survey", SmallSurvey.MODELS, "--out", out)) {
      Child.await("a checkpoint", () -> Files.exists(out.resolve("runs/00001/checkpoint.h5")));
      launch.ranks().forEach(ProcessHandle::destroyForcibly);
      launch.awaitExit(30);
    }
    List<Object> resume = List.of(GRAVOGYRO, "resume", out);
    assertSays(
        "the wall time is up",
        MPICH.run(75, 2, resume, "--ranks-per-model=2", "--wall-time=0:0:0"));
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      Child second = hosts.start(1, 2, 60, resume);
      hosts.start(0, 2, 60, resume).expectExit(0);
      assertFalse(second.expectExit(0).contains("gravogyro "), second.output());
    }

    Path unbroken = SmallSurvey.complete(scratch.resolve("unbroken"));
    assertEquals(SmallSurvey.results(unbroken), SmallSurvey.results(out));
    SmallRun.assertIdentical(unbroken.resolve("runs/00000"), out.resolve("runs/00000"));
  }

  @Test
  void aMistakeInTheLastModelIsToldOnceAndEndsAll() throws Exception {
    Path out = scratch.resolve("out");
    assertSaysOnce(
        "model 1 (model.w0=99)",
        MPICH.run(
            2,
            2,
            "env",
            Runs.QUICK_START,
            GRAVOGYRO,
            "survey",
            "--vary=model.w0=6,99",
            "--out",
            out));
    assertFalse(Files.exists(out));
  }
}
