package gravogyro.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.config.Text;
import gravogyro.store.Provenance;
import gravogyro.store.Status;
import gravogyro.store.StoreException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.appender.OutputStreamAppender;
import org.apache.logging.log4j.core.layout.PatternLayout;

/** What a run tells its user, on standard error and in run.log. */
final class RunLog implements AutoCloseable {
  private static final double SECONDS_BETWEEN_LINES = 30;

  private final TerminalProgressBar bar = new TerminalProgressBar();
  private Optional<OutputStream> file = Optional.empty();
  private Parameters parameters = Parameters.DEFAULTS;
  private double lastLine;
  private int lastTenth;

  /** Log4j's own file appender is not used, since it would expand ${...} in the folder's name. */
  void open(Path path) {
    try {
      file =
          Optional.of(
              Files.newOutputStream(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
    } catch (IOException e) {
      throw new StoreException(path, e);
    }
    PatternLayout layout =
        PatternLayout.newBuilder()
            .setPattern("%d{ISO8601_OFFSET_DATE_TIME_HHCMM} %msg%n")
            .setCharset(UTF_8)
            .build();
    Appender appender =
        OutputStreamAppender.createAppender(layout, null, file.get(), "run.log", false, true);
    appender.start();
    Logging.load().get().addAppender(appender, null, null);
  }

  void begin(Provenance made, Parameters parameters, ProgressNote first) {
    this.parameters = parameters;
    String title = parameters.get(Keys.TITLE);
    say(
        Level.INFO,
        "gravogyro %s on %s %s: %s%s"
            .formatted(
                made.version(),
                made.ranks(),
                made.ranks() == 1 ? "rank" : "ranks",
                title.isEmpty() ? "" : title + ", ",
                first.step() == 0 ? "from the initial model" : "resuming at " + first));
    detail("commit " + made.commit() + ", " + made.jvm());
    parameters.doubts().forEach(doubt -> detail("warning: " + doubt));
    if (parameters.get(Keys.BOUNDARY).equals("isolated")
        && parameters.find(Keys.STOP_CONTRAST).isEmpty()
        && parameters.find(Keys.STOP_TIME).isEmpty()) {
      warn("an isolated cluster keeps its mass, so this run has no end without stop.time_trh");
    }
  }

  /**
   * Moves the bar, and writes a line at each tenth of the way or when the log has long been quiet.
   */
  void progress(ProgressNote now, double share, double seconds) {
    int tenth = (int) (10 * share);
    if (share < 1 && (tenth > lastTenth || seconds - lastLine >= SECONDS_BETWEEN_LINES)) {
      lastTenth = Math.max(lastTenth, tenth);
      lastLine = seconds;
      say(bar.isShown() ? Level.DEBUG : Level.INFO, (int) (100 * share) + "% " + now);
    }
    bar.show(share, now.brief());
  }

  void end(ProgressNote last, Ending ending) {
    String message = ending.status().label() + " at " + last + ": " + ending.reason();
    if (ending.status() == Status.FAILED) {
      error(message + "; the last good state is kept");
    } else {
      say(Level.INFO, message + (ending.status() == Status.STOPPED ? "; resume continues it" : ""));
    }
  }

  void cannotWrite(Throwable failure) {
    if (failure instanceof StoreException) {
      error(failure.getMessage() + "; the files written before are intact, and can be resumed");
    } else {
      bar.close();
      Logging.load().error("gravogyro: the files could not be written", failure);
    }
  }

  /** For run.log alone. */
  void detail(String message) {
    say(Level.DEBUG, message);
  }

  void warn(String message) {
    say(Level.WARN, "warning: " + message);
  }

  void warn(Accuracy accuracy) {
    warn(accuracy.explain(parameters));
  }

  void error(String message) {
    say(Level.ERROR, "gravogyro: " + message);
  }

  @Override
  public void close() {
    bar.close();
    if (file.isPresent()) {
      Appender appender = Logging.load().get().getAppenders().get("run.log");
      Logging.load().get().removeAppender("run.log");
      Optional.ofNullable(appender).ifPresent(Appender::stop);
      try {
        file.get().close();
      } catch (IOException e) {
        warn("run.log may be incomplete: " + e.getMessage());
      }
    }
  }

  private void say(Level level, String message) {
    if (level.isMoreSpecificThan(Level.INFO)) {
      bar.close();
    }
    Logging.load().log(level, "{}", Text.oneLine(message));
  }
}
