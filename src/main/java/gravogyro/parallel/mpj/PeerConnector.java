package gravogyro.parallel.mpj;

import gravogyro.parallel.mpj.ConnectionAcceptor.Client;
import gravogyro.parallel.mpj.Rendezvous.Peers;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.InetSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.List;
import mpjdev.javampjdev.MPJDev;
import xdev.niodev.NIODevice;

/**
 * Connects MPJ's socket device to its peers while it waits for their addresses. Left to itself it
 * takes any connection for a rank, and one stray connection ends the launch.
 *
 * <p>The device wants two channels to each peer, one to read and one to write, and finds out by
 * itself who is at the other end.
 */
final class PeerConnector {
  private static final String CLIENT_READS = "reads";
  private static final String CLIENT_WRITES = "writes";
  private static final int SOCKET_BUFFER_BYTES = 1 << 19;
  private static final int RETRY_MILLIS = 100;

  private final Placement placement;
  private final Selector selector = ofDevice("selector");
  private final List<SocketChannel> readable = ofDevice("readableChannels");
  private final List<SocketChannel> writable = ofDevice("writableChannels");

  /** Closes the device's own two ports. */
  PeerConnector(Placement placement) throws IOException {
    this.placement = placement;
    for (String name : List.of("readableServerChannel", "writableServerChannel")) {
      ServerSocketChannel unused = ofDevice(name);
      unused.close();
    }
    // A channel is released only when its selector next looks.
    selector.selectNow();
  }

  /** Connects to the lower ranks, and accepts the higher. The watchdog limits the wait. */
  void connect(Peers peers) throws IOException, InterruptedException {
    try (ConnectionAcceptor acceptor = new ConnectionAcceptor(peers.server(), peers.secret())) {
      for (InetSocketAddress peer : peers.addresses().subList(0, placement.rank())) {
        add(open(peer, peers.secret(), CLIENT_READS), true);
        add(open(peer, peers.secret(), CLIENT_WRITES), false);
      }
      while (readable.size() + writable.size() < 2 * (placement.size() - 1)) {
        Client client = acceptor.next(Long.MAX_VALUE).orElseThrow();
        add(client.socket().getChannel(), client.greeting().equals(CLIENT_WRITES));
      }
    }
  }

  /**
   * A table of peers that leaves the device nobody to connect to, as every entry is its own rank.
   */
  String table() {
    return "#Peer Information" + (";nowhere@0@0@" + placement.rank()).repeat(placement.size());
  }

  private static SocketChannel open(InetSocketAddress peer, String secret, String greeting)
      throws IOException, InterruptedException {
    while (true) {
      SocketChannel channel = SocketChannel.open();
      try {
        channel.connect(peer);
        ConnectionAcceptor.greet(channel.socket(), secret, greeting);
        return channel;
      } catch (IOException unreachable) {
        channel.close();
        Thread.sleep(RETRY_MILLIS);
      }
    }
  }

  private void add(SocketChannel channel, boolean toRead) throws IOException {
    channel.socket().setTcpNoDelay(true);
    channel.socket().setSendBufferSize(SOCKET_BUFFER_BYTES);
    channel.socket().setReceiveBufferSize(SOCKET_BUFFER_BYTES);
    if (toRead) {
      channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    }
    (toRead ? readable : writable).add(channel);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T ofDevice(String name) {
    try {
      Field field = NIODevice.class.getDeclaredField(name);
      field.setAccessible(true);
      return (T) field.get(MPJDev.dev);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this is not the socket device of MPJ Express 0.44", e);
    }
  }
}
