package gravogyro.cluster;

import static gravogyro.cluster.Checks.assertSays;
import static gravogyro.cluster.Checks.assertSaysOnce;
import static gravogyro.cluster.Runs.GRAVOGYRO;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real command, amid the limits and settings that sites impose. */
class AwkwardHostIT {
  @TempDir Path scratch;

  @Test
  void aRunCopesWithLittleAddressSpaceAMissingLocaleAndTheSitesCollector() throws Exception {
    Path out = scratch.resolve("ω Cen");
    Child.run(
        "bash",
        "-c",
        "ulimit -v 4000000 && exec \"$@\"",
        "bash",
        "env",
        "--unset=LC_ALL",
        "LANG=C.UTF-8",
        "LC_TIME=xx_XX.UTF-8",
        "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
        "SLURM_MEM_PER_NODE=64000",
        GRAVOGYRO,
        "run",
        Runs.to(1.000001),
        "--ranks=2",
        "--out",
        out);
    Runs.assertFinished(out, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "GRAVOGYRO_JAVA_OPTS"})
  void anyVariableMayNameAnotherCollector(String variable) throws Exception {
    assertSays(
        "(commit", Child.run("env", variable + "=-XX:+UseParallelGC", GRAVOGYRO, "--version"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "model"})
  void withoutFusedMultiplyAddNothingIsComputed(String command) throws Exception {
    assertRefused("GRAVOGYRO_JAVA_OPTS", "-XX:-UseFMA", command, "no fused multiply-add");
  }

  @Test
  void anUnsupportedLauncherIsNamed() throws Exception {
    assertRefused("ALPS_APP_PE", "0", "run", "started by Cray's aprun");
  }

  private void assertRefused(String key, String value, String command, String reason)
      throws Exception {
    Path out = scratch.resolve("out");
    try (Child child = new Child(Map.of(key, value), GRAVOGYRO, command, "--out", out)) {
      assertSaysOnce(reason, child.expectExit(2));
    }
    assertFalse(Files.exists(out));
  }

  @Test
  void sigtermEndsAProcessThatIsStuck() throws Exception {
    Path parameters = scratch.resolve("run/parameters.toml");
    // Without the compiler, the initial model takes minutes.
    Map<String, String> slow = Map.of("GRAVOGYRO_TIMEOUT", "2", "GRAVOGYRO_JAVA_OPTS", "-Xint");
    try (Child child =
        new Child(
            slow,
            GRAVOGYRO,
            "run",
            "--set=preset=paper",
            "--ranks=1",
            "--out",
            parameters.getParent())) {
      Child.await("the run's start", () -> Files.exists(parameters));
      child.signal("TERM");
      assertSays("still busy 2 s after SIGTERM", child.expectExit(143, 30));
    }
  }
}
