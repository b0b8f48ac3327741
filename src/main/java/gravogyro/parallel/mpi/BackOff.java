package gravogyro.parallel.mpi;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.concurrent.locks.LockSupport;

/**
 * Waits for a non-blocking call by polling, with ever longer sleeps in between. MPI's own waits
 * spin, which takes the core from a rank that has work to do.
 */
final class BackOff {
  /** A message advances by one stage per poll. */
  private static final int POLLS_PER_WAKE_UP = 2;

  private static final long SHORTEST_SLEEP_NANOSECONDS = 50_000;

  /** Per rank on a core, so that polling takes the same share of it however many they are. */
  private static final long LONGEST_SLEEP_NANOSECONDS = 600_000;

  private final Memory request = new Memory(Long.BYTES);
  private final Memory done = new Memory(Integer.BYTES);
  private final long ignoredStatus;
  private final long longestSleep;

  BackOff(Abi abi, int ranksPerCore) {
    ignoredStatus = abi.ignoredStatus();
    longestSleep = LONGEST_SLEEP_NANOSECONDS * ranksPerCore;
  }

  /** Where the call is to leave its handle. */
  long request() {
    return Pointer.nativeValue(request);
  }

  void untilDone() {
    long start = System.nanoTime();
    while (!isDone()) {
      long sleep = (System.nanoTime() - start) / 8;
      LockSupport.parkNanos(Math.max(SHORTEST_SLEEP_NANOSECONDS, Math.min(sleep, longestSleep)));
    }
  }

  private boolean isDone() {
    for (int poll = 0; poll < POLLS_PER_WAKE_UP; poll++) {
      Mpi.check(Mpi.MPI_Test(request(), Pointer.nativeValue(done), ignoredStatus));
      if (done.getInt(0) != 0) {
        return true;
      }
    }
    return false;
  }
}
