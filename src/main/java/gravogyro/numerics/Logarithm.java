package gravogyro.numerics;

/**
 * The natural logarithm for inner loops. Like {@link StrictMath}'s, it has the same bits
 * everywhere, but it needs no native call. Its error is below two units in the last place.
 */
public final class Logarithm {
  private static final double LN_2 = 0.6931471805599453;
  private static final long HALF_ROOT_2 = Double.doubleToRawLongBits(Math.sqrt(0.5));
  private static final int MANTISSA_BITS = 52;

  private Logarithm() {}

  /** With x = 2^k m and m near 1, ln m = 2 artanh s for s = (m − 1)/(m + 1), by its series. */
  public static double of(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long k = (bits - HALF_ROOT_2) >> MANTISSA_BITS;
    double excess = Double.longBitsToDouble(bits - (k << MANTISSA_BITS)) - 1;
    double s = excess / (2 + excess);
    double s2 = s * s;
    double s4 = s2 * s2;
    double even =
        Math.fma(
            Math.fma(Math.fma(Math.fma(2.0 / 19, s4, 2.0 / 15), s4, 2.0 / 11), s4, 2.0 / 7),
            s4,
            2.0 / 3);
    double odd =
        Math.fma(
            Math.fma(Math.fma(Math.fma(2.0 / 21, s4, 2.0 / 17), s4, 2.0 / 13), s4, 2.0 / 9),
            s4,
            2.0 / 5);
    // 2s = excess − s × excess, which keeps the largest term exact.
    return Math.fma((double) k, LN_2, Math.fma(s, s2 * Math.fma(odd, s2, even) - excess, excess));
  }
}
