package gravogyro.queue;

import gravogyro.run.MessageLog;
import java.util.Locale;
import org.apache.commons.lang3.time.DurationFormatUtils;

/** How far a queue has come, and how long the rest will take at the pace of all batches so far. */
final class QueueProgress {
  private final MessageLog log;
  private final long started = System.nanoTime();
  private int most;
  private int numbered;
  private int done;

  /** Since this process started. */
  private int ended;

  private double secondsAtLastEnd;
  private double workedSeconds;
  private double waitedSeconds;

  QueueProgress(MessageLog log) {
    this.log = log;
  }

  void expectAtMost(int models) {
    most = models;
  }

  /** Takes the models of all batches up to this one, and those of them that are still to be run. */
  void begin(int models, int waiting) {
    numbered = models;
    done = models - waiting;
  }

  void count(Report report) {
    done++;
    ended++;
    secondsAtLastEnd = seconds();
    workedSeconds += report.workedSeconds();
    waitedSeconds += report.waitedSeconds();
  }

  void show() {
    String state = this + timeLeft();
    log.progress((double) done / total(), seconds(), state, state);
  }

  void noteOverhead() {
    log.detail(
        String.format(
            Locale.ROOT,
            "teams worked for %.3f s, and waited %.3f s for orders",
            workedSeconds,
            waitedSeconds));
  }

  @Override
  public String toString() {
    return done + " of " + bound() + total() + " models done";
  }

  private int total() {
    return Math.max(most, numbered);
  }

  private String bound() {
    return most > numbered ? "at most " : "";
  }

  private String timeLeft() {
    if (ended == 0) {
      return "";
    }
    long left = Math.round(secondsAtLastEnd / ended * (total() - done));
    return ", " + bound() + DurationFormatUtils.formatDuration(1000 * left, "H:mm:ss") + " left";
  }

  private double seconds() {
    return (System.nanoTime() - started) * 1e-9;
  }
}
