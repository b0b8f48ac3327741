package gravogyro.parallel.mpi;

import static java.util.concurrent.TimeUnit.SECONDS;

import gravogyro.parallel.Channels;
import gravogyro.parallel.Daemons;
import gravogyro.parallel.Environment;
import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.ProcessRank;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;

/**
 * One rank of several that are processes, joined by the site's MPI.
 *
 * <p>Every process takes part in one handshake, in which it reports that it is ready to work, or
 * else the exit code with which its command has ended. So an error that only one process finds ends
 * all of them, and an error that all find is printed only by the first.
 */
public final class MpiRanks {
  private static final int READY = -1;

  /** Rank 0 may give up alone, and leave the others waiting for a message. */
  private static final int GRACE_SECONDS = 10;

  /** The first process to exit has the others killed, perhaps before one has said why. */
  private static final int SECONDS_TO_REPORT = 2;

  private final ProcessRank process;
  private final int timeoutSeconds;
  private final HeldOutput out = new HeldOutput(System.out);
  private final HeldOutput err = new HeldOutput(System.err);

  /** MPI must end on the thread that started it. */
  private final ExecutorService starter = Executors.newSingleThreadExecutor(Daemons.named("mpi"));

  private final Future<MpiWorld> world;
  private boolean handshakeDone;
  private boolean joined;

  /** Starts MPI in the background. */
  public MpiRanks(ProcessRank process, Environment environment) throws LaunchFailure {
    this.process = process;
    timeoutSeconds = environment.timeoutSeconds();
    world = starter.submit(() -> new MpiWorld(process, environment));
  }

  /** Runs this process's command, which may call {@link #run} once, and then ends MPI. */
  public int around(IntSupplier command) throws LaunchFailure {
    if (process.rank() > 0) {
      System.setOut(out.printer());
      System.setErr(err.printer());
    }
    int own = abortingIfThrown(command);
    int common = handshakeDone ? own : handshake(own).orElse(own);
    if (joined) {
      MpiWorld mpi = await(world, timeoutSeconds);
      await(starter.submit(mpi::close), timeoutSeconds);
    }
    return common;
  }

  /** Returns rank 0's exit code, or that of the first process which was not ready. */
  public int run(ToIntFunction<Channels> body) throws LaunchFailure {
    OptionalInt refusal = handshake(READY);
    if (refusal.isPresent()) {
      return refusal.getAsInt();
    }
    MpiWorld mpi = await(world, timeoutSeconds);
    int own = abortingIfThrown(() -> body.applyAsInt(mpi.channels()));
    Future<double[]> exitCodes = starter.submit(() -> mpi.fromEach(own));
    try {
      boolean givesUp = process.rank() == 0 && own != 0;
      return (int) await(exitCodes, givesUp ? GRACE_SECONDS : Integer.MAX_VALUE)[0];
    } catch (LaunchFailure othersStillWait) {
      // Leaving without MPI_Finalize has the launcher end them.
      joined = false;
      return own;
    }
  }

  /** Empty if all are ready, or else the exit code of the first that is not. */
  private OptionalInt handshake(int state) {
    handshakeDone = true;
    double[] states;
    try {
      states = await(world, 2 * timeoutSeconds).fromEach(state);
    } catch (LaunchFailure failure) {
      return OptionalInt.of(reportOncePerNode(failure));
    }
    joined = true;
    for (int rank = 0; rank < states.length; rank++) {
      if (states[rank] != READY) {
        if (rank == process.rank()) {
          releaseOutput();
        }
        return OptionalInt.of((int) states[rank]);
      }
    }
    releaseOutput();
    return OptionalInt.empty();
  }

  /** Without MPI the processes cannot agree on which of them reports, so one on each node does. */
  private int reportOncePerNode(LaunchFailure failure) {
    if (process.firstOnNode()) {
      releaseOutput();
      return failure.report();
    }
    try {
      SECONDS.sleep(SECONDS_TO_REPORT);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return failure.exitCode();
  }

  private int abortingIfThrown(IntSupplier work) throws LaunchFailure {
    try {
      return work.getAsInt();
    } catch (RuntimeException | Error thrown) {
      releaseOutput();
      int exitCode = LaunchFailure.uncaught(process.rank(), thrown).report();
      await(world, timeoutSeconds).abort(exitCode);
      return exitCode;
    }
  }

  private void releaseOutput() {
    out.release();
    err.release();
  }

  private <T> T await(Future<T> task, int seconds) throws LaunchFailure {
    try {
      return task.get(seconds, SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof LaunchFailure failure
          ? failure
          : LaunchFailure.uncaught(process.rank(), e);
    } catch (TimeoutException e) {
      throw LaunchFailure.of(
          "rank %s has waited %s s for MPI: another rank never started, or cannot be reached"
              .formatted(process.rank(), seconds));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw LaunchFailure.of("interrupted while waiting for the ranks");
    }
  }
}
