package gravogyro.parallel;

/**
 * This process's place among those that were started together.
 *
 * @param size 0 if the launcher does not tell
 * @param firstOnNode whether it is the one to report an error that all ranks of its node have
 */
public record ProcessRank(Launcher launcher, int rank, int size, boolean firstOnNode) {
  static final ProcessRank ALONE = new ProcessRank(Launcher.NONE, 0, 1, true);

  private static final int MOST_PROCESSES = 1_000_000;

  public static ProcessRank from(Environment environment) throws LaunchFailure {
    Launcher launcher = Launcher.of(environment);
    if (launcher == Launcher.NONE
        || (launcher == Launcher.SLURM && SlurmTask.onlyInherited(environment))) {
      return ALONE;
    }
    boolean sized = launcher.isSupported() || environment.has(launcher.sizeKey);
    int size = sized ? environment.number(launcher.sizeKey, 1, MOST_PROCESSES) : 0;
    boolean unnumbered = size == 1 && !environment.has(launcher.rankKey);
    if (launcher == Launcher.BY_HAND && unnumbered) {
      return detached(environment.without(launcher.sizeKey));
    }
    int rank =
        unnumbered
            ? 0
            : environment.number(launcher.rankKey, 0, (sized ? size : MOST_PROCESSES) - 1);
    return new ProcessRank(
        launcher, rank, size, environment.text(launcher.rankOnNodeKey, "0").equals("0"));
  }

  /** A process that is told to work on its own may still share its node with others of a launch. */
  private static ProcessRank detached(Environment launch) {
    ProcessRank oneOfSeveral = new ProcessRank(Launcher.BY_HAND, 0, 1, true);
    try {
      ProcessRank started = from(launch);
      return started.isAlone() ? started : oneOfSeveral;
    } catch (LaunchFailure ofNoConcern) {
      return oneOfSeveral;
    }
  }

  boolean isAlone() {
    return size == 1;
  }

  boolean usesMpi(Environment environment) {
    return !isAlone()
        && (launcher.isMpirun()
            || (launcher == Launcher.SLURM && environment.mpiLibrary().isPresent()));
  }

  void requireSupported() throws LaunchFailure {
    if (!isAlone() && !launcher.isSupported()) {
      throw LaunchFailure.badInput(
          "this process was started by %s (%s is set), which cannot start ranks; use the mpirun of Open MPI or MPICH, or srun, or set GRAVOGYRO_SIZE=1 to run each process on its own"
              .formatted(launcher.title, launcher.rankKey));
    }
  }
}
