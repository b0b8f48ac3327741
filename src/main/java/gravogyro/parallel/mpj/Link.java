package gravogyro.parallel.mpj;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;

/**
 * A control connection between rank 0 and one other rank. It carries what MPJ lacks: a start
 * without daemons, heartbeats, messages that wake their receiver, and a common end.
 */
final class Link implements AutoCloseable {
  /** Sent as its initial, so no two may share one. */
  enum FrameType {
    /** From rank 0: the table of every rank's address and port. */
    WELCOME,
    ALIVE,
    /** Either way: for the {@link SocketMailbox}. */
    MESSAGE,
    /** To rank 0: the sender has finished its work. */
    DONE,
    /** From rank 0: the exit code of all. */
    EXIT,
    /** Either way: why the launch is over. */
    FAILED
  }

  record Frame(FrameType kind, byte[] bytes) {
    String text() {
      return new String(bytes, UTF_8);
    }
  }

  private final Socket socket;
  private final DataInputStream input;
  private final DataOutputStream output;

  Link(Socket socket) throws IOException {
    this.socket = socket;
    socket.setTcpNoDelay(true);
    input = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    output = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
  }

  Socket socket() {
    return socket;
  }

  void send(FrameType kind, String text) {
    send(kind, text.getBytes(UTF_8));
  }

  /** Never fails: a broken link is noticed, and explained, by whoever reads from it. */
  synchronized void send(FrameType kind, byte[] bytes) {
    try {
      output.writeByte(kind.name().charAt(0));
      output.writeInt(bytes.length);
      output.write(bytes);
      output.flush();
    } catch (IOException expected) {
      // See above.
    }
  }

  /** Waits for the next frame, for ever if {@code timeoutMillis} is 0. */
  Frame receive(int timeoutMillis) throws IOException {
    socket.setSoTimeout(timeoutMillis);
    byte initial = input.readByte();
    for (FrameType kind : FrameType.values()) {
      if (kind.name().charAt(0) == initial) {
        return new Frame(kind, readBytes());
      }
    }
    throw new IOException("the other end is not a rank");
  }

  private byte[] readBytes() throws IOException {
    int length = input.readInt();
    byte[] bytes = input.readNBytes(Math.max(0, length));
    if (bytes.length != length) {
      throw new EOFException();
    }
    return bytes;
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException expected) {
      // Nothing more is wanted from it.
    }
  }
}
