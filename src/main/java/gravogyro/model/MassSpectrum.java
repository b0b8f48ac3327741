package gravogyro.model;

import gravogyro.numerics.Dense;
import java.util.Arrays;

/**
 * The mass components.
 *
 * @param masses each component's stellar mass, in units of the initial mean stellar mass M/N
 * @param fractions each component's initial share of the total mass; they sum to 1
 */
public record MassSpectrum(double[] masses, double[] fractions) {

  /** Normalises positive relative masses and shares, given in any units. */
  public static MassSpectrum of(double[] relativeMasses, double[] shares) {
    double total = Dense.sum(shares);
    double[] fractions = Arrays.stream(shares).map(share -> share / total).toArray();
    double stars = 0;
    for (int c = 0; c < fractions.length; c++) {
      stars += fractions[c] / relativeMasses[c];
    }
    double perMeanMass = stars;
    return new MassSpectrum(
        Arrays.stream(relativeMasses).map(mass -> mass * perMeanMass).toArray(), fractions);
  }

  public int size() {
    return masses.length;
  }
}
