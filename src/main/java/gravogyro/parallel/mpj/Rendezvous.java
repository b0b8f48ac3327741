package gravogyro.parallel.mpj;

import static java.util.stream.Collectors.joining;

import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.mpj.ConnectionAcceptor.Client;
import gravogyro.parallel.mpj.Link.Frame;
import gravogyro.parallel.mpj.Link.FrameType;
import gravogyro.parallel.mpj.RendezvousFile.Endpoint;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lets separate processes find each other, which is otherwise the job of MPJ's daemons. Rank 0
 * listens only at the {@link LaunchAddress}, and each other rank only at the address from which it
 * has reached rank 0.
 */
final class Rendezvous {
  /**
   * @param links by rank: to all others from rank 0, and to rank 0 from any other
   * @param addresses where each rank listens for MPJ's channels
   * @param server where this rank does
   * @param secret the password of those channels
   */
  record Peers(
      Map<Integer, Link> links,
      List<InetSocketAddress> addresses,
      ServerSocket server,
      String secret) {}

  private static final int POLL_MILLIS = 20;
  private static final int CONNECT_MILLIS = 5_000;

  private final Placement placement;
  private final RendezvousFile file;
  private final long start = System.nanoTime();

  // On rank 0: the link to, and the ADDRESS@PORT of, each rank that has registered.
  private final Map<Integer, Link> links = new TreeMap<>();
  private final Map<Integer, String> entries = new TreeMap<>();

  Rendezvous(Placement placement, Path folder) {
    this.placement = placement;
    this.file = new RendezvousFile(folder, placement.launch());
  }

  /** Returns when all ranks are present. */
  Peers meet() throws LaunchFailure, IOException, InterruptedException {
    return placement.rank() == 0 ? listen(LaunchAddress.of(placement)) : join();
  }

  /** One whose sockets have channels, as MPJ needs. */
  private static ServerSocket serverAt(InetAddress address) throws IOException {
    return ServerSocketChannel.open()
        .bind(new InetSocketAddress(address, 0), 2 * Placement.MOST_RANKS)
        .socket();
  }

  private Peers listen(InetAddress address)
      throws LaunchFailure, IOException, InterruptedException {
    ServerSocket server = serverAt(address);
    entries.put(0, address.getHostAddress() + "@" + server.getLocalPort());
    String secret = UUID.randomUUID().toString();
    try (ConnectionAcceptor acceptor =
        new ConnectionAcceptor(new ServerSocket(0, Placement.MOST_RANKS, address), secret)) {
      file.publish(new Endpoint(address.getHostAddress(), acceptor.port(), secret));
      while (entries.size() < placement.size()) {
        register(acceptor.next(millisLeft()).orElseThrow(this::missingRanks));
      }
    } catch (LaunchFailure failure) {
      links.values().forEach(link -> link.send(FrameType.FAILED, failure.reason()));
      throw failure;
    } finally {
      file.withdraw();
    }
    String table = String.join(";", entries.values());
    links.values().forEach(link -> link.send(FrameType.WELCOME, table));
    return new Peers(links, addresses(table), server, secret);
  }

  /** A client's greeting holds its rank, the number of ranks, and its port. */
  private void register(Client client) throws LaunchFailure, IOException {
    Link link = new Link(client.socket());
    String[] words = client.greeting().split(" ", -1);
    int rank = Integer.parseInt(words[0]);
    int size = Integer.parseInt(words[1]);
    if (size != placement.size() || entries.containsKey(rank)) {
      String reason =
          size != placement.size()
              ? "rank %d expects %d ranks, but rank 0 expects %d"
                  .formatted(rank, size, placement.size())
              : "two processes claim rank " + rank;
      link.send(FrameType.FAILED, reason);
      throw LaunchFailure.badInput(reason);
    }
    links.put(rank, link);
    entries.put(rank, client.socket().getInetAddress().getHostAddress() + "@" + words[2]);
  }

  private LaunchFailure missingRanks() {
    String ranks =
        IntStream.range(1, placement.size())
            .filter(rank -> !links.containsKey(rank))
            .mapToObj(Integer::toString)
            .collect(joining(", "));
    return LaunchFailure.of(
        "rank %s never started, or cannot reach rank 0 (waited %d s)"
            .formatted(ranks, placement.timeoutSeconds()));
  }

  private static List<InetSocketAddress> addresses(String table) {
    return Stream.of(table.split(";", -1))
        .map(entry -> entry.split("@", -1))
        .map(parts -> new InetSocketAddress(parts[0], Integer.parseInt(parts[1])))
        .toList();
  }

  private Peers join() throws LaunchFailure, InterruptedException {
    String obstacle = "it did not write " + file.path();
    while (millisLeft() > 0) {
      Optional<Endpoint> endpoint = file.read();
      if (endpoint.isPresent()) {
        try {
          return connect(endpoint.get());
        } catch (IOException e) {
          // The file may be a leftover under the same name, which rank 0 is about to replace.
          obstacle = "%s port %d: %s".formatted(endpoint.get().address(), endpoint.get().port(), e);
        }
      }
      Thread.sleep(POLL_MILLIS);
    }
    throw LaunchFailure.of(
        "rank 0 never started, or cannot be reached from rank %d (waited %d s; %s)"
            .formatted(placement.rank(), placement.timeoutSeconds(), obstacle));
  }

  private Peers connect(Endpoint endpoint) throws LaunchFailure, IOException {
    Socket socket = new Socket();
    try {
      socket.connect(new InetSocketAddress(endpoint.address(), endpoint.port()), CONNECT_MILLIS);
      return introduce(new Link(socket), endpoint.secret());
    } catch (IOException | LaunchFailure e) {
      socket.close();
      throw e;
    }
  }

  private Peers introduce(Link link, String secret) throws LaunchFailure, IOException {
    ServerSocket server = serverAt(link.socket().getLocalAddress());
    try {
      ConnectionAcceptor.greet(
          link.socket(),
          secret,
          placement.rank() + " " + placement.size() + " " + server.getLocalPort());
      // Rank 0 knows who is missing, so it gets the time to say so.
      Frame reply = link.receive(1000 * placement.timeoutSeconds() + CONNECT_MILLIS);
      if (reply.kind() != FrameType.WELCOME) {
        throw LaunchFailure.of(reply.text());
      }
      return new Peers(Map.of(0, link), addresses(reply.text()), server, secret);
    } catch (IOException | LaunchFailure e) {
      server.close();
      throw e;
    }
  }

  private int millisLeft() {
    long elapsed = (System.nanoTime() - start) / 1_000_000;
    return (int) Math.max(0, 1000L * placement.timeoutSeconds() - elapsed);
  }
}
