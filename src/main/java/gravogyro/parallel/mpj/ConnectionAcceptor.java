package gravogyro.parallel.mpj;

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
 * Admits to a port those callers whose first words begin with a password. Each is heard on a thread
 * of its own, so that a stranger, such as a port scanner, neither ends nor delays a launch.
 */
final class ConnectionAcceptor implements AutoCloseable {
  /**
   * @param words what followed the password
   */
  record Caller(Socket socket, String words) {}

  private static final int PATIENCE_MILLIS = 60_000;

  private final ServerSocket server;
  private final String password;
  private final BlockingQueue<Caller> admitted = new LinkedBlockingQueue<>();

  ConnectionAcceptor(ServerSocket server, String password) {
    this.server = server;
    this.password = password;
    inBackground(this::answer);
  }

  /** What a caller says first. */
  static void greet(Socket socket, String password, String words) throws IOException {
    socket.setTcpNoDelay(true);
    new DataOutputStream(socket.getOutputStream()).writeUTF(password + words);
  }

  int port() {
    return server.getLocalPort();
  }

  /** Empty if nobody has come in time. */
  Optional<Caller> next(long millis) throws InterruptedException {
    return Optional.ofNullable(admitted.poll(millis, TimeUnit.MILLISECONDS));
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private void answer() {
    while (!server.isClosed()) {
      try {
        Socket socket = server.accept();
        inBackground(() -> hear(socket));
      } catch (IOException closedOrHungUp) {
        // The loop's condition tells which.
      }
    }
  }

  private void hear(Socket socket) {
    try {
      String greeting = greeting(socket);
      if (greeting.startsWith(password)) {
        socket.setSoTimeout(0);
        admitted.add(new Caller(socket, greeting.substring(password.length())));
      } else {
        socket.close();
      }
    } catch (IOException gone) {
      // If it was a rank, it will be missed.
    }
  }

  private static String greeting(Socket socket) {
    try {
      socket.setSoTimeout(PATIENCE_MILLIS);
      return new DataInputStream(socket.getInputStream()).readUTF();
    } catch (IOException stranger) {
      return "";
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "doorman");
    thread.setDaemon(true);
    thread.start();
  }
}
