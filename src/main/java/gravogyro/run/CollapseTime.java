package gravogyro.run;

import gravogyro.config.Decimals;
import gravogyro.config.HoleKeys;
import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.config.Parameters;
import gravogyro.store.History;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * When the core collapses, or why that is not known. Exactly one of the two is present.
 *
 * @param time in units of t0
 */
record CollapseTime(Optional<Double> time, Optional<String> whyUnknown) {
  private static final double TOLERANCE = 0.01;

  /** The latest trend is taken over at least this growth of the density. */
  private static final double LATEST_GROWTH = 1.05;

  /** By this age, in Myr, the last supernova has gone off. */
  private static final double YOUTH = 50;

  /** Of the half-mass radius. Black holes that bounce hold the visible core at twice this. */
  private static final double SMALL_CORE = 0.1;

  /**
   * @param remaining τ_rem, if the collapse is still under way
   * @param bounces the rows of the history at which the core has bounced
   */
  static CollapseTime of(
      History history, Parameters parameters, Optional<Double> remaining, List<Integer> bounces) {
    boolean evolves = parameters.get(MassKeys.EVOLUTION);
    Predicate<Integer> isSeen = step -> !evolves || isVisible(history, step);
    double[] times = history.series("time");
    Optional<Integer> bounce = bounces.stream().filter(isSeen).findFirst();
    if (remaining.isPresent() && isSeen.test(times.length - 1)) {
      return extrapolated(history, remaining.get());
    } else if (bounce.isPresent()) {
      return at(Bounce.time(history, bounce.get()));
    } else if (history.status().isGone()) {
      return unknown("the cluster was gone before its core collapsed");
    } else if (HoleKeys.given(parameters)) {
      return unknown("the core does not collapse around a central black hole");
    } else if (evolves) {
      return unknown("the visible core has not collapsed");
    }
    return unknown(
        parameters.get(Keys.HEATING)
            ? "the core has not bounced yet"
            : "the central density has not grown tenfold without a break, which extrapolating needs");
  }

  private static CollapseTime at(double time) {
    return new CollapseTime(Optional.of(time), Optional.empty());
  }

  private static CollapseTime unknown(String reason) {
    return new CollapseTime(Optional.empty(), Optional.of(reason));
  }

  /**
   * Tells the collapse that an observer would see from the others of a cluster whose stars evolve.
   * Its massive stars gather and bounce in the first few Myr, and then its black holes do, while
   * the core of the stars that live on stays wide.
   */
  private static boolean isVisible(History history, int step) {
    return history.has("visible_core_radius_pc")
        && history.series("age_myr")[step] > YOUTH
        && history.series("visible_core_radius_pc")[step]
            < SMALL_CORE * history.series("half_mass_radius_pc")[step];
  }

  /**
   * Extrapolates t_rc to zero, if that is good to about 1 %.
   *
   * <p>Until the collapse is self-similar, the time left by the latest trend of t_rc differs from
   * that by the last decade's. In King, Plummer and multi-mass models stopped at any contrast, the
   * error of the latter is close to twice that difference. The two could agree by chance, so the
   * error is never put below a tenth of the time left.
   *
   * @param relaxationTimesLeft τ_rem, from the last decade
   */
  private static CollapseTime extrapolated(History history, double relaxationTimesLeft) {
    double left = relaxationTimesLeft * history.last("central_relaxation_time");
    double time = history.last("time") + left;
    double error = Math.max(2 * Math.abs(leftByLatestTrend(history) - left), left / 10) / time;
    if (error <= TOLERANCE) {
      return at(time);
    }
    return unknown(
        "the collapse is not yet self-similar, so extrapolating would be off by about %s %%; go on to a higher stop.density_contrast"
            .formatted(Decimals.rounded(100 * Math.min(1, error), 2)));
  }

  private static double leftByLatestTrend(History history) {
    double[] density = history.series("central_density");
    double[] time = history.series("time");
    double[] relaxation = history.series("central_relaxation_time");
    int last = density.length - 1;
    int first = last - 1;
    while (density[first] * LATEST_GROWTH > density[last]) {
      first--;
    }
    return relaxation[last] * (time[last] - time[first]) / (relaxation[first] - relaxation[last]);
  }
}
