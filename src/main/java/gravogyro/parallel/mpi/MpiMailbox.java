package gravogyro.parallel.mpi;

import static gravogyro.parallel.mpi.Mpi.check;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import gravogyro.parallel.LocalMailbox;
import gravogyro.parallel.Mailbox;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;

/** The mailbox between processes, over MPI. It polls, since MPI's own waits spin. */
final class MpiMailbox implements Mailbox {
  private static final int TAG = 1;
  private static final int LARGEST_STATUS_BYTES = 64;
  private static final Duration POLL_INTERVAL = Duration.ofMillis(1);

  private final Abi abi;
  private final long handle;
  private final int rank;
  private final Lock lock;
  private final BackOff backOff;
  private final LocalMailbox local = new LocalMailbox();
  private final Memory status = new Memory(LARGEST_STATUS_BYTES);
  private final Memory number = new Memory(Integer.BYTES);

  /**
   * @param lock is held during every call of MPI, which serves one thread at a time
   */
  MpiMailbox(Abi abi, long handle, int rank, Lock lock) {
    this.abi = abi;
    this.handle = handle;
    this.rank = rank;
    this.lock = lock;
    backOff = new BackOff(abi, 1);
  }

  @Override
  public void send(int address, byte[] message) {
    int host = address == DISPATCHER ? 0 : address;
    if (host == rank) {
      local.send(address, message);
      return;
    }
    lock.lock();
    try (Memory copy = new Memory(message.length)) {
      copy.write(0, message, 0, message.length);
      check(
          Mpi.MPI_Isend(
              at(copy), message.length, abi.bytes(), host, TAG, handle, backOff.request()));
      backOff.untilDone();
    } finally {
      lock.unlock();
    }
  }

  @Override
  public Optional<byte[]> receive(int address, Duration timeout) {
    if (address == 0) {
      return local.receive(address, timeout);
    }
    long start = System.nanoTime();
    Optional<byte[]> message = local.receive(address, Duration.ZERO).or(this::poll);
    while (message.isEmpty() && System.nanoTime() - start < timeout.toNanos()) {
      LockSupport.parkNanos(POLL_INTERVAL.toNanos());
      message = local.receive(address, Duration.ZERO).or(this::poll);
    }
    return message;
  }

  /** A first probe may do no more than move a message to where a second will find it. */
  private Optional<byte[]> poll() {
    lock.lock();
    try {
      for (int attempt = 0; attempt < 2; attempt++) {
        if (probe()) {
          return Optional.of(fetch());
        }
      }
      return Optional.empty();
    } finally {
      lock.unlock();
    }
  }

  private boolean probe() {
    check(Mpi.MPI_Iprobe(abi.anySource(), TAG, handle, at(number), at(status)));
    return number.getInt(0) != 0;
  }

  private byte[] fetch() {
    int sender = status.getInt(abi.sourceInStatus());
    check(Mpi.MPI_Get_count(at(status), abi.bytes(), at(number)));
    int length = number.getInt(0);
    try (Memory message = new Memory(length)) {
      check(Mpi.MPI_Recv(at(message), length, abi.bytes(), sender, TAG, handle, at(status)));
      return message.getByteArray(0, length);
    }
  }

  private static long at(Memory memory) {
    return Pointer.nativeValue(memory);
  }
}
