package gravogyro.stars;

import gravogyro.numerics.GaussRule;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A continuous broken power law, dN/dm ∝ m^slope, with no normalisation.
 *
 * @param breaks the rising masses at which one slope gives way to the next
 */
public record MassFunction(List<Double> slopes, List<Double> breaks) {
  /** Kroupa (2001), with masses in M☉. */
  public static final MassFunction KROUPA =
      new MassFunction(List.of(-0.3, -1.3, -2.3), List.of(0.08, 0.5));

  private static final GaussRule RULE = GaussRule.of(4);

  /** The widest interval of ln m for one Gauss rule; the stellar tables have kinks. */
  private static final double PANEL = 0.02;

  public double number(MassRange range) {
    return sum(range, mass -> 1);
  }

  public double mass(MassRange range) {
    return sum(range, mass -> mass);
  }

  /** The sum of a property over the stars in a range. */
  double sum(MassRange range, DoubleUnaryOperator property) {
    double sum = 0;
    double level = 1;
    double from = 0;
    for (int i = 0; i < slopes.size(); i++) {
      double to = i < breaks.size() ? breaks.get(i) : Double.POSITIVE_INFINITY;
      sum += level * integral(range.within(new MassRange(from, to)), slopes.get(i), property);
      if (i < breaks.size()) {
        level *= StrictMath.pow(to, slopes.get(i) - slopes.get(i + 1));
      }
      from = to;
    }
    return sum;
  }

  private static double integral(MassRange range, double slope, DoubleUnaryOperator property) {
    if (range.isEmpty()) {
      return 0;
    }
    double first = StrictMath.log(range.lightest());
    double length = StrictMath.log1p((range.heaviest() - range.lightest()) / range.lightest());
    int panels = (int) Math.ceil(length / PANEL);
    double sum = 0;
    for (int panel = 0; panel < panels; panel++) {
      for (int i = 0; i < RULE.size(); i++) {
        double log = first + length * (panel + RULE.nodes()[i]) / panels;
        double weight = RULE.weights()[i] * StrictMath.exp((slope + 1) * log);
        sum += weight * property.applyAsDouble(StrictMath.exp(log));
      }
    }
    return sum * length / panels;
  }
}
