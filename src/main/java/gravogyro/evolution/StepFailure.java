package gravogyro.evolution;

import java.util.Locale;

/** No step could be taken, however short. The trajectory before it is still good. */
public final class StepFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean disrupted;

  private StepFailure(String message, boolean disrupted) {
    super(message);
    this.disrupted = disrupted;
  }

  /** Says what has happened to a trajectory, at which time, and then the rest. */
  static StepFailure of(Trajectory past, boolean disrupted, String event, String rest) {
    double time = past.time() / past.relaxationTime();
    return new StepFailure(
        String.format(Locale.ROOT, "%s t = %.6g t_rh%s", event, time, rest), disrupted);
  }

  /** Whether the cluster has lost its equilibrium, as opposed to the solver having failed. */
  public boolean disrupted() {
    return disrupted;
  }
}
