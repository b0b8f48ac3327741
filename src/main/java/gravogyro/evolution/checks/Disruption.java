package gravogyro.evolution.checks;

import gravogyro.evolution.Epoch;
import gravogyro.evolution.SolverState;
import gravogyro.gravity.Potential;
import gravogyro.process.Stop;
import java.util.Arrays;
import java.util.Locale;

/**
 * Recognises the end of a cluster's equilibria. In a tide, each star lost lowers the threshold and
 * unbinds more; once it unbinds one more, the loss runs away, and the real cluster would come apart
 * in a few crossing times. And the fastest rotators can turn into a ring, as their initial models
 * do beyond the largest ω0.
 */
public final class Disruption {
  /** Relaxation alone needs more than this many half-mass relaxation times to remove all mass. */
  private static final double RUNAWAY = 0.01;

  /** A core that expands with less loss of mass than this per unit of ln ρ_c does so on its own. */
  private static final double WHOLE_CLUSTER = 0.1;

  /** With a larger error in the energy, the runaway is the solver's and not the cluster's. */
  private static final double TRUSTED = 0.01;

  /** The {@link #centralPull} at which the potential's minimum is about to leave the centre. */
  private static final double HOLLOW = 0.005;

  private Disruption() {}

  public static void check(SolverState past) {
    if (past.recent().size() == SolverState.MEMORY) {
      checkCentre(past);
      checkTide(past);
    }
  }

  /** For an initial model that the tide would strip even without encounters. */
  public static StepFailure atOnce(SolverState model) {
    String why =
        ", as too many stars lie at the edge; raise model.truncation or model.w0, or lower tide.filling";
    return new StepFailure(model, new Stop(true, "tidal mass loss runs away at", why));
  }

  private static void checkCentre(SolverState past) {
    double pull = centralPull(past.latest());
    if (pull < HOLLOW && pull < centralPull(past.recent().get(1))) {
      String why = "; no equilibrium with the potential deepest at the centre goes on from there";
      throw end(past, true, "rotation hollows the core into a ring", why);
    }
  }

  private static StepFailure end(SolverState past, boolean real, String event, String remark) {
    String left = String.format(Locale.ROOT, ", with %.3g of the mass left", past.latest().mass());
    return new StepFailure(past, new Stop(real, event + " at", left + remark));
  }

  /** The force towards the centre along the equator, over that along the axis. */
  private static double centralPull(Epoch epoch) {
    Potential potential = epoch.cluster().potential();
    double near = potential.grid().rho().radius(1);
    return (potential.at(near, 0) - potential.central())
        / (potential.at(0, near) - potential.central());
  }

  /** Throws if the cluster expands while its mass loss is both very fast and speeding up. */
  private static void checkTide(SolverState past) {
    Epoch now = past.latest();
    Epoch before = past.recent().get(1);
    double lifetime = now.lifetimeSince(before);
    double thinning = before.logDensity() - now.logDensity();
    double stripping = StrictMath.log(before.mass() / now.mass());
    if (lifetime < before.lifetimeSince(past.recent().get(2))
        && thinning > 0
        && stripping > WHOLE_CLUSTER * thinning
        && isTooFast(past, lifetime)) {
      boolean real = Math.abs(past.energyError()) < TRUSTED;
      String doubt = ", but energy is not conserved; the grids or steps are too coarse";
      throw end(past, real, "tidal mass loss runs away", real ? hope(past) : doubt);
    }
  }

  /** Stars that leak away set their own pace; others must outrun both relaxation and ageing. */
  private static boolean isTooFast(SolverState past, double lifetime) {
    Epoch now = past.latest();
    Epoch before = past.recent().get(1);
    double shedShare = (now.lost().shed() - before.lost().shed()) / (before.mass() - now.mass());
    if (past.lobe(now).isPresent()) {
      return past.crossingsToLoseAll() < 1 && shedShare < 0.5;
    }
    double heaviest = Arrays.stream(now.cluster().masses()).max().orElseThrow();
    return lifetime < RUNAWAY * now.structure().relaxationTime(now.mass()) / heaviest
        && shedShare < RUNAWAY;
  }

  /** A core that has hardly noticed would survive the loss of its envelope. */
  private static String hope(SolverState past) {
    boolean coreIntact = past.latest().logDensity() > past.first().logDensity() - StrictMath.log(2);
    return coreIntact && past.lobe(past.latest()).isEmpty()
        ? "; only the envelope is going, and with tide.escape = delayed the cluster would shed it and go on"
        : "";
  }
}
