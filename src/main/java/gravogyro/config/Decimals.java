package gravogyro.config;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)(e[+-]?\\d++)?");
  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?\\d++(?:,\\d++)++(e[+-]?\\d+)?");

  private Decimals() {}

  /** Reads a finite number. Fortran's 1d6, 1_000 and a typographic minus sign are understood. */
  public static double parse(String text) {
    String plain =
        text.strip().toLowerCase(Locale.ROOT).replace('d', 'e').replace('−', '-').replace("_", "");
    if (WITH_COMMA.matcher(plain).matches()) {
      throw new InputException("has a comma: write a decimal point, and no thousands separators");
    }
    if (!NUMBER.matcher(plain).matches() || !Double.isFinite(Double.parseDouble(plain))) {
      throw new InputException("is not a finite number");
    }
    return Double.parseDouble(plain) + 0.0;
  }

  /** Text that reads back as the same finite value in TOML, JSON and CSV. */
  public static String exact(double value) {
    return format(BigDecimal.valueOf(value));
  }

  /** A finite value to so many significant digits. */
  public static String rounded(double value, int digits) {
    return format(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }

  private static String format(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? digits.toPlainString()
        : digits.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
