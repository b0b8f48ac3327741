package gravogyro.parallel.mpj;

import gravogyro.parallel.LocalMailbox;
import gravogyro.parallel.Mailbox;
import gravogyro.parallel.mpj.Link.FrameType;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The mailbox between processes, over the links that join rank 0 to each of the others. */
final class SocketMailbox implements Mailbox {
  private final int rank;
  private final Runnable onProgress;
  private final LocalMailbox local = new LocalMailbox();
  private final CompletableFuture<Map<Integer, Link>> links = new CompletableFuture<>();

  /**
   * @param onProgress tells the watchdog that the rank is alive whenever it checks for a message,
   *     since it may send nothing for hours while it works alone or is idle
   */
  SocketMailbox(int rank, Runnable onProgress) {
    this.rank = rank;
    this.onProgress = onProgress;
  }

  void open(Map<Integer, Link> byRank) {
    links.complete(byRank);
  }

  /** Takes a message that has come over a link. */
  void deliver(byte[] message) {
    local.send(rank == 0 ? DISPATCHER : rank, message);
  }

  @Override
  public void send(int address, byte[] message) {
    int host = address == DISPATCHER ? 0 : address;
    if (host == rank) {
      local.send(address, message);
    } else {
      Objects.requireNonNull(links.join().get(host)).send(FrameType.MESSAGE, message);
    }
  }

  @Override
  public Optional<byte[]> receive(int address, Duration timeout) {
    if (address != DISPATCHER) {
      onProgress.run();
    }
    return local.receive(address, timeout);
  }
}
