package gravogyro.evolution;

import java.util.Arrays;
import java.util.Locale;

/**
 * Recognises the end of a tidally limited cluster's equilibria. Each star lost lowers the tidal
 * threshold and unbinds more; once it unbinds one more, the loss runs away, and the real cluster
 * would come apart in a few crossing times.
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
    Epoch before = past.recent.get(1);
    double lifetime = now.lifetimeSince(before);
    double thinning = before.logDensity() - now.logDensity();
    double stripping = StrictMath.log(before.mass() / now.mass());
    if (lifetime < before.lifetimeSince(past.recent.get(2))
        && thinning > 0
        && stripping > WHOLE_CLUSTER * thinning
        && isTooFast(past, lifetime)) {
      boolean real = Math.abs(past.measured("energy_error")) < TRUSTED;
      throw new StepFailure(
          String.format(
              Locale.ROOT,
              "tidal mass loss runs away at t = %.6g t_rh, with %.3g of the mass left%s",
              past.time() / past.relaxationTime(),
              now.mass(),
              real
                  ? hope(past)
                  : ", but energy is not conserved; the grids or steps are too coarse"),
          real);
    }
  }

  /** Stars that leak away set their own pace; others must outrun both relaxation and ageing. */
  private static boolean isTooFast(Trajectory past, double lifetime) {
    Epoch now = past.latest();
    Epoch before = past.recent.get(1);
    double shedShare = (now.lost().shed() - before.lost().shed()) / (before.mass() - now.mass());
    if (past.leak(now.cluster()).isPresent()) {
      return past.crossingsToLoseAll() < 1 && shedShare < 0.5;
    }
    double heaviest = Arrays.stream(now.cluster().masses()).max().orElseThrow();
    return lifetime < RUNAWAY * now.structure().relaxationTime(now.mass()) / heaviest
        && shedShare < RUNAWAY;
  }

  /** A core that has hardly noticed would survive the loss of its envelope. */
  private static String hope(Trajectory past) {
    boolean coreIntact = past.latest().logDensity() > past.first.logDensity() - StrictMath.log(2);
    return coreIntact && past.leak(past.cluster()).isEmpty()
        ? "; only the envelope is going, and with tide.escape = delayed the cluster would shed it and go on"
        : "";
  }
}
