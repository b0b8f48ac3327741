package gravogyro.parallel.mpj;

import gravogyro.parallel.Channels;
import gravogyro.parallel.Environment;
import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.ProcessRank;
import gravogyro.parallel.mpj.Rendezvous.Peers;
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

  private static final String MPJ_GREETING = "Sending Info";

  /** After its greeting, MPJ reports two ports and its rank. */
  private static final int REPORT_BYTES = 3 * Integer.BYTES;

  private ProcessRanks() {}

  /** The work goes to a second thread, so that this one can give up on it when a rank is lost. */
  public static int run(
      ProcessRank process, Environment environment, Path folder, ToIntFunction<Channels> body)
      throws LaunchFailure, InterruptedException {
    Placement placement = Placement.of(process, environment);
    requireHostName();
    MpjLoader.startLogging();
    LoopbackPort.loadDevice();
    Watchdog watchdog = new Watchdog(placement);
    try (ConnectionAcceptor mpjrun =
        new ConnectionAcceptor(
            new ServerSocket(0, 0, InetAddress.getLoopbackAddress()), MPJ_GREETING)) {
      String[] arguments = mpjArguments(placement, mpjrun.port());
      watchdog.start(
          "rank-" + placement.rank(),
          () -> {
            Transport transport = watchdog.watch(new MpjTransport(arguments, SPIN_NANOSECONDS));
            watchdog.finished(
                body.applyAsInt(
                    BruckCommunicator.channels(
                        transport, placement.rank(), placement.size(), watchdog.mailbox())));
          });
      return watchdog.supervise(actAsMpjrun(mpjrun, placement, folder, watchdog).links());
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

  private static String[] mpjArguments(Placement placement, int mpjrunPort) {
    String settings =
        "#Number of Processes;%s;#Protocol Switch Limit;%s;#Server Name;%s;#Server Port;%s"
            .formatted(
                placement.size(),
                PROTOCOL_SWITCH_BYTES,
                InetAddress.getLoopbackAddress().getHostAddress(),
                mpjrunPort);
    return new String[] {Integer.toString(placement.rank()), settings, "niodev"};
  }

  /** Plays the part of mpjrun, which {@code MPI.Init} calls to learn of the other ranks. */
  private static Peers actAsMpjrun(
      ConnectionAcceptor mpjrun, Placement placement, Path folder, Watchdog watchdog)
      throws IOException, LaunchFailure, InterruptedException {
    // Left open if the rendezvous fails, or MPJ would print a stack trace over the real cause.
    Socket mpj =
        mpjrun
            .next(1000L * placement.timeoutSeconds())
            .orElseThrow(() -> LaunchFailure.of("MPJ Express did not start"))
            .socket();
    mpj.getInputStream().skipNBytes(REPORT_BYTES);
    PeerConnector connector = new PeerConnector(placement);
    Peers peers = new Rendezvous(placement, folder).meet();
    watchdog.start(
        "connector",
        () -> {
          connector.connect(peers);
          try (DataOutputStream reply = new DataOutputStream(mpj.getOutputStream())) {
            reply.writeUTF(connector.table());
          }
        });
    return peers;
  }
}
