package gravogyro.plot.drawing;

import gravogyro.observe.sky.Unit;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * What is shown along one side of a figure, or in its colours.
 *
 * @param column the quantity's name in the CSV file
 * @param label with units; {@code _{...}} and <code>^{...}</code> lower and raise text
 * @param lower the lower end, or NaN to take it from the data; likewise {@code upper}
 */
public record PlotAxis(
    String column, String label, boolean logarithmic, double lower, double upper) {
  /** Data that vary by less than this share are drawn as constant. */
  private static final double FLAT = 1e-9;

  public static PlotAxis of(String column, String label, boolean logarithmic) {
    return new PlotAxis(column, label, logarithmic, Double.NaN, Double.NaN);
  }

  public static PlotAxis linear(String column, String label) {
    return of(column, label, false);
  }

  public static PlotAxis logarithmic(String column, String label) {
    return of(column, label, true);
  }

  /** With the unit at the end of the column's name, and in brackets after the label. */
  public PlotAxis in(Unit unit) {
    String pretty =
        unit.symbol()
            .replace("sqrt(G M0/r_K)", "(G M0/r_K)^{1/2}")
            .replace("Msun", "M_{sun}")
            .replace("M0", "M_{0}")
            .replace("r_K", "r_{K}")
            .replace("^2", "^{2}");
    String labelled = pretty.equals("1") ? label : label + "  [" + pretty + "]";
    return new PlotAxis(column + unit.suffix(), labelled, logarithmic, lower, upper);
  }

  public PlotAxis from(double value) {
    return new PlotAxis(column, label, logarithmic, value, upper);
  }

  public PlotAxis to(double value) {
    return new PlotAxis(column, label, logarithmic, lower, value);
  }

  boolean canShow(double value) {
    return Double.isFinite(scaled(value));
  }

  /** The coordinate in which the axis is uniform. */
  double scaled(double value) {
    return logarithmic ? StrictMath.log10(value) : value;
  }

  double unscaled(double coordinate) {
    return logarithmic ? StrictMath.pow(10, coordinate) : coordinate;
  }

  /** The value at this share of the way between the ends. */
  public double at(double share) {
    return unscaled(scaled(lower) + share * (scaled(upper) - scaled(lower)));
  }

  double shareOf(double value) {
    return (scaled(value) - scaled(lower)) / (scaled(upper) - scaled(lower));
  }

  /** Both ends fixed and apart; an open end lies beyond the data by {@code margin} of the span. */
  PlotAxis covering(DoubleStream data, double margin) {
    DoubleSummaryStatistics seen =
        DoubleStream.concat(data, DoubleStream.of(lower, upper))
            .filter(this::canShow)
            .map(this::scaled)
            .summaryStatistics();
    if (seen.getCount() == 0) {
      return from(unscaled(0)).to(unscaled(1));
    }
    double low = canShow(lower) ? scaled(lower) : seen.getMin();
    double high = canShow(upper) ? scaled(upper) : seen.getMax();
    double size = Math.max(logarithmic ? 1 : 0, Math.max(Math.abs(low), Math.abs(high)));
    if (high - low <= Math.max(FLAT * size, Double.MIN_NORMAL / FLAT)) {
      double room = size < Double.MIN_NORMAL / FLAT ? 1 : size / 10;
      return from(canShow(lower) ? lower : unscaled(low - room)).to(unscaled(low + room));
    }
    double room = margin * (high - low);
    return from(canShow(lower) ? lower : unscaled(low - room))
        .to(canShow(upper) ? upper : unscaled(high + room));
  }
}
