package gravogyro.run;

import gravogyro.config.Decimals;
import gravogyro.store.History;
import java.util.Optional;

/**
 * When the core collapses, or why that is not known. Exactly one of the two is present.
 *
 * @param time in units of t0
 */
record CollapseTime(Optional<Double> time, Optional<String> whyUnknown) {
  private static final double TOLERANCE = 0.01;

  /** The latest trend is taken over at least this growth of the density. */
  private static final double LATEST_GROWTH = 1.05;

  static CollapseTime at(double time) {
    return new CollapseTime(Optional.of(time), Optional.empty());
  }

  static CollapseTime unknown(String reason) {
    return new CollapseTime(Optional.empty(), Optional.of(reason));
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
  static CollapseTime extrapolated(History history, double relaxationTimesLeft) {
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
