package gravogyro.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessRankTest {
  private static Environment environment(String assignments) {
    return new Environment(
        Stream.of(assignments.split(" "))
            .map(assignment -> assignment.split("=", -1))
            .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1])));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SLURM_PROCID=0 SLURM_NTASKS=4                                       | 0 | 1 | false
          PBS_VNODENUM=0                                                      | 0 | 1 | false
          FLUX_TASK_RANK=0 FLUX_JOB_SIZE=1                                    | 0 | 1 | false
          SLURM_PROCID=0 SLURM_STEP_NUM_TASKS=1 PMIX_RANK=0 GRAVOGYRO_MPI=a   | 0 | 1 | false
          SLURM_PROCID=1 SLURM_STEP_NUM_TASKS=2 GRAVOGYRO_SIZE=1              | 0 | 1 | false
          SLURM_PROCID=0 SLURM_STEP_NUM_TASKS=2 SLURM_PTY_PORT=1              | 0 | 2 | false
          SLURM_PROCID=1 SLURM_STEP_NUM_TASKS=2 PMI_RANK=1 PMI_SIZE=2         | 1 | 2 | false
          SLURM_PROCID=1 SLURM_STEP_NUM_TASKS=2 GRAVOGYRO_MPI=a               | 1 | 2 | true
          SLURM_PROCID=1 SLURM_STEP_NUM_TASKS=2 PALS_RANKID=1 PALS_APID=7.0   | 1 | 2 | false
          SLURM_PROCID=0 PALS_RANKID=0 PALS_APID=7.0                          | 0 | 1 | false
          SLURM_STEP_NUM_TASKS=2 PMI_RANK=5 PMI_SIZE=8 MPI_LOCALRANKID=1      | 5 | 8 | true
          SLURM_STEP_NUM_TASKS=2 OMPI_COMM_WORLD_RANK=5 OMPI_COMM_WORLD_SIZE=8 | 5 | 8 | true
          """)
  void theInnermostLauncherPlacesTheProcess(String variables, int rank, int size, boolean mpi)
      throws LaunchFailure {
    Environment environment = environment(variables);
    ProcessRank process = ProcessRank.from(environment);
    process.requireSupported();
    assertEquals(rank, process.rank());
    assertEquals(size, process.size());
    assertEquals(mpi, process.usesMpi(environment));
  }

  /** {@link Layout} gives every core to a process without a launcher, and one to these others. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GRAVOGYRO_SIZE=1                                               | NONE
          GRAVOGYRO_SIZE=1 GRAVOGYRO_RANK=0                              | BY_HAND
          GRAVOGYRO_SIZE=1 OMPI_COMM_WORLD_RANK=1 OMPI_COMM_WORLD_SIZE=2 | BY_HAND
          GRAVOGYRO_SIZE=1 ALPS_APP_PE=3                                 | BY_HAND
          GRAVOGYRO_SIZE=1 PMI_RANK=none                                 | BY_HAND
          """)
  void aProcessThatWorksOnItsOwnKnowsWhetherItSharesTheNode(String variables, Launcher launcher)
      throws LaunchFailure {
    assertEquals(new ProcessRank(launcher, 0, 1, true), ProcessRank.from(environment(variables)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MV2_COMM_WORLD_RANK=0 MV2_COMM_WORLD_SIZE=2 | mpirun_rsh
          FLUX_TASK_RANK=1 FLUX_JOB_SIZE=2 PMI_RANK=1 | Flux
          PALS_RANKID=0 PMI_RANK=0                    | PALS
          PALS_RANKID=0 PALS_APID=5e1c-07 SLURM_PROCID=0 SLURM_STEP_NUM_TASKS=1 | PALS
          JSM_NAMESPACE_RANK=3 PMIX_RANK=3            | jsrun
          MP_CHILD=1 MP_PROCS=2                       | poe
          PBS_VNODENUM=1                              | pbsdsh
          PMIX_RANK=0                                 | PMIx
          PMI_RANK=0 PMI_SIZE=2                       | PMI_RANK
          """)
  void anyOtherLauncherIsRefusedByName(String variables, String name) throws LaunchFailure {
    ProcessRank process = ProcessRank.from(environment(variables));
    LaunchFailure refusal = assertThrows(LaunchFailure.class, process::requireSupported);
    assertTrue(refusal.reason().contains(name), refusal.reason());
    assertEquals(2, refusal.exitCode());
  }
}
