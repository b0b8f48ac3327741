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

/** The post between processes, as MPI messages. It polls, since MPI's own waits spin. */
final class MpiMailbox implements Mailbox {
  private static final int TAG = 1;
  private static final int LARGEST_STATUS_BYTES = 64;
  private static final Duration NAP = Duration.ofMillis(1);

  private final Abi abi;
  private final long handle;
  private final int rank;
  private final Lock turn;
  private final BackOff drowse;
  private final LocalMailbox here = new LocalMailbox();
  private final Memory status = new Memory(LARGEST_STATUS_BYTES);
  private final Memory number = new Memory(Integer.BYTES);

  /**
   * @param turn is held during every call of MPI, which serves one thread at a time
   */
  MpiMailbox(Abi abi, long handle, int rank, Lock turn) {
    this.abi = abi;
    this.handle = handle;
    this.rank = rank;
    this.turn = turn;
    drowse = new BackOff(abi, 1);
  }

  @Override
  public void send(int address, byte[] letter) {
    int host = address == DISPATCHER ? 0 : address;
    if (host == rank) {
      here.send(address, letter);
      return;
    }
    turn.lock();
    try (Memory copy = new Memory(letter.length)) {
      copy.write(0, letter, 0, letter.length);
      check(
          Mpi.MPI_Isend(at(copy), letter.length, abi.bytes(), host, TAG, handle, drowse.request()));
      drowse.untilDone();
    } finally {
      turn.unlock();
    }
  }

  @Override
  public Optional<byte[]> receive(int address, Duration patience) {
    if (address == 0) {
      return here.receive(address, patience);
    }
    long start = System.nanoTime();
    Optional<byte[]> letter = here.receive(address, Duration.ZERO).or(this::poll);
    while (letter.isEmpty() && System.nanoTime() - start < patience.toNanos()) {
      LockSupport.parkNanos(NAP.toNanos());
      letter = here.receive(address, Duration.ZERO).or(this::poll);
    }
    return letter;
  }

  /** A first probe may do no more than move a letter to where a second will find it. */
  private Optional<byte[]> poll() {
    turn.lock();
    try {
      for (int look = 0; look < 2; look++) {
        if (probe()) {
          return Optional.of(fetch());
        }
      }
      return Optional.empty();
    } finally {
      turn.unlock();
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
    try (Memory letter = new Memory(length)) {
      check(Mpi.MPI_Recv(at(letter), length, abi.bytes(), sender, TAG, handle, at(status)));
      return letter.getByteArray(0, length);
    }
  }

  private static long at(Memory memory) {
    return Pointer.nativeValue(memory);
  }
}
