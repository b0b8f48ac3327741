package gravogyro.parallel.mpj;

import gravogyro.parallel.Daemons;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Accepts those connections to a port whose greeting begins with a password. Each greeting is read
 * on a thread of its own, so that a stray client, such as a port scanner, neither ends nor delays a
 * launch.
 */
final class ConnectionAcceptor implements AutoCloseable {
  /**
   * @param greeting what followed the password
   */
  record Client(Socket socket, String greeting) {}

  private static final int GREETING_TIMEOUT_MILLIS = 60_000;

  private final ServerSocket server;
  private final String password;
  private final BlockingQueue<Client> accepted = new LinkedBlockingQueue<>();

  ConnectionAcceptor(ServerSocket server, String password) {
    this.server = server;
    this.password = password;
    Daemons.start("acceptor", this::acceptAll);
  }

  /** Sends a client's first message. */
  static void greet(Socket socket, String password, String greeting) throws IOException {
    socket.setTcpNoDelay(true);
    new DataOutputStream(socket.getOutputStream()).writeUTF(password + greeting);
  }

  int port() {
    return server.getLocalPort();
  }

  /** Empty if no client has connected in time. */
  Optional<Client> next(long millis) throws InterruptedException {
    return Optional.ofNullable(accepted.poll(millis, TimeUnit.MILLISECONDS));
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private void acceptAll() {
    while (!server.isClosed()) {
      try {
        Socket socket = server.accept();
        Daemons.start("acceptor", () -> authenticate(socket));
      } catch (IOException closedOrHungUp) {
        // The loop's condition tells which.
      }
    }
  }

  private void authenticate(Socket socket) {
    try {
      String greeting = readGreeting(socket);
      if (greeting.startsWith(password)) {
        socket.setSoTimeout(0);
        accepted.add(new Client(socket, greeting.substring(password.length())));
      } else {
        socket.close();
      }
    } catch (IOException gone) {
      // If it was a rank, the rendezvous reports it as missing.
    }
  }

  private static String readGreeting(Socket socket) {
    try {
      socket.setSoTimeout(GREETING_TIMEOUT_MILLIS);
      return new DataInputStream(socket.getInputStream()).readUTF();
    } catch (IOException notARank) {
      return "";
    }
  }
}
