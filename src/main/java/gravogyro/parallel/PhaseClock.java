package gravogyro.parallel;

import gravogyro.numerics.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Splits wall time into shared work, serial work, waiting and communication.
 *
 * <p>Of the time that the ranks spend in a collective, the part by which the mean rank finished its
 * work before the slowest is waiting, and the rest is communication. The ranks compare their times
 * in batches, so that timing adds next to no messages.
 */
final class PhaseClock {
  private static final int BATCH = 512;
  private static final int PHASES = Phase.values().length;

  private final Communicator communicator;
  private final Optional<CpuTrace> trace;
  private final long started = System.nanoTime();
  private final Phase[] phases = new Phase[BATCH];
  private final double[] pending = new double[2 * BATCH];
  private int count;
  private long workStart;
  private long workEnd;

  private final double[] work = new double[PHASES];
  private final double[] collectives = new double[PHASES];
  private final double[] bytes = new double[PHASES];
  private double waiting;
  private double communication;

  PhaseClock(Communicator communicator, Optional<CpuTrace> trace) {
    this.communicator = communicator;
    this.trace = trace;
  }

  void startWork() {
    trace.ifPresent(CpuTrace::startWork);
    workStart = System.nanoTime();
  }

  void endWork() {
    workEnd = System.nanoTime();
    trace.ifPresent(CpuTrace::endWork);
  }

  @SuppressWarnings("EnumOrdinal")
  void addLocalWork(Phase phase, long nanoseconds) {
    work[phase.ordinal()] += nanoseconds * 1e-9;
  }

  @SuppressWarnings("EnumOrdinal") // The phases index the arrays that are stored.
  void endCollective(Phase phase, long results, Traffic traffic) {
    phases[count] = phase;
    pending[2 * count] = (workEnd - workStart) * 1e-9;
    pending[2 * count + 1] = (System.nanoTime() - workEnd) * 1e-9;
    collectives[phase.ordinal()]++;
    bytes[phase.ordinal()] += (double) Double.BYTES * results;
    if (++count == BATCH) {
      compare();
    }
    trace.ifPresent(cpu -> cpu.endCollective(phase, traffic));
  }

  @SuppressWarnings("EnumOrdinal")
  List<Quantity> timings() {
    compare();
    double compute = Arrays.stream(work).sum() - work[Phase.HENYEY.ordinal()];
    double serial = (System.nanoTime() - started) * 1e-9 - compute - waiting - communication;
    String each = " in the phases " + Arrays.toString(Phase.values()).toLowerCase(Locale.ROOT);
    return List.of(
        Quantity.scalar("compute_seconds", "s", "shared work, mean over ranks", compute),
        Quantity.scalar(
            "serial_seconds", "s", "Henyey solves, and work that all ranks repeat", serial),
        Quantity.scalar("communication_seconds", "s", "passing messages", communication),
        Quantity.scalar("waiting_seconds", "s", "waiting for the slowest rank", waiting),
        Quantity.vector("phase_seconds", "s", "work per rank" + each, work.clone()),
        Quantity.vector("phase_collectives", "1", "exchanges" + each, collectives.clone()),
        Quantity.vector("phase_bytes", "B", "results" + each, bytes.clone()));
  }

  @SuppressWarnings("EnumOrdinal")
  private void compare() {
    int size = communicator.size();
    int[] bounds = new int[size + 1];
    Arrays.setAll(bounds, rank -> rank * pending.length);
    double[] all = new double[bounds[size]];
    System.arraycopy(pending, 0, all, bounds[communicator.rank()], pending.length);
    communicator.allGather(all, bounds);
    for (int call = 0; call < count; call++) {
      double slowest = 0;
      double mean = 0;
      double inCollective = 0;
      for (int rank = 0; rank < size; rank++) {
        slowest = Math.max(slowest, all[bounds[rank] + 2 * call]);
        mean += all[bounds[rank] + 2 * call] / size;
        inCollective += all[bounds[rank] + 2 * call + 1] / size;
      }
      boolean serial = phases[call] == Phase.HENYEY;
      double lead = Math.min(slowest - mean, inCollective);
      work[phases[call].ordinal()] += serial ? mean + lead : mean;
      waiting += serial ? 0 : lead;
      communication += inCollective - lead;
    }
    count = 0;
  }
}
