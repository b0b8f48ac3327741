package gravogyro.run;

import java.util.function.IntSupplier;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.config.Configurator;

/**
 * Loads Log4j, which takes a quarter of a second, on whichever thread asks first. Others wait for
 * this class to be initialised; Log4j itself would hand them a logger that is not yet configured.
 */
public final class Logging {
  private static final Logger COMMAND = (Logger) LogManager.getLogger("gravogyro");
  private static final Logger RUNS = (Logger) LogManager.getLogger("gravogyro.run");

  private Logging() {}

  public static Logger load() {
    return COMMAND;
  }

  static Logger ofRuns() {
    return RUNS;
  }

  /** Keeps runs off the console in the meantime, but for files that they cannot write. */
  public static int withRunsMuted(IntSupplier manyRuns) {
    Level usual = RUNS.getLevel();
    Configurator.setLevel(RUNS, Level.FATAL);
    try {
      return manyRuns.getAsInt();
    } finally {
      Configurator.setLevel(RUNS, usual);
    }
  }
}
