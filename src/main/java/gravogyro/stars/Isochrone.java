package gravogyro.stars;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The light of stars of one age and metallicity, against their mass at birth. Heavier stars than
 * the last are dead. Lighter ones than the first fade as the fourth power of the mass.
 *
 * @param age in Myr
 * @param masses in M☉, never falling
 * @param luminosities bolometric, in L☉
 * @param magnitudes absolute, in one band
 */
public record Isochrone(
    double age, double metallicity, double[] masses, double[] luminosities, double[] magnitudes) {
  private static final double FADING = 4;

  public double heaviest() {
    return masses[masses.length - 1];
  }

  /** Of a star no heavier than {@link #heaviest}. */
  public double magnitude(double mass) {
    return -2.5 * StrictMath.log10(at(mass, this::flux));
  }

  /** The light of one star: bolometric in L☉, or in the band as 10^(−0.4 M). */
  public double light(double mass, boolean bolometric) {
    return at(mass, bolometric ? i -> luminosities[i] : this::flux);
  }

  /** The same, summed over the stars of a range . */
  public double light(MassFunction function, MassRange range, boolean bolometric) {
    IntToDoubleFunction light = bolometric ? i -> luminosities[i] : this::flux;
    double sum = function.sum(range.below(masses[0]), mass -> at(mass, light));
    for (int i = 1; i < masses.length; i++) {
      MassRange part = range.within(new MassRange(masses[i - 1], masses[i]));
      if (!part.isEmpty()) {
        double middle = (part.lightest() + part.heaviest()) / 2;
        sum += function.number(part) * between(i, middle, light);
      }
    }
    return sum;
  }

  private double flux(int row) {
    return StrictMath.pow(10, -0.4 * magnitudes[row]);
  }

  private double at(double mass, IntToDoubleFunction light) {
    if (mass <= masses[0]) {
      return light.applyAsDouble(0) * StrictMath.pow(mass / masses[0], FADING);
    }
    int found = Arrays.binarySearch(masses, mass);
    if (found >= 0) {
      return light.applyAsDouble(found);
    }
    return mass > heaviest() ? 0 : between(-found - 1, mass, light);
  }

  private double between(int upper, double mass, IntToDoubleFunction light) {
    double share = (mass - masses[upper - 1]) / (masses[upper] - masses[upper - 1]);
    return (1 - share) * light.applyAsDouble(upper - 1) + share * light.applyAsDouble(upper);
  }
}
