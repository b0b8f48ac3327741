package gravogyro.fit.report;

import gravogyro.config.Decimals;
import java.util.Arrays;

/** A best value, and the ends of an interval that holds 68 % of the posterior. */
public record Interval(double value, double lower, double upper) {
  private static final double HELD = 0.6827;
  private static final double NEGLIGIBLE = 1e-3;

  /**
   * The central interval, unless that misses the best value, as it does near a bound; then the
   * nearest one that holds it.
   */
  public static Interval of(double value, double[] samples) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    int held = (int) Math.round(HELD * (sorted.length - 1));
    int first = (sorted.length - 1 - held) / 2;
    while (first > 0 && sorted[first] > value) {
      first--;
    }
    while (first + held + 1 < sorted.length && sorted[first + held] < value) {
      first++;
    }
    return new Interval(
        value, Math.min(value, sorted[first]), Math.max(value, sorted[first + held]));
  }

  @Override
  public String toString() {
    return "%s (%s to %s)"
        .formatted(
            Decimals.rounded(value, 4), Decimals.rounded(lower, 4), Decimals.rounded(upper, 4));
  }

  public double width() {
    return upper - lower;
  }

  /**
   * Whether another error matters beside this one, which is zero for a value that is not fitted.
   */
  boolean isOutdoneBy(double error) {
    return Math.abs(error) > Math.max(width() / 2, NEGLIGIBLE * Math.abs(value));
  }
}
