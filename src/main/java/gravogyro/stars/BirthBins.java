package gravogyro.stars;

import java.util.List;
import java.util.stream.Stream;

/** Cuts the masses of stars that will evolve into bins. */
public final class BirthBins {
  /** Stars below this mass outlive the universe. */
  static final double LONG_LIVED = 0.7;

  /** Stars above this mass are soon gone, so their bins are twice as wide. */
  private static final double SHORT_LIVED = 2;

  /** An edge this near to {@link #LONG_LIVED} serves as well. */
  private static final double NEAR = 0.03;

  private BirthBins() {}

  /**
   * Bins that are even in ln m on each side of the longest-lived turn-off, so that an old cluster's
   * last one holds only stars near its turn-off.
   */
  public static List<MassRange> of(MassRange range, int count) {
    List<MassRange> even = even(range, count);
    MassRange light = range.below(LONG_LIVED);
    MassRange heavy = range.above(LONG_LIVED);
    if (count == 1
        || light.isEmpty()
        || heavy.isEmpty()
        || even.stream().anyMatch(bin -> Math.abs(bin.lightest() - LONG_LIVED) < NEAR)) {
      return even;
    }
    int below =
        (int) Math.max(1, Math.min(Math.round(count * width(light) / width(range)), count - 1));
    return Stream.concat(even(light, below).stream(), even(heavy, count - below).stream()).toList();
  }

  /** Without regard to the turn-off. */
  public static List<MassRange> even(MassRange range, int count) {
    return range.bins(count, BirthBins::stretched, BirthBins::unstretched);
  }

  private static double width(MassRange range) {
    return stretched(range.heaviest()) - stretched(range.lightest());
  }

  private static double stretched(double mass) {
    double log = StrictMath.log(mass / SHORT_LIVED);
    return Math.min(log, log / 2);
  }

  private static double unstretched(double stretched) {
    return SHORT_LIVED * StrictMath.exp(Math.max(stretched, 2 * stretched));
  }
}
