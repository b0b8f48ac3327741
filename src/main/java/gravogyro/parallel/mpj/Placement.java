package gravogyro.parallel.mpj;

import gravogyro.parallel.Environment;
import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.Launcher;
import gravogyro.parallel.ProcessRank;

/**
 * What a process needs to know to meet the others without an MPI library.
 *
 * @param launch a name that the processes of one launch share, fit for a file name
 * @param address where the others reach rank 0; empty for its host name
 * @param timeoutSeconds how long a rank may take to appear, or stay silent
 */
record Placement(int rank, int size, String launch, String address, int timeoutSeconds) {
  /** MPJ reads the table of all ranks' addresses as one string of at most 64 kB. */
  static final int MOST_RANKS = 1024;

  private static final String LOOPBACK = "127.0.0.1";

  static Placement of(ProcessRank process, Environment environment) throws LaunchFailure {
    boolean srun = process.launcher() == Launcher.SLURM;
    int size = environment.number(srun ? "SLURM_STEP_NUM_TASKS" : "GRAVOGYRO_SIZE", 1, MOST_RANKS);
    String launch =
        srun
            ? String.join(
                "-",
                environment.text("SLURM_JOB_ID", "0"),
                environment.text("SLURM_RESTART_COUNT", "0"),
                environment.text("SLURM_STEP_ID", "0"))
            : environment.text("GRAVOGYRO_LAUNCH", "");
    if (!launch.matches("[\\w.-]{1,100}")) {
      throw LaunchFailure.badInput(
          "GRAVOGYRO_LAUNCH must name this launch, in 1 to 100 letters, digits, dots and dashes");
    }
    boolean oneHost = !srun || environment.text("SLURM_STEP_NUM_NODES", "").equals("1");
    String address = environment.text("GRAVOGYRO_ADDRESS", oneHost ? LOOPBACK : "");
    return new Placement(process.rank(), size, launch, address, environment.timeoutSeconds());
  }

  boolean onOneHost() {
    return address.matches("localhost|127(\\.[0-9]+){3}|::1");
  }
}
