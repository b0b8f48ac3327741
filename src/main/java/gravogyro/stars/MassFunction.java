package gravogyro.stars;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A continuous broken power law, dN/dm ∝ m^slope, with no normalisation.
 *
 * @param breaks the rising masses at which one slope gives way to the next
 */
public record MassFunction(List<Double> slopes, List<Double> breaks) {
  /** Kroupa (2001), with masses in M☉. */
  public static final MassFunction KROUPA = kroupa(-1.3, -2.3, -2.3);

  private static final GaussRule RULE = GaussRule.of(4);

  /** The widest interval of ln m for one Gauss rule; the stellar tables have kinks. */
  private static final double PANEL = 0.02;

  /** Kroupa's, with other slopes from 0.08 to 0.5 M☉, from there to 1 M☉, and above. */
  public static MassFunction kroupa(double low, double middle, double high) {
    return high == middle
        ? new MassFunction(List.of(-0.3, low, high), List.of(0.08, 0.5))
        : new MassFunction(List.of(-0.3, low, middle, high), List.of(0.08, 0.5, 1.0));
  }

  public double number(MassRange range) {
    return sum(range, mass -> 1);
  }

  public double mass(MassRange range) {
    return sum(range, mass -> mass);
  }

  /** dN/dm. */
  public double density(double mass) {
    double level = 1;
    int i = 0;
    for (; i < breaks.size() && breaks.get(i) < mass; i++) {
      level *= StrictMath.pow(breaks.get(i), slopes.get(i) - slopes.get(i + 1));
    }
    return level * StrictMath.pow(mass, slopes.get(i));
  }

  /** The mass below which a share of a range's stars lie. */
  public double quantile(MassRange range, double share) {
    double[] ends =
        DoubleStream.concat(
                breaks.stream()
                    .mapToDouble(m -> m)
                    .filter(m -> m > range.lightest() && m < range.heaviest()),
                DoubleStream.of(range.lightest(), range.heaviest()))
            .sorted()
            .toArray();
    double[] numbers = new double[ends.length - 1];
    double[] powers = new double[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      double from = ends[i];
      double power = 1 + slopes.get((int) breaks.stream().filter(m -> m <= from).count());
      powers[i] = Math.abs(power) < 1e-9 ? 1e-9 : power;
      numbers[i] =
          from
              * density(from)
              * StrictMath.expm1(powers[i] * StrictMath.log(ends[i + 1] / from))
              / powers[i];
    }
    double left = share * Dense.sum(numbers);
    int i = 0;
    for (; i < numbers.length - 1 && left > numbers[i]; i++) {
      left -= numbers[i];
    }
    double growth = StrictMath.log1p(powers[i] * left / (ends[i] * density(ends[i]))) / powers[i];
    return Math.min(ends[i + 1], ends[i] * StrictMath.exp(growth));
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
