package gravogyro.parallel;

import java.util.stream.Stream;

/**
 * What may have started this process, known by the variables that it sets. The first that fits is
 * the one: {@code mpirun} may start its daemons through any of the later ones, and its ranks
 * inherit their variables.
 */
public enum Launcher {
  BY_HAND("GRAVOGYRO_SIZE", "GRAVOGYRO_RANK", "GRAVOGYRO_SIZE", ""),
  OPEN_MPI(
      "Open MPI's mpirun",
      "OMPI_COMM_WORLD_RANK",
      "OMPI_COMM_WORLD_SIZE",
      "OMPI_COMM_WORLD_LOCAL_RANK"),
  HYDRA("MPICH's mpirun", "PMI_RANK", "PMI_SIZE", "MPI_LOCALRANKID"),
  MVAPICH("MVAPICH's mpirun_rsh", "MV2_COMM_WORLD_RANK", "MV2_COMM_WORLD_SIZE", ""),
  FLUX("Flux", "FLUX_TASK_RANK", "FLUX_JOB_SIZE", ""),
  PALS("Cray's PALS", "PALS_RANKID", "", ""),
  ALPS("Cray's aprun", "ALPS_APP_PE", "", ""),
  JSRUN("IBM's jsrun", "JSM_NAMESPACE_RANK", "JSM_NAMESPACE_SIZE", ""),
  POE("IBM's poe", "MP_CHILD", "MP_PROCS", ""),
  SLURM("srun", "SLURM_PROCID", "SLURM_STEP_NUM_TASKS", "SLURM_LOCALID"),
  PMIX("an unknown launcher that speaks PMIx", "PMIX_RANK", "", ""),
  PMI("an unknown launcher that speaks PMI", "PMI_RANK", "PMI_SIZE", ""),
  PBSDSH("pbsdsh", "PBS_VNODENUM", "", ""),
  NONE("no launcher", "", "", "");

  final String title;
  final String rankKey;
  final String sizeKey;
  final String rankOnNodeKey;

  /** A key is empty where the launcher has no such variable. */
  Launcher(String title, String rankKey, String sizeKey, String rankOnNodeKey) {
    this.title = title;
    this.rankKey = rankKey;
    this.sizeKey = sizeKey;
    this.rankOnNodeKey = rankOnNodeKey;
  }

  static Launcher of(Environment environment) {
    return Stream.of(values()).filter(each -> each.started(environment)).findFirst().orElse(NONE);
  }

  public String title() {
    return title;
  }

  boolean isSupported() {
    return this == BY_HAND || this == SLURM || this == NONE || isMpirun();
  }

  boolean isMpirun() {
    return this == OPEN_MPI || this == HYDRA;
  }

  private boolean started(Environment environment) {
    return switch (this) {
      case BY_HAND -> environment.has(rankKey) || environment.has(sizeKey);
      // Others set PMI_RANK too, srun among them.
      case HYDRA -> environment.has(rankKey) && environment.has(rankOnNodeKey);
      // With --mpi=cray_shasta srun sets these too, but names the launch JOB.STEP.
      case PALS ->
          environment.has(rankKey) && !environment.text("PALS_APID", "").matches("[0-9]+\\.[0-9]+");
      // A batch script has SLURM_PROCID too, but no step.
      case SLURM -> environment.has(sizeKey);
      // The job's script is number 0 as well.
      case PBSDSH -> !environment.text(rankKey, "0").equals("0");
      default -> environment.has(rankKey);
    };
  }
}
