package gravogyro.fit.search;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.numerics.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Finds the best model and the posterior with few runs. After a space-filling start, each round
 * emulates all trials so far, and runs the emulator's best point and a few draws from its
 * posterior. That posterior is broadened by a temperature, which falls as the emulator learns to
 * foresee the runs.
 *
 * <p>Every choice follows from the seed and the earlier trials, so a search resumes by starting
 * over.
 */
public final class Search {
  /** Runs a model for each choice of the free keys. */
  public interface Evaluator {
    List<Trial> run(List<double[]> choices);
  }

  /**
   * All that a search has tried and found.
   *
   * @param miss by how much the emulator misjudged the costs of the last round, as an r.m.s.
   * @param lastRound its trials
   */
  public record Result(
      List<Trial> trials,
      Trial best,
      List<Candidate> posterior,
      Surrogate surrogate,
      double miss,
      boolean spent,
      List<Trial> lastRound) {
    /** An emulator that errs by Δχ² leaves the best point uncertain within Δχ². */
    public double temperature() {
      return finalTemperature(miss);
    }
  }

  /** A change of χ² that means nothing. */
  static final double TOLERANCE = 1;

  private static final double HOTTEST = 32;
  private static final double COOLEST = 2;
  private static final double COOLING = 4;
  private static final int MOST_IDLE_ROUNDS = 3;
  private static final int CANDIDATES = 200;
  private static final int SAMPLES = 1000;

  private final Problem problem;
  private final SearchBudget budget;
  private final Evaluator evaluator;
  private final BiConsumer<List<Trial>, String> progress;
  private final RandomGenerator random;
  private final List<Trial> trials = new ArrayList<>();
  private final int modelKeys;

  /** After each batch, {@code progress} is given the trials so far and a line about them. */
  public Search(
      Problem problem,
      SearchBudget budget,
      Evaluator evaluator,
      BiConsumer<List<Trial>, String> progress) {
    this.problem = problem;
    this.budget = budget;
    this.evaluator = evaluator;
    this.progress = progress;
    random = new MersenneTwister(budget.seed());
    modelKeys = problem.ofModel(new double[problem.freeKeys()]).length;
  }

  public Result run() {
    fillSpace();
    double temperature = HOTTEST;
    double miss = 0;
    int idleRounds = 0;
    boolean settled = modelKeys == 0;
    List<Trial> round = List.of();
    while (!settled && trials.size() + budget.batch() < budget.models()) {
      double before = problem.cost(best());
      Surrogate surrogate = new Surrogate(problem, trials);
      round = runAll(promising(surrogate, temperature));
      miss = miss(surrogate, round).orElse(temperature);
      double gain = before - problem.cost(best());
      report(miss);
      boolean stands = gain < TOLERANCE;
      idleRounds = stands && temperature == COOLEST ? idleRounds + 1 : 0;
      settled =
          idleRounds == MOST_IDLE_ROUNDS || (stands && round.get(0).isGood() && miss < TOLERANCE);
      double cooler = gain > temperature * problem.freeKeys() ? temperature : temperature / COOLING;
      temperature = Math.max(COOLEST, Math.min(cooler, miss));
    }
    Surrogate surrogate = new Surrogate(problem, trials);
    List<Candidate> posterior = draw(surrogate, SAMPLES, finalTemperature(miss));
    runAll(List.of(lowest(surrogate, posterior).shares()));
    return new Result(List.copyOf(trials), best(), posterior, surrogate, miss, !settled, round);
  }

  private static double finalTemperature(double miss) {
    return Math.max(1, miss / TOLERANCE);
  }

  /** A Sobol sequence, shifted by the seed, and for as long as too few of its models are good. */
  private void fillSpace() {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(problem.freeKeys());
    double[] shift = DoubleStream.generate(random::nextDouble).limit(problem.freeKeys()).toArray();
    UnaryOperator<double[]> shifted =
        x -> IntStream.range(0, x.length).mapToDouble(i -> (x[i] + shift[i]) % 1).toArray();
    int count = modelKeys == 0 ? 1 : 2 * budget.batch();
    do {
      runAll(Stream.generate(sobol::nextVector).limit(count).map(shifted).toList());
      count = budget.batch();
      progress.accept(
          List.copyOf(trials),
          "%s of the first %s models are usable".formatted(good(), trials.size()));
    } while (tooFewAreGood() && modelKeys > 0 && 2 * trials.size() < budget.models());
    if (tooFewAreGood()) {
      Trial bad = trials.stream().filter(trial -> !trial.isGood()).findFirst().orElseThrow();
      throw new InputException(
          "only %s of %s models reached the end, too few to go on; change the ranges of [fit.free]. The first that did not: %s"
              .formatted(good(), trials.size(), bad.fate()));
    }
  }

  private boolean tooFewAreGood() {
    return good() < Emulator.fewestPlaces(modelKeys);
  }

  private long good() {
    return trials.stream().filter(Trial::isGood).count();
  }

  /** The lowest point, and then draws from around it. */
  private List<double[]> promising(Surrogate surrogate, double temperature) {
    List<Candidate> cloud = draw(surrogate, Math.max(CANDIDATES, budget.batch()), temperature);
    return Stream.concat(Stream.of(lowest(surrogate, cloud)), cloud.stream())
        .limit(budget.batch())
        .map(Candidate::shares)
        .toList();
  }

  private List<Candidate> draw(Surrogate surrogate, int count, double temperature) {
    return new SequentialMonteCarlo(surrogate, problem.freeKeys(), random)
        .draw(count, temperature, best().shares());
  }

  private Candidate lowest(Surrogate surrogate, List<Candidate> cloud) {
    List<Candidate> starts = new ArrayList<>(cloud);
    starts.add(new Candidate(best().shares(), surrogate.applyAsDouble(best().shares())));
    return Minimiser.from(starts, surrogate, random.nextLong());
  }

  /** The scatter of the real costs about the foreseen ones; an offset would do no harm. */
  private Optional<Double> miss(Surrogate surrogate, List<Trial> round) {
    double[] errors =
        round.stream()
            .filter(Trial::isGood)
            .mapToDouble(trial -> problem.cost(trial) - surrogate.applyAsDouble(trial.shares()))
            .toArray();
    double mean = Dense.sum(errors) / errors.length;
    double[] deviations = Arrays.stream(errors).map(error -> error - mean).toArray();
    return Optional.of(Math.sqrt(Dense.dot(deviations, deviations) / (errors.length - 1)))
        .filter(miss -> errors.length > 1 && Double.isFinite(miss));
  }

  private List<Trial> runAll(List<double[]> choices) {
    List<Trial> batch = evaluator.run(choices);
    trials.addAll(batch);
    return batch;
  }

  private Trial best() {
    return Collections.min(trials, Comparator.comparingDouble(problem::cost));
  }

  private void report(double miss) {
    progress.accept(
        List.copyOf(trials),
        "%s of at most %s models: the best has -2 ln L = %s, and the emulator was off by %s"
            .formatted(
                trials.size(),
                budget.models(),
                Decimals.rounded(problem.cost(best()), 6),
                Decimals.rounded(miss, 2)));
  }
}
