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
      "phase,before_ns,share_ns,messages,sent_bytes,received_bytes,thread_ns,process_ns,wall_ns";

  /**
   * One collective.
   *
   * @param before the time that the workers would take from the previous collective to its share of
   *     this one
   * @param thread the thread's time so far, and {@code process} that of the whole process
   */
  private record TraceRow(
      Phase phase, long before, long share, Traffic traffic, long thread, long process, long wall) {
    String csv() {
      long sent = (long) Double.BYTES * traffic.sent();
      long received = (long) Double.BYTES * traffic.received();
      return LongStream.of(before, share, traffic.messages(), sent, received, thread, process, wall)
          .mapToObj(Long::toString)
          .collect(joining(",", phase.name().toLowerCase(Locale.ROOT) + ",", ""));
    }
  }

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final com.sun.management.OperatingSystemMXBean system =
      (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
  private final List<TraceRow> rows = new ArrayList<>();
  private long resumed;
  private long started;
  private long ended;

  private final Workers workers;

  /** What {@link System#nanoTime} was when Java started. */
  private final long origin =
      System.nanoTime() - 1_000_000 * ManagementFactory.getRuntimeMXBean().getUptime();

  private CpuTrace(Workers workers) {
    this.workers = workers;
  }

  static boolean isRequested() {
    return !folder().isEmpty();
  }

  /** A trace that is saved at exit in the folder that GRAVOGYRO_TRACE names, if it names one. */
  static Optional<CpuTrace> ifRequested(int rank, Workers workers) {
    if (!isRequested()) {
      return Optional.empty();
    }
    CpuTrace trace = new CpuTrace(workers);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> trace.save(folder(), rank)));
    return Optional.of(trace);
  }

  void startWork() {
    started = threads.getCurrentThreadCpuTime() - workers.savedNanoseconds();
  }

  void endWork() {
    ended = threads.getCurrentThreadCpuTime() - workers.savedNanoseconds();
  }

  synchronized void endCollective(Phase phase, Traffic traffic) {
    long process = system.getProcessCpuTime();
    long thread = threads.getCurrentThreadCpuTime();
    rows.add(
        new TraceRow(
            phase,
            started - resumed,
            ended - started,
            traffic,
            thread,
            process,
            System.nanoTime() - origin));
    resumed = thread - workers.savedNanoseconds();
  }

  private static String folder() {
    return Environment.ofThisProcess().text("GRAVOGYRO_TRACE", "");
  }

  private synchronized void save(String folder, int rank) {
    try {
      Path file = Files.createDirectories(Path.of(folder)).resolve("rank-" + rank + ".csv");
      Files.write(
          file, Stream.concat(Stream.of(HEADER), rows.stream().map(TraceRow::csv)).toList());
    } catch (IOException | InvalidPathException e) {
      System.err.println("gravogyro: cannot write the trace in " + folder + ": " + e);
    }
  }
}
