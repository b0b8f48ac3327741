package gravogyro.run;

import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.evolution.measurements.Measurements;
import gravogyro.numerics.Quantity;
import gravogyro.store.AtomicFile;
import gravogyro.store.Checkpoint;
import gravogyro.store.Document;
import gravogyro.store.History;
import gravogyro.store.Provenance;
import gravogyro.store.RunFolder;
import gravogyro.store.Status;
import java.util.List;
import java.util.Map;

/**
 * Rank 0's files and messages. Each call hands immutable values to the writer thread and returns.
 */
final class Recorder implements AutoCloseable {
  private static final double HISTORY_SECONDS = 5;

  private final StartingPoint start;
  private final Attempt attempt;
  private final RunFolder folder;
  private final Provenance provenance;
  private final List<String> warnings;
  private final Runnable abandon;
  private final WriterThread writer = new WriterThread();
  private final MessageLog log;
  private final GrowingHistory growingHistory;
  private final Advice advice;
  private double lastCheckpoint;
  private volatile boolean saved = true;
  private double nextHistory;

  /**
   * Writes parameters.toml.
   *
   * @param warnings are held back until the run is sure to begin
   * @param abandon cleans up if it does not
   */
  Recorder(
      StartingPoint start, Attempt attempt, int ranks, List<String> warnings, Runnable abandon) {
    this.start = start;
    this.attempt = attempt;
    this.warnings = warnings;
    this.abandon = abandon;
    folder = attempt.folder();
    log = new MessageLog(attempt.console(), attempt.warnings());
    provenance = Provenance.of(start.parameters(), ranks);
    advice = new Advice(start.parameters());
    growingHistory = new GrowingHistory(start, provenance);
    AtomicFile.writeText(folder.parametersFile(), start.parameters().toToml());
  }

  /** Tells why the run cannot begin. */
  void refuse(String reason) {
    writer.submit(abandon);
    writer.submit(() -> log.error(reason));
  }

  void begin(RunState first) {
    writer.submit(
        () -> {
          log.open(folder.logFile());
          warnings.forEach(log::warn);
          logStart(first);
          if (start.checkpoint().isPresent()) {
            folder.findHistory().ifPresent(growingHistory::continueTimingOf);
            writeHistory(Status.RUNNING, "");
          }
        });
  }

  void step(RunState now, double progress) {
    List<Quantity> measurements = Measurements.of(now.solverState());
    // Texts and not the state, as many steps may wait behind a slow disk.
    String brief = now.brief();
    String full = now.toString();
    List<String> due = advice.after(now);
    writer.submit(
        () -> {
          growingHistory.add(measurements);
          due.forEach(log::warn);
          log.progress(progress, attempt.elapsedSeconds(), brief, full);
          if (attempt.elapsedSeconds() >= nextHistory) {
            writeHistory(Status.RUNNING, "");
          }
        });
  }

  void snapshot(int number, List<Quantity> datasets) {
    Document snapshot = Document.of(Document.SNAPSHOT, provenance, Map.of(), datasets);
    writer.submit(() -> folder.writeSnapshot(number, snapshot));
  }

  /** Checkpoints never queue up behind a slow disk. */
  boolean wantsCheckpoint() {
    double interval = start.parameters().get(Keys.CHECKPOINT_SECONDS);
    return attempt.elapsedSeconds() - lastCheckpoint >= interval && saved;
  }

  void checkpoint(
      int step, List<Quantity> state, List<Integer> snapshotSteps, List<Quantity> timings) {
    lastCheckpoint = attempt.elapsedSeconds();
    saved = false;
    writer.submit(
        () -> {
          growingHistory.time(timings);
          History history = growingHistory.history(Status.RUNNING, "", attempt.elapsedSeconds());
          folder.writeCheckpoint(new Checkpoint(Document.byName(state), history, snapshotSteps));
          saved = true;
          log.detail("checkpoint at step " + step);
        });
  }

  void end(RunState last, Ending ending, int snapshots, List<Quantity> timings) {
    writer.submit(
        () -> {
          folder.keepSnapshots(snapshots);
          growingHistory.time(timings);
          History history = writeHistory(ending.status(), ending.reason());
          folder.removeStopFile();

          Summary summary = Summary.of(folder, history, start.parameters());
          advice.atEnd(last, ending, history, summary).forEach(log::warn);
          logEnd(last, ending);
          attempt.listener().accept(ending, summary);
        });
  }

  boolean hasFailed() {
    return writer.hasFailed();
  }

  /** Waits for all files, and tells whether they were written. */
  boolean awaitFiles() {
    writer.await().ifPresent(log::cannotWrite);
    return !hasFailed();
  }

  @Override
  public void close() {
    writer.close();
    log.close();
  }

  private void logStart(RunState first) {
    Parameters parameters = start.parameters();
    String title = parameters.get(Keys.TITLE);
    String from = first.step() == 0 ? "from the initial model" : "resuming at " + first;
    log.introduce(
        provenance,
        attempt.resources().layout().threads(),
        title.isEmpty() ? from : title + ", " + from);
    parameters.doubts().forEach(log::warnInFile);
    Advice.endless(parameters).ifPresent(log::warn);
    ModelAdvice.spin(first.solverState(), parameters).ifPresent(log::inform);
    ModelAdvice.warnings(first.solverState(), parameters).forEach(log::warn);
  }

  private void logEnd(RunState last, Ending ending) {
    String message = ending.status().label() + " at " + last + ": " + ending.reason();
    if (ending.status() == Status.FAILED) {
      log.error(message + "; the last good state is kept");
    } else {
      log.inform(message + (ending.status() == Status.STOPPED ? "; resume continues it" : ""));
    }
  }

  /** The whole file is rewritten each time, so a long history is written less often. */
  private History writeHistory(Status status, String reason) {
    double begun = attempt.elapsedSeconds();
    History history = growingHistory.history(status, reason, begun);
    folder.writeHistory(history);
    double end = attempt.elapsedSeconds();
    nextHistory = end + Math.max(HISTORY_SECONDS, 20 * (end - begun));
    return history;
  }
}
