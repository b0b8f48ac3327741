package gravogyro.observe.sky;

import gravogyro.stars.Component;
import gravogyro.stars.Kind;
import gravogyro.stars.MassFunction;
import java.util.Comparator;
import java.util.List;

/**
 * dN/dm of the living stars at any mass, from the bins. It is the initial mass function times the
 * share that is found at a place. As in equipartition, the logarithm of that is linear in the mass.
 */
public record StarsByMass(List<Component> bins, MassFunction function) {
  /** Stands in for a density that is zero or rings below it. */
  private static final double NONE = 1e-30;

  /** No bin is taken to differ from its neighbour by more than this, in the logarithm. */
  private static final double STEEPEST = 5;

  /** Those of the living stars, from the lightest up. Each population has a component in each. */
  public static List<Component> bins(List<Component> stars) {
    return stars.stream()
        .filter(one -> one.kind() == Kind.LIVING && !one.births().isEmpty())
        .distinct()
        .sorted(Comparator.comparingDouble(Component::mass))
        .toList();
  }

  /** From each bin's mass per area. If that is in M☉/pc², the result is per M☉ and pc². */
  public double at(double mass, double[] densities) {
    int upper = 1;
    while (upper < bins.size() - 1 && bins.get(upper).mass() < mass) {
      upper++;
    }
    double below = share(upper - 1, densities);
    double step = StrictMath.log(share(upper, densities) / below);
    double lighter = bins.get(upper - 1).mass();
    double along = Math.min(2, (mass - lighter) / (bins.get(upper).mass() - lighter));
    return function.density(mass)
        * below
        * StrictMath.exp(along * Math.max(-STEEPEST, Math.min(STEEPEST, step)));
  }

  private double share(int bin, double[] densities) {
    Component own = bins.get(bin);
    return Math.max(NONE, densities[bin]) / (own.mass() * function.number(own.births()));
  }
}
