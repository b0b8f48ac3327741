package gravogyro.parallel.mpj;

import gravogyro.parallel.Communicator;
import gravogyro.parallel.Environment;
import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.Seat;
import gravogyro.parallel.mpj.RollCall.Roll;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.function.ToIntFunction;

/** One rank of several that are separate processes, joined by MPJ's socket device. */
public final class ProcessRanks {
  /** Past its protocol switch limit MPJ shakes hands and starts a thread for every message. */
  private static final int PROTOCOL_SWITCH_BYTES = Integer.MAX_VALUE;

  private static final long SPIN_NANOSECONDS = 1_000_000;

  private ProcessRanks() {}

  /** The work goes to a second thread, so that this one can give up on it when a rank is lost. */
  public static int run(
      Seat seat, Environment environment, Path folder, ToIntFunction<Communicator> body)
      throws LaunchFailure, InterruptedException {
    Placement placement = Placement.of(seat, environment);
    requireHostName();
    MpjLoader.startLogging();
    Watchdog watchdog = new Watchdog(placement);
    try (ServerSocket standIn = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String[] arguments = mpjArguments(placement, standIn);
      Runnable work =
          () -> {
            Transport transport = watchdog.watch(new MpjTransport(arguments, SPIN_NANOSECONDS));
            watchdog.finished(
                body.applyAsInt(
                    new BruckCommunicator(transport, placement.rank(), placement.size())));
          };
      Thread thread = new Thread(work, "rank-" + placement.rank());
      thread.setUncaughtExceptionHandler((t, thrown) -> watchdog.failed(thrown));
      thread.setDaemon(true);
      thread.start();
      return watchdog.supervise(introduce(standIn, placement, folder).links());
    } catch (IOException e) {
      throw LaunchFailure.of("rank %d cannot use the network: %s".formatted(placement.rank(), e));
    }
  }

  private static void requireHostName() throws LaunchFailure {
    try {
      InetAddress.getLocalHost();
    } catch (UnknownHostException e) {
      throw LaunchFailure.of("MPJ needs this host's own name to resolve: " + e.getMessage());
    }
  }

  private static String[] mpjArguments(Placement placement, ServerSocket standIn) {
    String settings =
        "#Number of Processes;%s;#Protocol Switch Limit;%s;#Server Name;%s;#Server Port;%s"
            .formatted(
                placement.size(),
                PROTOCOL_SWITCH_BYTES,
                standIn.getInetAddress().getHostAddress(),
                standIn.getLocalPort());
    return new String[] {Integer.toString(placement.rank()), settings, "niodev"};
  }

  /** Plays the part of mpjrun, to which {@code MPI.Init} reports its ports to learn the others'. */
  private static Roll introduce(ServerSocket standIn, Placement placement, Path folder)
      throws IOException, LaunchFailure, InterruptedException {
    standIn.setSoTimeout(1000 * placement.timeoutSeconds());
    Socket mpj = standIn.accept();
    DataInputStream report = new DataInputStream(mpj.getInputStream());
    report.readUTF();
    int writePort = report.readInt();
    int readPort = report.readInt();
    report.readInt();
    // Left open if the roll call fails, or MPJ would print a stack trace over the real cause.
    Roll roll = new RollCall(placement, folder).meet(readPort + "@" + writePort);
    try (DataOutputStream reply = new DataOutputStream(mpj.getOutputStream())) {
      reply.writeUTF(roll.table());
    }
    return roll;
  }
}
