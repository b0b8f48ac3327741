package gravogyro.fit.likelihood;

import gravogyro.config.Assignment;
import gravogyro.config.Decimals;
import gravogyro.config.ModelKeys;

/**
 * A key that is fitted. Its prior is uniform in its share of the range.
 *
 * @param name as the user wrote it, which for a key of [view] may lack that table's name
 */
public record FreeKey(String name, String key, double lower, double upper) {
  /** Enough for any posterior, and short enough to read in best.toml. */
  private static final int DIGITS = 8;

  /** Masses, lengths and numbers of stars or black holes have no natural scale. */
  public boolean isLogarithmic() {
    return lower > 0
        && (key.endsWith("_msun")
            || key.endsWith("pc")
            || key.endsWith("_radius")
            || key.endsWith("radius_ratio")
            || key.equals("stars.metallicity")
            || key.equals("stars.black_hole_retention")
            || key.equals("cluster.stars"));
  }

  public double at(double share) {
    double value =
        isLogarithmic()
            ? lower * StrictMath.pow(upper / lower, share)
            : lower + share * (upper - lower);
    return within(value);
  }

  /** One from 0 to 1 in which models are smooth. Rotation goes as the root of its energy. */
  double coordinate(double share) {
    return key.equals(ModelKeys.ENERGY_SHARE.key())
        ? (Math.sqrt(at(share)) - Math.sqrt(lower)) / (Math.sqrt(upper) - Math.sqrt(lower))
        : share;
  }

  /** The inverse of {@link #at}. */
  public double shareOf(double value) {
    return isLogarithmic()
        ? StrictMath.log(value / lower) / StrictMath.log(upper / lower)
        : (value - lower) / (upper - lower);
  }

  /** The value that a run gets, and that is reported. */
  public double roundedAt(double share) {
    return within(Double.parseDouble(Decimals.rounded(at(share), DIGITS)));
  }

  public Assignment assignedAt(double share) {
    return new Assignment(key, Decimals.exact(roundedAt(share)), "[fit.free]");
  }

  private double within(double value) {
    return Math.max(lower, Math.min(value, upper));
  }
}
