package gravogyro.evolution;

import java.util.Arrays;
import java.util.Locale;

/**
 * Recognises the end of a tidally limited cluster's equilibria. Each star lost lowers the tidal
 * threshold and unbinds more; once it unbinds one more, the loss runs away in a finite time, and
 * the real cluster would come apart in a few crossing times.
 */
final class Disruption {
  /** Relaxation alone needs more than this many half-mass relaxation times to remove all mass. */
  private static final double RUNAWAY = 0.01;

  /** A core that expands with less loss of mass than this per unit of ln ρ_c does so on its own. */
  private static final double WHOLE_CLUSTER = 0.1;

  /** With a larger error in the energy, the runaway is the solver's and not the cluster's. */
  private static final double TRUSTED = 0.01;

  private Disruption() {}

  /** Throws if the cluster expands while its mass loss is both very fast and speeding up. */
  static void check(Trajectory past) {
    if (past.recent.size() < Trajectory.MEMORY) {
      return;
    }
    Epoch now = past.latest();
    double lifetime = lifetime(now, past.recent.get(1));
    double heaviest = Arrays.stream(now.cluster().masses()).max().orElseThrow();
    double thinning = past.recent.get(1).logDensity() - now.logDensity();
    double stripping = StrictMath.log(past.recent.get(1).totals().mass() / now.totals().mass());
    if (lifetime < RUNAWAY * now.structure().relaxationTime(now.totals().mass()) / heaviest
        && lifetime < lifetime(past.recent.get(1), past.recent.get(2))
        && thinning > 0
        && stripping > WHOLE_CLUSTER * thinning) {
      boolean real = Math.abs(past.measured("energy_error")) < TRUSTED;
      throw new StepFailure(
          String.format(
              Locale.ROOT,
              "tidal mass loss runs away at t = %.6g t_rh, with %.3g of the mass left%s",
              past.time() / past.relaxationTime(),
              now.totals().mass(),
              real ? "" : ", but energy is not conserved; the grids or steps are too coarse"),
          real);
    }
  }

  /** M/|dM/dt| over one step. */
  private static double lifetime(Epoch after, Epoch before) {
    return (after.time() - before.time())
        / Math.abs(StrictMath.log(after.totals().mass() / before.totals().mass()));
  }
}
