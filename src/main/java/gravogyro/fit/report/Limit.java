package gravogyro.fit.report;

import gravogyro.config.Decimals;
import gravogyro.fit.likelihood.FreeKey;
import java.util.Arrays;
import java.util.Optional;

/** What is left of a measurement when the posterior piles up at one end of a key's range. */
record Limit(boolean isUpper, double value) {
  private static final double HELD = 0.95;

  /**
   * A pile has this share of the samples in the first tenth of the way from the bound to their 68th
   * percentile. A Gaussian has that if its peak is about 1.1σ from the bound.
   */
  private static final double PILE = 0.045;

  /** From the samples' shares of the range. Piles at both ends are no limit. */
  static Optional<Limit> of(FreeKey key, double[] shares) {
    double[] rising = Arrays.stream(shares).sorted().toArray();
    double[] falling = Arrays.stream(shares).map(share -> 1 - share).sorted().toArray();
    boolean isUpper = pilesAtZero(rising);
    return Optional.of(new Limit(isUpper, key.at(quantile(rising, isUpper ? HELD : 1 - HELD))))
        .filter(unused -> isUpper != pilesAtZero(falling));
  }

  private static boolean pilesAtZero(double[] sorted) {
    return quantile(sorted, PILE) < quantile(sorted, 0.68) / 10;
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  @Override
  public String toString() {
    return (isUpper ? "below " : "above ") + Decimals.rounded(value, 4) + " with 95 %";
  }
}
