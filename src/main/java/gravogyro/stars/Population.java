package gravogyro.stars;

import gravogyro.numerics.Dense;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the stars would have become by some age, had none escaped. A cluster holds only the
 * components that are {@link #present}, so that the others cost nothing.
 *
 * @param age in Myr, or 0 for stars that do not age
 * @param masses each component's stellar mass over the initial mean
 * @param descent the mass in each component that was born in each bin, over M(0), as
 *     [component][bin]. The first components are the bins themselves.
 */
public record Population(double age, double[] masses, double[][] descent) {
  /** Stars in their bins of birth, followed by any components that are still empty. */
  public static Population newborn(double[] masses, double[] fractions) {
    double[][] descent = new double[masses.length][fractions.length];
    for (int bin = 0; bin < fractions.length; bin++) {
      descent[bin][bin] = fractions[bin];
    }
    return new Population(0, masses, descent);
  }

  /** The number of components, present or not. */
  public int size() {
    return masses.length;
  }

  /** The components that have stars, in rising order. */
  public int[] present() {
    return IntStream.range(0, size()).filter(c -> Dense.sum(descent[c]) > 0).toArray();
  }

  public double[] presentMasses() {
    return Arrays.stream(present()).mapToDouble(c -> masses[c]).toArray();
  }

  /** The mass of each component that is present, over M(0). */
  public double[] presentShares() {
    return Arrays.stream(present()).mapToDouble(c -> Dense.sum(descent[c])).toArray();
  }

  /** The mass that is left, over M(0). */
  public double mass() {
    return Dense.sum(presentShares());
  }

  /** Spreads values of the present components over all, with zeros for the others. */
  public double[] forAll(double[] ofPresent) {
    double[] all = new double[size()];
    int[] present = present();
    for (int i = 0; i < present.length; i++) {
      all[present[i]] = ofPresent[i];
    }
    return all;
  }

  /**
   * What an earlier population's mass has become, if its stars have stayed where they were.
   *
   * @param amounts any measure of the mass of each component that was present then
   */
  public double[][] inherit(Population earlier, double[][] amounts) {
    if (age == earlier.age) {
      return amounts;
    }
    int[] parents = earlier.present();
    int[] heirs = present();
    double[][] inherited = new double[heirs.length][amounts[0].length];
    for (int heir = 0; heir < heirs.length; heir++) {
      for (int parent = 0; parent < parents.length; parent++) {
        double share = share(earlier, parents[parent], heirs[heir]);
        if (share != 0) {
          Dense.addScaled(share, amounts[parent], inherited[heir]);
        }
      }
    }
    return inherited;
  }

  private double share(Population earlier, int parent, int heir) {
    if (parent >= descent[0].length) {
      return parent == heir ? 1 : 0;
    }
    double gained = descent[heir][parent] - (heir == parent ? 0 : earlier.descent[heir][parent]);
    return gained / earlier.descent[parent][parent];
  }
}
