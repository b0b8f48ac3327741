package gravogyro.fit.search;

import gravogyro.numerics.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * The cost of any choice of the free keys, as far as the trials so far let it be foreseen. One
 * emulator learns from the sketches, and another what the full models add to them. A third learns
 * where models do not reach the end.
 */
public final class Surrogate {
  /** A place is given up if its chance of a usable model seems less than this. */
  private static final double HOPELESS = 0.3;

  /** The kernel of that chance. It lets a lone failure pass for an accident. */
  private static final double REACH = 0.5;

  private static final double ACCIDENTS = 0.02;

  /** The standard deviation of a Gaussian over its mean deviation. */
  private static final double PER_MEAN_DEVIATION = Math.sqrt(Math.PI / 2);

  /** Near the end, only so many of the best trials and of the latest teach the emulator. */
  private static final int BEST = 150;

  private static final int LATEST = 80;

  private record Ranked(Trial trial, double cost, boolean isLate) {}

  private final Problem problem;
  private final List<Emulator> layers = new ArrayList<>();
  private final Optional<Emulator> chance;
  private final double leastChance;
  private final double[] start;

  /**
   * Some of the trials are good.
   *
   * @param local whether to be more accurate near the best trials, and less so far from them
   */
  Surrogate(Problem problem, List<Trial> trials, boolean local) {
    this.problem = problem;
    List<Ranked> ranked =
        IntStream.range(0, trials.size())
            .mapToObj(
                i ->
                    new Ranked(
                        trials.get(i), problem.cost(trials.get(i)), i >= trials.size() - LATEST))
            .filter(one -> one.trial.isGood())
            .sorted(Comparator.comparingDouble(Ranked::cost))
            .toList();
    List<Trial> good =
        IntStream.range(0, ranked.size())
            .filter(rank -> !local || rank < BEST || ranked.get(rank).isLate)
            .mapToObj(rank -> ranked.get(rank).trial)
            .toList();
    learn(Trial.ofKind(good, true));
    learn(Trial.ofKind(good, false));
    start = good.get(0).shares();
    chance = ranked.size() < trials.size() ? Optional.of(chanceFrom(trials)) : Optional.empty();
    leastChance = Math.min(HOPELESS, chances(places(List.of(start)))[0]);
  }

  public List<double[]> features(List<double[]> choices) {
    List<double[]> places = places(choices);
    List<double[]> sums = layers.get(0).at(places);
    for (Emulator layer : layers.subList(1, layers.size())) {
      List<double[]> more = layer.at(places);
      for (int i = 0; i < sums.size(); i++) {
        Dense.addScaled(1, more.get(i), sums.get(i));
      }
    }
    return sums;
  }

  /** Infinite where no model is expected. */
  double[] costs(List<double[]> choices) {
    List<double[]> features = features(choices);
    double[] chances = chances(places(choices));
    return IntStream.range(0, chances.length)
        .mapToDouble(
            i ->
                chances[i] < leastChance
                    ? Double.POSITIVE_INFINITY
                    : problem.cost(features.get(i), choices.get(i)))
        .toArray();
  }

  /**
   * The scatter of new trials' costs about the foreseen ones, for trials of one kind. An offset
   * would do no harm, and one or two may lie beyond a cliff. It is infinite unless two are good.
   */
  double miss(List<Trial> trials) {
    double[] errors =
        trials.stream()
            .filter(Trial::isGood)
            .mapToDouble(this::error)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (errors.length < 2) {
      return Double.POSITIVE_INFINITY;
    }
    double median = errors[errors.length / 2];
    double[] deviations = Arrays.stream(errors).map(error -> Math.abs(error - median)).toArray();
    return PER_MEAN_DEVIATION * Dense.sum(deviations) / (errors.length - 1);
  }

  /** The shares of the best trial, whose cost is finite. */
  double[] start() {
    return start;
  }

  private double error(Trial trial) {
    List<double[]> choice = List.of(trial.shares());
    List<double[]> foreseen =
        trial.isSketch() ? layers.get(0).at(places(choice)) : features(choice);
    return problem.cost(trial) - problem.cost(foreseen.get(0), trial.shares());
  }

  /** Adds a layer for what the others miss of these trials. */
  private void learn(List<Trial> trials) {
    if (trials.isEmpty()) {
      return;
    }
    List<double[]> choices = trials.stream().map(Trial::shares).toList();
    List<double[]> missed = new ArrayList<>(trials.stream().map(Trial::features).toList());
    if (!layers.isEmpty()) {
      List<double[]> known = features(choices);
      for (int i = 0; i < known.size(); i++) {
        missed.set(i, MathArrays.ebeSubtract(missed.get(i), known.get(i)));
      }
    }
    layers.add(Emulator.tuned(places(choices), missed));
  }

  private Emulator chanceFrom(List<Trial> trials) {
    List<double[]> places = places(trials.stream().map(Trial::shares).toList());
    List<double[]> ends = trials.stream().map(one -> new double[] {one.isGood() ? 1 : 0}).toList();
    return new Emulator(places, ends, Kernel.even(places.get(0).length, REACH, ACCIDENTS));
  }

  private double[] chances(List<double[]> places) {
    return chance
        .map(emulator -> emulator.at(places).stream().mapToDouble(value -> value[0]))
        .orElseGet(() -> places.stream().mapToDouble(unused -> 1))
        .toArray();
  }

  private List<double[]> places(List<double[]> choices) {
    return choices.stream().map(problem::ofModel).toList();
  }
}
