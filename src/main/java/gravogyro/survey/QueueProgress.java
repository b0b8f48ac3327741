package gravogyro.survey;

import gravogyro.run.MessageLog;
import java.util.Locale;

/** How far one batch has come, and how long the rest will take at the pace so far. */
final class QueueProgress {
  private final MessageLog log;
  private final int models;
  private final int doneBefore;
  private final long started = System.nanoTime();
  private int done;
  private double secondsAtLastEnd;
  private double workedSeconds;
  private double waitedSeconds;

  QueueProgress(MessageLog log, int models, int waiting) {
    this.log = log;
    this.models = models;
    doneBefore = models - waiting;
    done = doneBefore;
    log.restartProgress();
  }

  void count(Report report) {
    done++;
    secondsAtLastEnd = seconds();
    workedSeconds += report.workedSeconds();
    waitedSeconds += report.waitedSeconds();
  }

  void show() {
    String state = this + timeLeft();
    log.progress((double) done / models, seconds(), state, state);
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
    return done + " of " + models + " models done";
  }

  private String timeLeft() {
    if (done == doneBefore) {
      return "";
    }
    long left = Math.round(secondsAtLastEnd / (done - doneBefore) * (models - done));
    return String.format(
        Locale.ROOT, ", %d:%02d:%02d left", left / 3600, left / 60 % 60, left % 60);
  }

  private double seconds() {
    return (System.nanoTime() - started) * 1e-9;
  }
}
