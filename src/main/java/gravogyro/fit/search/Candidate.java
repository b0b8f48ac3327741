package gravogyro.fit.search;

import java.util.Comparator;

/**
 * A choice of the free keys, and how badly it fits.
 *
 * @param shares how far each key lies along its range, from 0 to 1
 * @param cost −2 ln L, which is χ² unless a scatter is fitted; infinite where there is no model
 */
public record Candidate(double[] shares, double cost) {
  static final Comparator<Candidate> BY_COST = Comparator.comparingDouble(Candidate::cost);

  boolean isPossible() {
    return cost < Double.POSITIVE_INFINITY;
  }
}
