package gravogyro.parallel;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One rank's CPU time and messages, for benchmarks/predict. Unlike wall time, they mean something
 * when there are more ranks than cores.
 */
final class CpuTrace implements Trace {
  private static final String HEADER =
      "phase,before_ns,share_ns,messages,sent_bytes,received_bytes,thread_ns,process_ns";

  /**
   * One collective.
   *
   * @param before the thread's time from the previous collective to its share of this one
   * @param thread the thread's time so far, and {@code process} that of the whole process
   */
  private record Row(
      Phase phase, long before, long share, Traffic traffic, long thread, long process) {}

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final com.sun.management.OperatingSystemMXBean system =
      (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
  private final List<Row> rows = new ArrayList<>();
  private long resumed;
  private long started;
  private long ended;

  private CpuTrace() {}

  static Trace savedAtExit(String folder, int rank) {
    CpuTrace trace = new CpuTrace();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> trace.save(folder, rank)));
    return trace;
  }

  @Override
  public void startWork() {
    started = threads.getCurrentThreadCpuTime();
  }

  @Override
  public void endWork() {
    ended = threads.getCurrentThreadCpuTime();
  }

  @Override
  public synchronized void endCollective(Phase phase, Traffic traffic) {
    long process = system.getProcessCpuTime();
    long thread = threads.getCurrentThreadCpuTime();
    rows.add(new Row(phase, started - resumed, ended - started, traffic, thread, process));
    resumed = thread;
  }

  private synchronized void save(String folder, int rank) {
    try (PrintWriter file =
        new PrintWriter(
            Files.newBufferedWriter(
                Files.createDirectories(Path.of(folder)).resolve("rank-" + rank + ".csv")))) {
      file.println(HEADER);
      for (Row row : rows) {
        file.append(row.phase.name().toLowerCase(Locale.ROOT));
        long sent = (long) Double.BYTES * row.traffic.sent();
        long received = (long) Double.BYTES * row.traffic.received();
        for (long number :
            new long[] {
              row.before, row.share, row.traffic.messages(), sent, received, row.thread, row.process
            }) {
          file.append(',').print(number);
        }
        file.println();
      }
      if (file.checkError()) {
        throw new IOException("the file is incomplete");
      }
    } catch (IOException | InvalidPathException e) {
      System.err.println("gravogyro: cannot write the trace in " + folder + ": " + e);
    }
  }
}
