package gravogyro.fit.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A model that was tried.
 *
 * @param shares of all free keys, even those that did not enter the run
 * @param isSketch whether it was run on coarse grids
 * @param features all that the likelihood needs of the model; empty if the run gave none
 * @param run its number in the queue, unless its parameters were refused
 * @param fate how it ended, in words
 */
public record Trial(
    double[] shares, boolean isSketch, double[] features, OptionalInt run, String fate) {
  static List<Trial> ofKind(List<Trial> trials, boolean sketches) {
    return trials.stream().filter(trial -> trial.isSketch == sketches).toList();
  }

  /** The good full model of least cost, if there is one. */
  public static Optional<Trial> best(List<Trial> trials, Problem problem) {
    return ofKind(trials, false).stream()
        .filter(Trial::isGood)
        .min(Comparator.comparingDouble(problem::cost));
  }

  public boolean isGood() {
    return features.length > 0;
  }
}
