package gravogyro.run;

import gravogyro.store.History;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * How the core contracts over exactly the last decade of central density.
 *
 * @param xi the mean of t_rc d ln ρ_c/dt
 * @param gamma the mean of d ln σ_c²/d ln ρ_c
 * @param delta the mean of d ln Ω_c/d ln ρ_c, if the centre rotates
 */
record CollapseExponents(double xi, double gamma, Optional<Double> delta) {
  private static final double DECADE = StrictMath.log(10);

  /** Nothing, unless the density has grown tenfold without a fall up to the last step. */
  static Optional<CollapseExponents> of(History history) {
    double[] density = history.series("central_density");
    int last = density.length - 1;
    int first = last;
    while (density[first] > density[last] / 10) {
      if (first == 0 || density[first - 1] >= density[first]) {
        return Optional.empty();
      }
      first--;
    }
    double inside =
        StrictMath.log(density[first + 1] * 10 / density[last])
            / StrictMath.log(density[first + 1] / density[first]);
    Decade decade = new Decade(first, last, inside);

    double[] time = history.series("time");
    double[] relaxation = history.series("central_relaxation_time");
    double relaxationTimes =
        decade.sum(
            i -> (time[i + 1] - time[i]) / logarithmicMean(relaxation[i], relaxation[i + 1]));
    return Optional.of(
        new CollapseExponents(
            DECADE / relaxationTimes,
            2 * decade.slope(history.series("central_dispersion")),
            Optional.of(decade.slope(history.series("central_angular_velocity")))
                .filter(Double::isFinite)));
  }

  /**
   * τ_rem, the time left in central relaxation times. Since t_rc ∝ σ_c³/ρ_c ∝ ρ_c^−(1 − 1.5γ), it
   * falls linearly to zero, at the rate ξ(1 − 1.5γ).
   */
  Optional<Double> remainingRelaxationTimes() {
    return Optional.of(1 / (xi * (1 - 1.5 * gamma))).filter(times -> times > 0);
  }

  /** With this mean, Δt/t_rc is exact for a t_rc that is linear in time. */
  private static double logarithmicMean(double a, double b) {
    return a == b ? a : (b - a) / StrictMath.log1p((b - a) / a);
  }

  /** The steps from row {@code first} to row {@code last}; only a share of the first is inside. */
  private record Decade(int first, int last, double inside) {
    double sum(IntToDoubleFunction perStep) {
      double sum = inside * perStep.applyAsDouble(first);
      for (int i = first + 1; i < last; i++) {
        sum += perStep.applyAsDouble(i);
      }
      return sum;
    }

    double slope(double[] series) {
      return sum(i -> StrictMath.log(series[i + 1] / series[i])) / DECADE;
    }
  }
}
