package gravogyro.evolution.step;

import gravogyro.evolution.SolverState;
import gravogyro.evolution.TimeLevels;
import gravogyro.stars.Population;

/** Chooses how the recent states are extrapolated, for the first guess of a step. */
final class Predictor {
  /** A miss in the mass that is below the other errors of a guess. */
  private static final double HARMLESS = 1e-4;

  /**
   * A step of many iterations leaves errors in its slow modes, which a high degree would magnify.
   * The degree falls by one after more than each of these numbers.
   */
  private static final int FIRM = 2;

  private static final int STIFF = 5;

  private Predictor() {}

  /**
   * The highest degree, unless the stars' loss of mass has a kink, as when white dwarfs take over
   * from neutron stars. A high degree would magnify that, as it does in the mass, which is known.
   */
  static double[] weights(SolverState past, TimeLevels levels, Population population) {
    int iterations = past.latest().iterations();
    int highest = SolverState.MEMORY - (iterations > STIFF ? 3 : iterations > FIRM ? 2 : 1);
    double[] best = levels.extrapolation(highest);
    for (int degree = highest - 1; degree > 0; degree--) {
      double[] lower = levels.extrapolation(degree);
      if (miss(past, best, population) > Math.max(HARMLESS, miss(past, lower, population) / 2)) {
        best = lower;
      }
    }
    return best;
  }

  private static double miss(SolverState past, double[] weights, Population population) {
    return Math.abs(past.combine(weights, 0, e -> e.population().mass()) / population.mass() - 1);
  }
}
