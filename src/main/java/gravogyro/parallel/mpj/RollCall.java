package gravogyro.parallel.mpj;

import static java.util.stream.Collectors.joining;

import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.mpj.Link.Kind;
import gravogyro.parallel.mpj.Link.Note;
import gravogyro.parallel.mpj.RendezvousFile.Invitation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;

/** Lets separate processes find each other, which is otherwise the job of MPJ's daemons. */
final class RollCall {
  /**
   * @param links by rank: to all others from rank 0, and to rank 0 from any other
   * @param table every rank's address and ports, as MPJ reads them
   */
  record Roll(Map<Integer, Link> links, String table) {}

  private static final int POLL_MILLIS = 20;
  private static final int CALL_MILLIS = 5_000;

  private final Placement placement;
  private final RendezvousFile file;
  private final long start = System.nanoTime();

  RollCall(Placement placement, Path folder) {
    this.placement = placement;
    this.file = new RendezvousFile(folder, placement.launch());
  }

  /** Returns when all ranks are present. {@code ports} are those on which MPJ listens here. */
  Roll meet(String ports) throws LaunchFailure, IOException, InterruptedException {
    return placement.rank() == 0 ? call(ports) : answer(ports);
  }

  private Roll call(String ownPorts) throws LaunchFailure, IOException {
    Map<Integer, Link> links = new TreeMap<>();
    Map<Integer, String> ports = new HashMap<>(Map.of(0, ownPorts));
    InetAddress scope = placement.onOneHost() ? InetAddress.getByName(placement.address()) : null;
    try (ServerSocket server = new ServerSocket(0, placement.size(), scope)) {
      String address =
          placement.address().isEmpty()
              ? InetAddress.getLocalHost().getHostName()
              : placement.address();
      String secret = UUID.randomUUID().toString();
      file.publish(new Invitation(address, server.getLocalPort(), secret));
      while (ports.size() < placement.size()) {
        if (millisLeft() == 0) {
          throw absentees(links);
        }
        server.setSoTimeout(Math.max(1, millisLeft()));
        try {
          admit(new Link(server.accept()), secret, links, ports);
        } catch (SocketTimeoutException e) {
          throw absentees(links);
        }
      }
    } catch (LaunchFailure failure) {
      links.values().forEach(link -> link.send(Kind.FAILED, failure.reason()));
      throw failure;
    } finally {
      file.withdraw();
    }
    for (Link link : links.values()) {
      link.send(Kind.WELCOME, table(link.socket().getLocalAddress(), links, ports));
    }
    return new Roll(links, table(InetAddress.getLoopbackAddress(), links, ports));
  }

  private void admit(Link link, String secret, Map<Integer, Link> links, Map<Integer, String> ports)
      throws LaunchFailure {
    List<String> words;
    try {
      words = List.of(link.receive(CALL_MILLIS).text().split(" ", -1));
    } catch (IOException stranger) {
      words = List.of();
    }
    if (words.size() != 4 || !words.get(0).equals(secret)) {
      link.close();
      return;
    }
    int rank = Integer.parseInt(words.get(1));
    int size = Integer.parseInt(words.get(2));
    if (size != placement.size() || ports.containsKey(rank)) {
      String reason =
          size != placement.size()
              ? "rank %d expects %d ranks, but rank 0 expects %d"
                  .formatted(rank, size, placement.size())
              : "two processes claim rank " + rank;
      link.send(Kind.FAILED, reason);
      throw LaunchFailure.badInput(reason);
    }
    links.put(rank, link);
    ports.put(rank, words.get(3));
  }

  private LaunchFailure absentees(Map<Integer, Link> links) {
    String ranks =
        IntStream.range(1, placement.size())
            .filter(rank -> !links.containsKey(rank))
            .mapToObj(Integer::toString)
            .collect(joining(", "));
    return LaunchFailure.of(
        "rank %s never started, or cannot reach rank 0 (waited %d s)"
            .formatted(ranks, placement.timeoutSeconds()));
  }

  /**
   * Ranks on rank 0's host may have come in through the loopback, so each reader of the table gets
   * for them {@code firstHost}, the address by which it reached rank 0 itself.
   */
  private String table(
      InetAddress firstHost, Map<Integer, Link> links, Map<Integer, String> ports) {
    StringBuilder table = new StringBuilder("#Peer Information");
    for (int rank = 0; rank < placement.size(); rank++) {
      Link link = links.get(rank);
      InetAddress host =
          link == null || link.socket().getInetAddress().isLoopbackAddress()
              ? firstHost
              : link.socket().getInetAddress();
      table.append(";%s@%s@%s".formatted(host.getHostAddress(), ports.get(rank), rank));
    }
    return table.toString();
  }

  private Roll answer(String ports) throws LaunchFailure, InterruptedException {
    String obstacle = "it did not write " + file.path();
    while (millisLeft() > 0) {
      Optional<Invitation> invitation = file.read();
      if (invitation.isPresent()) {
        try {
          return accept(invitation.get(), ports);
        } catch (IOException e) {
          // The file may be a leftover under the same name, which rank 0 is about to replace.
          obstacle =
              "%s port %d: %s".formatted(invitation.get().address(), invitation.get().port(), e);
        }
      }
      Thread.sleep(POLL_MILLIS);
    }
    throw LaunchFailure.of(
        "rank 0 never started, or cannot be reached from rank %d (waited %d s; %s)"
            .formatted(placement.rank(), placement.timeoutSeconds(), obstacle));
  }

  private Roll accept(Invitation invitation, String ports) throws LaunchFailure, IOException {
    Socket socket = new Socket();
    try {
      socket.connect(new InetSocketAddress(invitation.address(), invitation.port()), CALL_MILLIS);
      Link link = new Link(socket);
      link.send(
          Kind.HELLO,
          invitation.secret() + " " + placement.rank() + " " + placement.size() + " " + ports);
      // Rank 0 knows who is missing, so it gets the time to say so.
      Note reply = link.receive(1000 * placement.timeoutSeconds() + CALL_MILLIS);
      if (reply.kind() != Kind.WELCOME) {
        throw LaunchFailure.of(reply.text());
      }
      return new Roll(Map.of(0, link), reply.text());
    } catch (IOException | LaunchFailure e) {
      socket.close();
      throw e;
    }
  }

  private int millisLeft() {
    long elapsed = (System.nanoTime() - start) / 1_000_000;
    return (int) Math.max(0, 1000L * placement.timeoutSeconds() - elapsed);
  }
}
