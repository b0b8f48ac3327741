package gravogyro.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import gravogyro.config.Text;
import gravogyro.parallel.Layout;
import gravogyro.store.Io;
import gravogyro.store.Provenance;
import gravogyro.store.StoreException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.io.IOUtils;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Logger;

/** Messages and progress, on standard error and, once it is open, in a file of their own. */
public final class MessageLog implements AutoCloseable {
  private static final String WARNING = "warning: ";
  private static final String ERROR = "gravogyro: ";
  private static final double SECONDS_BETWEEN_LINES = 30;

  private final Supplier<Logger> console;
  private final Consumer<String> warnings;
  private final TerminalProgressBar bar = new TerminalProgressBar();
  private Optional<OutputStream> file = Optional.empty();
  private double lastLine;
  private int lastTenth;

  /** The console is asked for only when there is something to say, as it is slow to load. */
  public MessageLog(Supplier<Logger> console) {
    this(console, warning -> {});
  }

  /** The same, with a listener that is given each warning too. */
  MessageLog(Supplier<Logger> console, Consumer<String> warnings) {
    this.console = console;
    this.warnings = warnings;
  }

  /** Log4j's appenders are not used: they are global, and expand ${...} in a folder's name. */
  public void open(Path path) {
    Io.writing(path, () -> file = Optional.of(Files.newOutputStream(path, CREATE, APPEND)));
  }

  /**
   * Moves the bar, and writes a line at each tenth of the way or when the log has long been quiet.
   */
  public void progress(double share, double seconds, String brief, String full) {
    boolean barred = bar.isPossible() && console.get().isInfoEnabled();
    int tenth = (int) (10 * share);
    if (share < 1 && (tenth > lastTenth || seconds - lastLine >= SECONDS_BETWEEN_LINES)) {
      lastTenth = Math.max(lastTenth, tenth);
      lastLine = seconds;
      say(barred ? Level.DEBUG : Level.INFO, (int) (100 * share) + "% " + full);
    }
    if (barred) {
      bar.show(share, brief);
    }
  }

  /** The first lines of a log: which program works, on how many ranks, and on what. */
  public void introduce(Provenance made, int threads, String work) {
    Layout layout = new Layout(made.ranks(), threads);
    inform("gravogyro %s on %s: %s".formatted(made.version(), layout, work));
    layout.crowding().ifPresent(this::inform);
    detail("commit " + made.commit() + ", " + made.jvm());
  }

  /** For the file alone. */
  public void detail(String message) {
    say(Level.DEBUG, message);
  }

  public void inform(String message) {
    say(Level.INFO, message);
  }

  /** A warning for the file alone. */
  public void warnInFile(String message) {
    warnings.accept(message);
    detail(WARNING + message);
  }

  public void warn(String message) {
    warnings.accept(message);
    say(Level.WARN, WARNING + message);
  }

  public void error(String message) {
    say(Level.ERROR, ERROR + message);
  }

  /** Is shown even from a muted console, with the stack trace of a bug. */
  void cannotWrite(Throwable failure) {
    if (failure instanceof StoreException) {
      String advice = "; the files written before are intact, and can be resumed";
      say(Level.FATAL, ERROR + failure.getMessage() + advice);
    } else {
      say(Level.FATAL, ERROR + "the files could not be written");
      console.get().fatal("This is a bug:", failure);
    }
  }

  @Override
  public void close() {
    bar.close();
    file.ifPresent(
        stream ->
            IOUtils.closeQuietly(
                stream, e -> warn("the log may be incomplete: " + e.getMessage())));
  }

  private void say(Level level, String message) {
    String line = Text.oneLine(message);
    if (level.isMoreSpecificThan(Level.INFO)) {
      bar.close();
    }
    file.ifPresent(stream -> append(stream, line));
    console.get().log(level, "{}", line);
  }

  private static void append(OutputStream stream, String line) {
    DateTimeFormatter clock =
        DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ss,SSSXXX", Locale.ROOT);
    try {
      stream.write(
          (clock.format(OffsetDateTime.now(ZoneId.systemDefault())) + " " + line + "\n")
              .getBytes(UTF_8));
    } catch (IOException fullDisk) {
      // No result depends on the log, and the next file that matters will tell.
    }
  }
}
