package gravogyro.parallel;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One rank's CPU time and messages, for benchmarks/predict. Unlike wall time, they mean something
 * when there are more ranks than cores.
 */
final class CpuTrace {
  private static final String HEADER =
      "phase,before_ns,share_ns,messages,sent_bytes,received_bytes,thread_ns,process_ns";

  /**
   * One collective.
   *
   * @param before the thread's time from the previous collective to its share of this one
   * @param thread the thread's time so far, and {@code process} that of the whole process
   */
  private record Row(
      Phase phase, long before, long share, Traffic traffic, long thread, long process) {
    String csv() {
      long sent = (long) Double.BYTES * traffic.sent();
      long received = (long) Double.BYTES * traffic.received();
      return LongStream.of(before, share, traffic.messages(), sent, received, thread, process)
          .mapToObj(Long::toString)
          .collect(joining(",", phase.name().toLowerCase(Locale.ROOT) + ",", ""));
    }
  }

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final com.sun.management.OperatingSystemMXBean system =
      (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
  private final List<Row> rows = new ArrayList<>();
  private long resumed;
  private long started;
  private long ended;

  private CpuTrace() {}

  /** A trace that is saved at exit in the folder that GRAVOGYRO_TRACE names, if it names one. */
  static Optional<CpuTrace> ifRequested(int rank) {
    String folder = Environment.ofThisProcess().text("GRAVOGYRO_TRACE", "");
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    CpuTrace trace = new CpuTrace();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> trace.save(folder, rank)));
    return Optional.of(trace);
  }

  void startWork() {
    started = threads.getCurrentThreadCpuTime();
  }

  void endWork() {
    ended = threads.getCurrentThreadCpuTime();
  }

  synchronized void endCollective(Phase phase, Traffic traffic) {
    long process = system.getProcessCpuTime();
    long thread = threads.getCurrentThreadCpuTime();
    rows.add(new Row(phase, started - resumed, ended - started, traffic, thread, process));
    resumed = thread;
  }

  private synchronized void save(String folder, int rank) {
    try {
      Path file = Files.createDirectories(Path.of(folder)).resolve("rank-" + rank + ".csv");
      Files.write(file, Stream.concat(Stream.of(HEADER), rows.stream().map(Row::csv)).toList());
    } catch (IOException | InvalidPathException e) {
      System.err.println("gravogyro: cannot write the trace in " + folder + ": " + e);
    }
  }
}
