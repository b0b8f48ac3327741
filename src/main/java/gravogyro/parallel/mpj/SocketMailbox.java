package gravogyro.parallel.mpj;

import gravogyro.parallel.LocalMailbox;
import gravogyro.parallel.Mailbox;
import gravogyro.parallel.mpj.Link.Kind;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The post between processes, over the links that join rank 0 to each of the others. */
final class SocketMailbox implements Mailbox {
  private final int rank;
  private final Runnable signOfLife;
  private final LocalMailbox here = new LocalMailbox();
  private final CompletableFuture<Map<Integer, Link>> links = new CompletableFuture<>();

  /**
   * @param signOfLife is run whenever the rank looks for a letter, since it may send nothing for
   *     hours while it works alone or is idle
   */
  SocketMailbox(int rank, Runnable signOfLife) {
    this.rank = rank;
    this.signOfLife = signOfLife;
  }

  void open(Map<Integer, Link> byRank) {
    links.complete(byRank);
  }

  /** Takes a letter that has come over a link. */
  void deliver(byte[] letter) {
    here.send(rank == 0 ? DISPATCHER : rank, letter);
  }

  @Override
  public void send(int address, byte[] letter) {
    int host = address == DISPATCHER ? 0 : address;
    if (host == rank) {
      here.send(address, letter);
    } else {
      Objects.requireNonNull(links.join().get(host)).send(Kind.LETTER, letter);
    }
  }

  @Override
  public Optional<byte[]> receive(int address, Duration patience) {
    if (address != DISPATCHER) {
      signOfLife.run();
    }
    return here.receive(address, patience);
  }
}
