package gravogyro.parallel;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * How a command uses the machine. No result depends on it.
 *
 * @param threads the {@link Workers} of each rank
 */
public record Layout(int ranks, int threads) {
  /** MPJ's shared-memory device copies under one lock, so more ranks than this rarely pay. */
  private static final int MOST_DEFAULT_RANKS = 16;

  /** No loop has enough items for more. */
  private static final int MOST_DEFAULT_THREADS = 64;

  /** Completes what the user asked for. One model is fastest on one rank with every core. */
  public static Layout ofRun(OptionalInt ranks, OptionalInt threads) {
    return of(ranks, threads, false);
  }

  /** The same for many models, which are fastest with a core each. */
  public static Layout ofStudy(OptionalInt ranks, OptionalInt threads) {
    return of(ranks, threads, true);
  }

  /** How many of the ranks share this process's heap. */
  public int ranksHere() {
    return Launch.thisProcess().isAlone() ? ranks : 1;
  }

  /** Tells of threads that the launcher has left too few cores. */
  public Optional<String> crowding() {
    int cores = Runtime.getRuntime().availableProcessors();
    return Optional.of(
            "each rank has %s threads, but this process may use only %s; lower --threads, or give mpirun --bind-to none, or srun --cpus-per-task"
                .formatted(threads, cores == 1 ? "1 core" : cores + " cores"))
        .filter(unused -> threads > cores);
  }

  @Override
  public String toString() {
    return ranks
        + (ranks == 1 ? " rank" : " ranks")
        + (threads == 1 ? "" : " of " + threads + " threads");
  }

  private static Layout of(OptionalInt ranks, OptionalInt threads, boolean manyModels) {
    ProcessRank process = Launch.thisProcess();
    int perTask = granted("SLURM_CPUS_PER_TASK").orElse(1);
    if (!process.isAlone()) {
      return new Layout(process.size(), threads.orElse(perTask));
    } else if (ranks.isPresent()) {
      return new Layout(ranks.getAsInt(), threads.orElse(Math.max(1, perTask / ranks.getAsInt())));
    } else if (process.launcher().isMpirun() || process.launcher() == Launcher.BY_HAND) {
      return new Layout(1, threads.orElse(perTask));
    }
    // Not every cluster binds a job to the cores that it was given.
    int cores =
        Math.min(
            Runtime.getRuntime().availableProcessors(),
            granted("SLURM_CPUS_ON_NODE").orElse(Integer.MAX_VALUE));
    return manyModels
        ? new Layout(
            Math.max(1, Math.min(cores / threads.orElse(1), MOST_DEFAULT_RANKS)), threads.orElse(1))
        : new Layout(1, threads.orElse(Math.min(cores, MOST_DEFAULT_THREADS)));
  }

  private static OptionalInt granted(String variable) {
    String count = Environment.ofThisProcess().text(variable, "");
    return count.matches("[1-9][0-9]{0,3}")
        ? OptionalInt.of(Integer.parseInt(count))
        : OptionalInt.empty();
  }
}
