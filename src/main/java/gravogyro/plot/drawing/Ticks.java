package gravogyro.plot.drawing;

import gravogyro.config.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Round values along an axis. */
final class Ticks {
  /** A minor tick has no label. */
  record Tick(double value, String label) {
    boolean major() {
      return !label.isEmpty();
    }
  }

  private static final int MOST_DECADES = 10;

  private Ticks() {}

  /** In rising order. Within one decade a logarithmic axis reads best with even steps. */
  static List<Tick> along(PlotAxis axis, int mostIntervals) {
    double decades = StrictMath.log10(axis.upper()) - StrictMath.log10(axis.lower());
    List<Tick> ticks =
        axis.logarithmic() && decades > 1 ? byDecade(axis, decades) : even(axis, mostIntervals);
    return ticks.stream()
        .filter(tick -> tick.value >= axis.lower() && tick.value <= axis.upper())
        .toList();
  }

  private static List<Tick> even(PlotAxis axis, int mostIntervals) {
    double least = (axis.upper() - axis.lower()) / mostIntervals;
    int exponent = (int) Math.floor(StrictMath.log10(least));
    double mantissa = least / StrictMath.pow(10, exponent);
    int step = mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10;
    int parts = step == 2 ? 4 : 5;
    BigDecimal minor = BigDecimal.valueOf(10L * step / parts, 1 - exponent);
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.ceil(axis.upper() / minor.doubleValue());
    for (long i = (long) Math.floor(axis.lower() / minor.doubleValue()); i <= last; i++) {
      double value = minor.multiply(BigDecimal.valueOf(i)).doubleValue();
      ticks.add(new Tick(value, i % parts == 0 ? number(value) : ""));
    }
    return ticks;
  }

  private static List<Tick> byDecade(PlotAxis axis, double decades) {
    int stride = (int) Math.ceil(decades / MOST_DECADES);
    boolean plain = axis.lower() > 5e-4 && axis.upper() < 1e4;
    List<Tick> ticks = new ArrayList<>();
    int first = (int) Math.floor(StrictMath.log10(axis.lower()));
    int last = (int) Math.ceil(StrictMath.log10(axis.upper()));
    for (int exponent = first; exponent <= last; exponent++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        double value = BigDecimal.valueOf(digit, -exponent).doubleValue();
        boolean labelled =
            digit == 1 ? exponent % stride == 0 : decades < 2.2 && (digit == 2 || digit == 5);
        String label = plain ? number(value) : power(Integer.toString(digit), exponent);
        ticks.add(new Tick(value, labelled ? label : ""));
      }
    }
    return ticks;
  }

  private static String number(double value) {
    String text = Decimals.rounded(value, 13);
    int e = text.indexOf('e');
    return (e < 0 ? text : power(text.substring(0, e), Integer.parseInt(text.substring(e + 1))))
        .replace('-', '−');
  }

  private static String power(String mantissa, int exponent) {
    return (mantissa.equals("1") ? "10" : mantissa + "×10")
        + StringUtils.replaceChars(Integer.toString(exponent), "-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹");
  }
}
