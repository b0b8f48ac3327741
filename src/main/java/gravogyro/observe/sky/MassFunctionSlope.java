package gravogyro.observe.sky;

import gravogyro.numerics.Dense;
import gravogyro.stars.Component;
import gravogyro.stars.Kind;
import gravogyro.stars.MassRange;
import java.util.Arrays;
import java.util.List;

/**
 * d ln(dN/dm)/d ln m, as observers of globular clusters take it.
 *
 * @param bins the living stars that count. Each population has a component in each.
 */
public record MassFunctionSlope(List<Component> bins) {
  /** In M☉. */
  private static final MassRange COUNTED = new MassRange(0.2, 0.8);

  public static MassFunctionSlope of(List<Component> stars) {
    return new MassFunctionSlope(
        stars.stream().filter(MassFunctionSlope::isCounted).distinct().toList());
  }

  public boolean isDefined() {
    return bins.size() > 1;
  }

  /** Which of the components belong to a bin, as weights of 0 or 1. */
  public static double[] members(Component bin, List<Component> stars) {
    return stars.stream().mapToDouble(one -> one.equals(bin) ? 1 : 0).toArray();
  }

  /**
   * From the mass in each bin: the slope of ln(dN/d ln m) at their middles, less one. It is 0 if
   * one is empty. Stars that do not evolve keep no record of their bins, which are all equally
   * wide.
   */
  public double at(double[] masses) {
    double[] x = new double[bins.size()];
    double[] y = new double[bins.size()];
    for (int i = 0; i < x.length; i++) {
      Component bin = bins.get(i);
      double from = StrictMath.log(bin.births().lightest());
      double to = StrictMath.log(bin.births().heaviest());
      x[i] = (from + to) / 2;
      y[i] = StrictMath.log(masses[i] / bin.mass() / (to > from ? to - from : 1));
    }
    double middle = Dense.sum(x) / x.length;
    Arrays.setAll(x, i -> x[i] - middle);
    double slope = Dense.dot(x, y) / Dense.dot(x, x) - 1;
    return Double.isFinite(slope) ? slope : 0;
  }

  private static boolean isCounted(Component bin) {
    return bin.kind() == Kind.LIVING
        && bin.births().heaviest() > COUNTED.lightest()
        && bin.births().lightest() < COUNTED.heaviest();
  }
}
