package gravogyro.parallel;

import gravogyro.parallel.mpi.MpiRanks;
import gravogyro.parallel.mpj.ProcessRanks;
import gravogyro.parallel.mpj.ThreadRanks;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;

/**
 * Starts the ranks of a command: threads of this process, or one rank in each of the processes that
 * {@code mpirun}, {@code srun} or the user has started.
 */
public final class Launch {
  /** For a command that is called from within another program. */
  public static final Launch WITHOUT_MPI = new Launch(Optional.empty());

  private final Optional<MpiRanks> mpi;

  private Launch(Optional<MpiRanks> mpi) {
    this.mpi = mpi;
  }

  /**
   * Runs a parallel command in this process, as the others do in theirs, and returns its exit code.
   * The command may call {@link #run} once, or give up before. MPI starts in the meantime.
   */
  public static int inEveryProcess(ToIntFunction<Launch> command) {
    try {
      Environment environment = Environment.ofThisProcess();
      ProcessRank process = ProcessRank.from(environment);
      process.requireSupported();
      if (!process.usesMpi(environment)) {
        return command.applyAsInt(WITHOUT_MPI);
      }
      MpiRanks mpi = new MpiRanks(process, environment);
      return mpi.around(() -> command.applyAsInt(new Launch(Optional.of(mpi))));
    } catch (LaunchFailure failure) {
      return failure.report();
    }
  }

  /** Runs a command that is not parallel, in the first process of a launch only. */
  public static int inFirstProcess(IntSupplier command) {
    ProcessRank process = thisProcess();
    if (process.rank() > 0) {
      return 0;
    } else if (process.size() > 1) {
      System.err.printf(
          "warning: this command is not parallel, so only the first of the %s processes runs it;"
              + " with GRAVOGYRO_SIZE=1 each would%n",
          process.size());
    }
    return command.getAsInt();
  }

  /**
   * Runs {@code body} once per rank and returns rank 0's exit code, the same in every process. If a
   * rank throws or is lost, this says why on standard error and returns non-zero while other ranks'
   * threads may still be blocked, so the caller should exit.
   *
   * @param ranks how many threads to start; ignored when ranks are processes
   * @param rendezvousFolder a folder that all processes see; it need not exist, and is left as
   *     found
   */
  public int run(int ranks, Path rendezvousFolder, ToIntFunction<Communicator> body) {
    return runWithChannels(ranks, rendezvousFolder, channels -> body.applyAsInt(channels.world()));
  }

  /** As {@link #run}, for ranks that will form teams or use the mailbox. */
  public int runWithChannels(int ranks, Path rendezvousFolder, ToIntFunction<Channels> body) {
    try {
      Environment environment = Environment.ofThisProcess();
      ProcessRank process = ProcessRank.from(environment);
      if (mpi.isPresent()) {
        return mpi.get().run(ifSameBuild(body));
      } else if (!process.isAlone()) {
        return ProcessRanks.run(process, environment, rendezvousFolder, ifSameBuild(body));
      }
      return ranks == 1
          ? runAlone(body)
          : ThreadRanks.run(ranks, Runtime.getRuntime().availableProcessors(), body);
    } catch (LaunchFailure failure) {
      return failure.report();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return LaunchFailure.of("interrupted while waiting for the ranks").report();
    }
  }

  /** Whether rank 0 lives in this process, which alone should then print for the user. */
  public static boolean leads() {
    return thisProcess().rank() == 0;
  }

  /** How long a process that has been told to end may take to do so cleanly. */
  public static Duration patience() {
    try {
      return Duration.ofSeconds(Environment.ofThisProcess().timeoutSeconds());
    } catch (LaunchFailure reportedByRun) {
      return Duration.ofSeconds(Environment.DEFAULT_TIMEOUT_SECONDS);
    }
  }

  /** Whether this process will write a log: rank 0 does, and so may MPJ. */
  public boolean logs() {
    return mpi.isEmpty() || leads();
  }

  static ProcessRank thisProcess() {
    try {
      return ProcessRank.from(Environment.ofThisProcess());
    } catch (LaunchFailure reportedByRun) {
      return ProcessRank.ALONE;
    }
  }

  private static ToIntFunction<Channels> ifSameBuild(ToIntFunction<Channels> body) {
    return channels -> {
      int mismatched = Build.firstMismatchedRank(channels.world());
      if (mismatched == 0) {
        return body.applyAsInt(channels);
      }
      LaunchFailure refusal =
          LaunchFailure.badInput(
              "rank %s runs another build of gravogyro than rank 0; start the same one on every node"
                  .formatted(mismatched));
      return channels.world().rank() == 0 ? refusal.report() : refusal.exitCode();
    };
  }

  private static int runAlone(ToIntFunction<Channels> body) throws LaunchFailure {
    try {
      return body.applyAsInt(Channels.alone());
    } catch (RuntimeException | Error thrown) {
      throw LaunchFailure.uncaught(0, thrown);
    }
  }
}
