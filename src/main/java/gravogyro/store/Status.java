package gravogyro.store;

import gravogyro.config.InputException;
import java.util.Locale;

/** How far a run has come. */
public enum Status {
  /** Under way, or killed without warning. */
  RUNNING,
  /** Stopped cleanly on request. */
  STOPPED,
  /** Reached stop.density_contrast. */
  COLLAPSED,
  /** Reached stop.time_trh. */
  FINISHED,
  /** Reached stop.mass_fraction. */
  DISSOLVED,
  /** The cluster has no equilibrium left. */
  DISRUPTED,
  /** The solver could not take a step. */
  FAILED;

  /** The word in files and in output. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether no cluster is left. */
  public boolean isGone() {
    return this == DISSOLVED || this == DISRUPTED;
  }

  static Status labelled(String label) {
    for (Status status : values()) {
      if (status.label().equals(label)) {
        return status;
      }
    }
    throw new InputException("the history has the unknown status '" + label + "'");
  }
}
