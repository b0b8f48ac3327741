package gravogyro.stars;

import gravogyro.numerics.Dense;
import java.util.Arrays;
import java.util.List;

/**
 * Stars that keep their masses.
 *
 * @param masses each component's stellar mass, in any unit
 * @param shares each component's share of the total mass, with any sum
 * @param metallicity Z, which only their luminosities depend on
 */
public record UnchangingStars(double[] masses, double[] shares, double metallicity)
    implements Stars {

  /** One component for each bin, with the bin's mean mass. */
  public static UnchangingStars of(
      MassFunction function, List<MassRange> bins, double metallicity) {
    return new UnchangingStars(
        bins.stream().mapToDouble(bin -> function.mass(bin) / function.number(bin)).toArray(),
        bins.stream().mapToDouble(function::mass).toArray(),
        metallicity);
  }

  @Override
  public double meanMass() {
    double number = 0;
    for (int c = 0; c < masses.length; c++) {
      number += shares[c] / masses[c];
    }
    return Dense.sum(shares) / number;
  }

  @Override
  public Population atBirth() {
    double mean = meanMass();
    double total = Dense.sum(shares);
    return Population.newborn(
        Arrays.stream(masses).map(mass -> mass / mean).toArray(),
        Arrays.stream(shares).map(share -> share / total).toArray());
  }

  @Override
  public Population aged(Population past, double age, double escapeSpeed) {
    return past;
  }

  @Override
  public double firstDeath() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public Kind kind(int component) {
    return Kind.LIVING;
  }

  @Override
  public List<Component> components(Population population) {
    StellarModels models = new StellarModels(metallicity, Supernovae.DELAYED);
    return Arrays.stream(masses)
        .mapToObj(m -> new Component(Kind.LIVING, new MassRange(m, m), m, models.luminosity(m)))
        .toList();
  }
}
