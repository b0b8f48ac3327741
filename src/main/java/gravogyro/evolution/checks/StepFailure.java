package gravogyro.evolution.checks;

import gravogyro.evolution.SolverState;
import gravogyro.process.Stop;
import java.util.Locale;

/** No step could be taken, however short. The solver state before it is still good. */
public final class StepFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean disrupted;

  public StepFailure(SolverState past, Stop stop) {
    super(
        String.format(
            Locale.ROOT, "%s t = %.6g t_rh%s", stop.event(), past.timeTrh(), stop.remark()));
    disrupted = stop.disrupted();
  }

  /** Whether the cluster has lost its equilibrium, as opposed to the solver having failed. */
  public boolean disrupted() {
    return disrupted;
  }
}
