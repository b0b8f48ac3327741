package gravogyro.parallel.mpj;

import gravogyro.parallel.Channels;
import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.LocalMailbox;
import gravogyro.parallel.Mailbox;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Ranks as threads of this process, joined by MPJ's shared-memory device. */
public final class ThreadRanks {
  /** Longer than the usual wait for another rank, since waking a sleeping thread is slow. */
  private static final long SPIN_NANOSECONDS = 1_000_000;

  /** Rank 0 may give up alone, and leave the others waiting for a message. */
  private static final int GRACE_SECONDS = 2;

  private record RankExit(int rank, int exitCode, @Nullable Throwable thrown) {}

  private ThreadRanks() {}

  public static int run(int size, int cores, ToIntFunction<Channels> body)
      throws LaunchFailure, InterruptedException {
    long spin = size <= cores ? SPIN_NANOSECONDS : 0;
    MpjLoader.startLogging();
    MpjLoader device = MpjLoader.forLaunch();
    Mailbox mailbox = new LocalMailbox();
    BlockingQueue<RankExit> endings = new LinkedBlockingQueue<>();
    for (int r = 0; r < size; r++) {
      int rank = r;
      Runnable work =
          () -> {
            Transport transport = device.join(rank, size, spin);
            int exitCode =
                body.applyAsInt(BruckCommunicator.channels(transport, rank, size, mailbox));
            endings.add(new RankExit(rank, exitCode, null));
          };
      Thread thread = new Thread(device.newRankGroup("rank-" + rank), work, "rank-" + rank);
      thread.setUncaughtExceptionHandler((t, thrown) -> endings.add(new RankExit(rank, 1, thrown)));
      thread.setDaemon(true);
      thread.start();
    }
    return awaitAll(size, endings);
  }

  private static int awaitAll(int size, BlockingQueue<RankExit> endings)
      throws LaunchFailure, InterruptedException {
    int exitCode = 0;
    for (int ended = 0; ended < size; ended++) {
      RankExit ending =
          exitCode == 0 ? endings.take() : endings.poll(GRACE_SECONDS, TimeUnit.SECONDS);
      if (ending == null) {
        break;
      }
      if (ending.thrown() != null) {
        throw LaunchFailure.uncaught(ending.rank(), ending.thrown());
      }
      if (ending.rank() == 0) {
        exitCode = ending.exitCode();
      }
    }
    return exitCode;
  }
}
