package gravogyro.run;

import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.store.Provenance;
import gravogyro.store.Status;
import gravogyro.store.StoreException;
import java.nio.file.Path;
import java.util.Optional;

/** What a run tells its user, on standard error and in run.log. */
final class RunLog implements AutoCloseable {
  private final MessageLog book = new MessageLog(Logging::ofRuns);
  private Parameters parameters = Parameters.DEFAULTS;

  void open(Path path) {
    book.open(path);
  }

  void begin(Provenance made, Parameters parameters, ProgressNote first) {
    this.parameters = parameters;
    String title = parameters.get(Keys.TITLE);
    book.inform(
        "gravogyro %s on %s %s: %s%s"
            .formatted(
                made.version(),
                made.ranks(),
                made.ranks() == 1 ? "rank" : "ranks",
                title.isEmpty() ? "" : title + ", ",
                first.step() == 0 ? "from the initial model" : "resuming at " + first));
    detail("commit " + made.commit() + ", " + made.jvm());
    parameters.doubts().forEach(doubt -> detail("warning: " + doubt));
    Endless.warning(parameters).ifPresent(this::warn);
  }

  void progress(ProgressNote now, double share, double seconds) {
    book.progress(share, seconds, now.brief(), now.toString());
  }

  void end(ProgressNote last, Ending ending) {
    String message = ending.status().label() + " at " + last + ": " + ending.reason();
    if (ending.status() == Status.FAILED) {
      error(message + "; the last good state is kept");
    } else {
      book.inform(message + (ending.status() == Status.STOPPED ? "; resume continues it" : ""));
    }
  }

  void cannotWrite(Throwable failure) {
    if (failure instanceof StoreException) {
      book.fatal(
          failure.getMessage() + "; the files written before are intact, and can be resumed",
          Optional.empty());
    } else {
      book.fatal("the files could not be written", Optional.of(failure));
    }
  }

  /** For run.log alone. */
  void detail(String message) {
    book.detail(message);
  }

  void warn(String message) {
    book.warn(message);
  }

  void warn(Accuracy accuracy) {
    warn(accuracy.explain(parameters));
  }

  void error(String message) {
    book.error(message);
  }

  @Override
  public void close() {
    book.close();
  }
}
