package gravogyro.run;

import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * Loads Log4j, which takes a quarter of a second, on whichever thread asks first. Others wait for
 * this class to be initialised; Log4j itself would hand them a logger that is not yet configured.
 */
public final class Logging {
  private static final Logger COMMAND = LogManager.getLogger("gravogyro");
  private static final Logger MUTED = LogManager.getLogger("gravogyro.muted");

  private Logging() {}

  public static Logger load() {
    return COMMAND;
  }

  /** Keeps a queue's runs off the console, but for files that they cannot write. */
  public static Logger muted() {
    return MUTED;
  }
}
