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
  /** Follows a search. */
  public interface Listener {
    /** After each batch, with all trials so far and a line about them. */
    void tried(List<Trial> trials, String line);

    /** Before each batch that the emulator has chosen, with what is known until then. */
    void found(Result soFar);
  }

  /** Runs a model for each choice of the free keys. */
  public interface Evaluator {
    List<Trial> run(List<double[]> choices);
  }

  /**
   * All that a search has tried and found.
   *
   * @param miss by how much the emulator misjudged the costs of the last round, as an r.m.s.
   * @param temperature by which the posterior is broadened
   * @param lastRound its trials
   */
  public record Result(
      List<Trial> trials,
      Trial best,
      List<Candidate> posterior,
      Surrogate surrogate,
      double miss,
      double temperature,
      boolean settled,
      List<Trial> lastRound) {
    /** Those of one free key, in each sample of the posterior. */
    public double[] sharesOf(int key) {
      return posterior.stream().mapToDouble(point -> point.shares()[key]).toArray();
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
  private final Listener listener;
  private final RandomGenerator random;
  private final List<Trial> trials = new ArrayList<>();
  private final int modelKeys;

  public Search(Problem problem, SearchBudget budget, Evaluator evaluator, Listener listener) {
    this.problem = problem;
    this.budget = budget;
    this.evaluator = evaluator;
    this.listener = listener;
    random = new MersenneTwister(budget.seed());
    modelKeys = problem.ofModel(new double[problem.freeKeys()]).length;
  }

  /**
   * Goes on until it has settled or has tried the {@code most} models, which may differ from the
   * budget's.
   *
   * @param earlier trials that another search has chosen
   */
  public Result run(List<Trial> earlier, int most) {
    trials.addAll(earlier);
    fillSpace(Math.max(most, budget.models()));
    double temperature = HOTTEST;
    double miss = 0;
    int idleRounds = 0;
    boolean settled = modelKeys == 0;
    List<Trial> round = List.of();
    while (!settled && trials.size() + budget.batch() < most) {
      double before = problem.cost(best());
      Surrogate surrogate = new Surrogate(problem, trials);
      List<Candidate> cloud = draw(surrogate, Math.max(CANDIDATES, budget.batch()), temperature);
      listener.found(
          new Result(
              List.copyOf(trials), best(), cloud, surrogate, miss, temperature, false, round));
      round = runAll(promising(surrogate, cloud));
      miss = miss(surrogate, round).orElse(temperature);
      double gain = before - problem.cost(best());
      report(miss, most);
      boolean stands = gain < TOLERANCE;
      idleRounds = stands && temperature == COOLEST ? idleRounds + 1 : 0;
      settled =
          idleRounds == MOST_IDLE_ROUNDS || (stands && round.get(0).isGood() && miss < TOLERANCE);
      double cooler = gain > temperature * problem.freeKeys() ? temperature : temperature / COOLING;
      temperature = Math.max(COOLEST, Math.min(cooler, miss));
    }
    Surrogate surrogate = new Surrogate(problem, trials);
    // An emulator that errs by Δχ² leaves the best point uncertain within Δχ².
    temperature = Math.max(1, miss / TOLERANCE);
    List<Candidate> posterior = draw(surrogate, SAMPLES, temperature);
    runAll(List.of(lowest(surrogate, posterior).shares()));
    return new Result(
        List.copyOf(trials), best(), posterior, surrogate, miss, temperature, settled, round);
  }

  /** A Sobol sequence, shifted by the seed, and for as long as too few of its models are good. */
  private void fillSpace(int most) {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(problem.freeKeys());
    double[] shift = DoubleStream.generate(random::nextDouble).limit(problem.freeKeys()).toArray();
    UnaryOperator<double[]> shifted =
        x -> IntStream.range(0, x.length).mapToDouble(i -> (x[i] + shift[i]) % 1).toArray();
    int count = modelKeys == 0 ? 1 : 2 * budget.batch();
    trials.forEach(unused -> sobol.nextVector());
    while (trials.size() < count
        || (tooFewAreGood() && modelKeys > 0 && 2 * trials.size() < most)) {
      int more = trials.size() < count ? count - trials.size() : budget.batch();
      runAll(Stream.generate(sobol::nextVector).limit(more).map(shifted).toList());
      listener.tried(
          List.copyOf(trials),
          "%s of the first %s models are usable".formatted(good(), trials.size()));
    }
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
  private List<double[]> promising(Surrogate surrogate, List<Candidate> cloud) {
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

  private void report(double miss, int most) {
    listener.tried(
        List.copyOf(trials),
        "%s of at most %s models: the best has -2 ln L = %s, and the emulator was off by %s"
            .formatted(
                trials.size(),
                most,
                Decimals.rounded(problem.cost(best()), 6),
                Decimals.rounded(miss, 2)));
  }
}
