package gravogyro.fit.search;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.MathArrays;

/** The cost of any choice of the free keys, as far as the trials so far let it be foreseen. */
public final class Surrogate implements ToDoubleFunction<double[]> {
  /** A place counts as bad if it is so many times nearer to a bad trial than to any good one. */
  private static final double NEARER_TO_BAD = 2;

  private final Problem problem;
  private final List<double[]> good;
  private final List<double[]> bad;
  private final Emulator emulator;

  Surrogate(Problem problem, List<Trial> trials) {
    this.problem = problem;
    good = places(trials, true);
    bad = places(trials, false);
    emulator =
        new Emulator(good, trials.stream().filter(Trial::isGood).map(Trial::features).toList());
  }

  public double[] features(double[] shares) {
    return emulator.at(problem.ofModel(shares));
  }

  @Override
  public double applyAsDouble(double[] shares) {
    double[] place = problem.ofModel(shares);
    if (!bad.isEmpty() && NEARER_TO_BAD * nearest(bad, place) < nearest(good, place)) {
      return Double.POSITIVE_INFINITY;
    }
    return problem.cost(emulator.at(place), shares);
  }

  private List<double[]> places(List<Trial> trials, boolean ofGood) {
    return trials.stream()
        .filter(trial -> trial.isGood() == ofGood)
        .map(trial -> problem.ofModel(trial.shares()))
        .toList();
  }

  private static double nearest(List<double[]> places, double[] place) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] other : places) {
      least = Math.min(least, MathArrays.distance(other, place));
    }
    return least;
  }
}
