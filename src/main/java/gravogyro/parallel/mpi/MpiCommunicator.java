package gravogyro.parallel.mpi;

import static gravogyro.parallel.mpi.Mpi.check;

import gravogyro.parallel.Communicator;
import java.util.concurrent.locks.Lock;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The library's own collectives. */
final class MpiCommunicator implements Communicator {
  private static final int NOBODY = -1;

  private final Abi abi;
  private final long handle;
  private final int rank;
  private final int size;
  private final Lock lock;
  private final @Nullable BackOff backOff;
  private final NativeParts outgoing;
  private final NativeParts incoming;

  /**
   * @param lock is held during every call of MPI, which serves one thread at a time
   * @param backOff how to wait, or null to leave it to the library. It must be null on all ranks or
   *     none, since a blocking collective does not match a non-blocking one.
   */
  MpiCommunicator(Abi abi, long handle, int rank, int size, Lock lock, @Nullable BackOff backOff) {
    this.abi = abi;
    this.handle = handle;
    this.lock = lock;
    this.backOff = backOff;
    this.rank = rank;
    this.size = size;
    outgoing = new NativeParts(size);
    incoming = new NativeParts(size);
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void allGather(double[] values, int[] bounds) {
    incoming.arrange(bounds, NOBODY);
    incoming.copyFrom(values, bounds[rank], bounds[rank + 1]);
    int holder = soleHolder(bounds);
    complete(() -> holder == NOBODY ? gather() : broadcast(holder, bounds[size] - bounds[0]));
    copyOthersParts(values, bounds);
  }

  @Override
  public void allToAll(double[] sent, int[] sentBounds, double[] received, int[] bounds) {
    outgoing.arrange(sentBounds, rank);
    outgoing.copyFrom(sent, sentBounds[0], sentBounds[size]);
    incoming.arrange(bounds, rank);
    complete(this::exchange);
    copyOthersParts(received, bounds);
  }

  /** The libraries gather in a ring, which is slow if one rank holds everything. */
  private int soleHolder(int[] bounds) {
    for (int holder = 0; holder < size; holder++) {
      if (bounds[holder] == bounds[0] && bounds[holder + 1] == bounds[size]) {
        return holder;
      }
    }
    return NOBODY;
  }

  private void copyOthersParts(double[] values, int[] bounds) {
    incoming.copyTo(values, bounds[0], bounds[rank]);
    incoming.copyTo(values, bounds[rank + 1], bounds[size]);
  }

  /** Makes a call, which gives MPI's error code, and waits for it if it does not block. */
  private void complete(IntSupplier call) {
    lock.lock();
    try {
      check(call.getAsInt());
      if (backOff != null) {
        backOff.untilDone();
      }
    } finally {
      lock.unlock();
    }
  }

  private int broadcast(int holder, int count) {
    long values = incoming.values();
    return backOff == null
        ? Mpi.MPI_Bcast(values, count, abi.doubles(), holder, handle)
        : Mpi.MPI_Ibcast(values, count, abi.doubles(), holder, handle, backOff.request());
  }

  private int gather() {
    long type = abi.doubles();
    long values = incoming.values();
    long counts = incoming.counts();
    long starts = incoming.starts();
    return backOff == null
        ? Mpi.MPI_Allgatherv(abi.inPlace(), 0, type, values, counts, starts, type, handle)
        : Mpi.MPI_Iallgatherv(
            abi.inPlace(), 0, type, values, counts, starts, type, handle, backOff.request());
  }

  private int exchange() {
    long type = abi.doubles();
    long sent = outgoing.values();
    long sentCounts = outgoing.counts();
    long sentStarts = outgoing.starts();
    long values = incoming.values();
    long counts = incoming.counts();
    long starts = incoming.starts();
    if (backOff == null) {
      return Mpi.MPI_Alltoallv(
          sent, sentCounts, sentStarts, type, values, counts, starts, type, handle);
    }
    long request = backOff.request();
    return Mpi.MPI_Ialltoallv(
        sent, sentCounts, sentStarts, type, values, counts, starts, type, handle, request);
  }
}
