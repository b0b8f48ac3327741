package gravogyro.cluster;

import static gravogyro.cluster.Checks.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What bin/gravogyro asks of the JVM, seen through a java that prints its arguments. */
class LauncherIT {
  @TempDir Path javaHome;

  private String javaCommand(List<String> variables) throws Exception {
    try (Child launcher = launch(variables)) {
      return launcher.expectExit(0);
    }
  }

  private Child launch(List<String> variables) throws Exception {
    Path java = Files.createDirectory(javaHome.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nprintf '[%s]' \"$@\"\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    return new Child(
        Map.of(),
        List.of("env", "-i", "PATH=" + System.getenv("PATH"), "JAVA_HOME=" + javaHome),
        variables,
        List.of("src/package/bin/gravogyro", "run", "a b", "$HOME;*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SLURM_MEM_PER_NODE=4150                                                 | -Xmx3400m
          SLURM_MEM_PER_NODE=4600 SLURM_STEP_TASKS_PER_NODE=3,4(x2)               | -Xmx850m
          SLURM_MEM_PER_CPU=575 SLURM_CPUS_ON_NODE=8 SLURM_STEP_TASKS_PER_NODE=4  | -Xmx850m
          SLURM_MEM_PER_NODE=4150 OMPI_COMM_WORLD_LOCAL_SIZE=2 SLURM_STEP_TASKS_PER_NODE=1 | -Xmx1636m
          SLURM_MEM_PER_NODE=0 SLURM_STEP_TASKS_PER_NODE=2                        | -XX:MaxRAMPercentage=35.00
          MPI_LOCALNRANKS=128                                                     | -XX:MaxRAMPercentage=0.54
          SLURM_MEM_PER_NODE=lots                                                 | -XX:MaxRAMPercentage=70.00
          """)
  void theHeapFollowsTheJobsMemory(String variables, String limit) throws Exception {
    assertSays("[" + limit + "]", javaCommand(List.of(variables.split(" "))));
  }

  /** A shell under the name of Open MPI's program stands for it, and taskset leaves a mark. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mpirun  | OMPI_MCA_orte_bound_at_launch=1                                  | -n 2 | true
          mpirun  | OMPI_MCA_orte_bound_at_launch=1 OMPI_MCA_hwloc_base_cpu_set=0    | -n 2 | false
          prterun | PRTE_LAUNCHED=1                                                  | -n 2 | true
          prterun | PRTE_LAUNCHED=1 OMPI_COMM_WORLD_SIZE=3                           | -n 3 | false
          prterun | PRTE_LAUNCHED=1 PRTE_MCA_hwloc_default_binding_policy=core       | -n 2 | false
          prterun | PRTE_LAUNCHED=1 | --bind-to core                                        | false
          prterun | PRTE_LAUNCHED=1 | --map-by=slot:PE=1                                    | false
          prterun | PRTE_LAUNCHED=1 | --prtemca hwloc_default_binding_policy core           | false
          prted   | PRTE_LAUNCHED=1                                                  | -n 2 | false
          """)
  void onlyOpenMpisDefaultBindingIsLifted(
      String parent, String variables, String options, boolean lifted) throws Exception {
    Path bin = Files.createDirectory(javaHome.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("java"), Path.of("/bin/true"));
    Files.createSymbolicLink(bin.resolve(parent), Path.of("/bin/sh"));
    Path taskset = Files.writeString(bin.resolve("taskset"), "#!/bin/sh\ntouch \"$0.called\"\n");
    Files.setPosixFilePermissions(taskset, PosixFilePermissions.fromString("rwx------"));
    Child.run(
        List.of("env", "-i", "PATH=" + bin + ":" + System.getenv("PATH"), "OMPI_COMM_WORLD_SIZE=2"),
        List.of(variables.split(" ")),
        List.of(bin.resolve(parent), "-c", "src/package/bin/gravogyro run; exit $?"),
        List.of(options.split(" ")));
    assertEquals(lifted, Files.exists(bin.resolve("taskset.called")));
  }

  @ParameterizedTest
  @CsvSource({
    "1.8.0_392, 1, is Java 8; install Java 17",
    "11.0.2, 1, is Java 11;",
    "17, 0, [-jar]"
  })
  void aJavaThatIsTooOldIsNamed(String version, int code, String text) throws Exception {
    Files.writeString(javaHome.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    try (Child launcher = launch(List.of())) {
      assertSays(text, launcher.expectExit(code));
    }
  }

  @Test
  void flagsComeLastAndArgumentsPassUnchanged() throws Exception {
    String command = javaCommand(List.of("GRAVOGYRO_JAVA_OPTS=-Xmx1g -Da=*"));
    assertSays("[-Xmx1g][-Da=*][-jar]", command);
    assertSays("[run][a b][$HOME;*]", command);
  }
}
