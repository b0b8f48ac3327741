package gravogyro.fit.search;

import static gravogyro.fit.search.Trial.ofKind;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import java.util.ArrayList;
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
 * emulates all trials so far, and runs the emulator's best point and some draws from its posterior.
 * That posterior is broadened as the {@link Schedule} says. With sketches, few of these are run in
 * full.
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

  /** Runs a full model or a sketch for each choice of the free keys, and keeps their order. */
  public interface Evaluator {
    List<Trial> run(List<double[]> models, List<double[]> sketches);
  }

  /**
   * All that a search has tried and found.
   *
   * @param best of the full models
   * @param miss by how much the emulator misjudged the costs of the last round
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

    /** Those of each sample. */
    public List<double[]> features() {
      return surrogate.features(posterior.stream().map(Candidate::shares).toList());
    }
  }

  /** The space-filling start has so many batches of full models, or one more of sketches. */
  private static final int FIRST_BATCHES = 2;

  /** By this factor the last round's points are warmed, so that they can follow the emulator. */
  private static final double REHEATING = 4;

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
    Schedule schedule = Schedule.start(modelKeys);
    Surrogate surrogate = new Surrogate(problem, trials, false);
    List<Trial> round = List.of();
    List<Candidate> cloud = List.of();
    while (!schedule.settled() && spentAfter(schedule) < most) {
      double temperature = schedule.temperature();
      int count = Math.max(CANDIDATES, budget.batch());
      cloud =
          draw(
              surrogate,
              schedule.explores() ? List.of() : cloud,
              count,
              REHEATING * temperature,
              temperature);
      result(cloud, surrogate, schedule, temperature, round).ifPresent(listener::found);
      List<double[]> choices =
          Stream.concat(
                  Stream.of(lowest(surrogate, cloud, temperature)),
                  cloud.stream().map(Candidate::shares))
              .toList();
      double before = leastCost();
      round =
          evaluator.run(
              choices.subList(0, budget.fullModels(schedule.explores())),
              choices.subList(0, budget.sketches()));
      trials.addAll(round);
      schedule = schedule.after(miss(surrogate, round, schedule), before - leastCost());
      report(schedule.miss(), most);
      surrogate = new Surrogate(problem, trials, !schedule.explores());
    }
    double temperature = schedule.lastTemperature();
    List<Candidate> posterior =
        draw(surrogate, cloud, SAMPLES, schedule.temperature() * temperature, temperature);
    trials.addAll(evaluator.run(List.of(lowest(surrogate, posterior, temperature)), List.of()));
    return result(posterior, surrogate, schedule, temperature, round)
        .orElseThrow(() -> tooFew(ofKind(trials, false)));
  }

  /** A Sobol sequence, shifted by the seed, and for as long as too few of its models are good. */
  private void fillSpace(int most) {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(problem.freeKeys());
    double[] shift = DoubleStream.generate(random::nextDouble).limit(problem.freeKeys()).toArray();
    UnaryOperator<double[]> shifted =
        x -> IntStream.range(0, x.length).mapToDouble(i -> (x[i] + shift[i]) % 1).toArray();
    boolean sketched = budget.withSketches();
    int batch = budget.batch();
    int count = modelKeys == 0 ? 1 : (sketched ? FIRST_BATCHES + 1 : FIRST_BATCHES) * batch;
    List<Trial> start = new ArrayList<>(ofKind(trials, sketched));
    start.forEach(unused -> sobol.nextVector());
    while (start.size() < count || (areTooFew(start) && modelKeys > 0 && 2 * spent() < most)) {
      int more = start.size() < count ? count - start.size() : batch;
      List<double[]> choices = Stream.generate(sobol::nextVector).limit(more).map(shifted).toList();
      List<Trial> run =
          sketched
              ? evaluator.run(choices.subList(0, 1), choices)
              : evaluator.run(choices, List.of());
      trials.addAll(run);
      start.addAll(ofKind(run, sketched));
      listener.tried(
          List.copyOf(trials),
          "%s of the first %s %s are usable"
              .formatted(good(start), start.size(), sketched ? "sketches" : "models"));
    }
    if (areTooFew(start)) {
      throw tooFew(start);
    }
  }

  private boolean areTooFew(List<Trial> some) {
    return good(some) < Emulator.fewestPlaces(modelKeys);
  }

  private static InputException tooFew(List<Trial> some) {
    Trial bad = some.stream().filter(trial -> !trial.isGood()).findFirst().orElseThrow();
    return new InputException(
        "only %s of %s models reached the end, too few to go on; change the ranges of [fit.free]. The first that did not: %s"
            .formatted(good(some), some.size(), bad.fate()));
  }

  private static long good(List<Trial> some) {
    return some.stream().filter(Trial::isGood).count();
  }

  private SequentialMonteCarlo sampler(Surrogate surrogate) {
    return new SequentialMonteCarlo(surrogate::costs, problem.freeKeys(), random);
  }

  /** Goes on from earlier points, or without any from the whole cube. */
  private List<Candidate> draw(
      Surrogate surrogate, List<Candidate> earlier, int count, double warmth, double temperature) {
    SequentialMonteCarlo sampler = sampler(surrogate);
    List<double[]> start = new ArrayList<>(List.of(surrogate.start()));
    start.addAll(
        earlier.isEmpty()
            ? sampler.uniform(count)
            : earlier.stream().map(Candidate::shares).toList());
    return sampler.draw(
        start, count, earlier.isEmpty() ? Double.POSITIVE_INFINITY : warmth, temperature);
  }

  private double[] lowest(Surrogate surrogate, List<Candidate> cloud, double temperature) {
    return sampler(surrogate).lowest(cloud, temperature, surrogate.start()).shares();
  }

  /** The worse of the two kinds, once there are enough full models to tell. */
  private double miss(Surrogate surrogate, List<Trial> round, Schedule schedule) {
    double ofMost = surrogate.miss(ofKind(round, budget.withSketches()));
    return schedule.explores() ? ofMost : Math.max(ofMost, surrogate.miss(ofKind(round, false)));
  }

  private int spentAfter(Schedule round) {
    return SearchBudget.spentOn(trials, budget.fullModels(round.explores()), budget.sketches());
  }

  private int spent() {
    return SearchBudget.spentOn(trials);
  }

  private double leastCost() {
    return trials.stream().mapToDouble(problem::cost).min().orElseThrow();
  }

  /** There is none without a good full model. */
  private Optional<Result> result(
      List<Candidate> cloud,
      Surrogate surrogate,
      Schedule schedule,
      double temperature,
      List<Trial> round) {
    return Trial.best(trials, problem)
        .map(
            best ->
                new Result(
                    List.copyOf(trials),
                    best,
                    cloud,
                    surrogate,
                    schedule.miss(),
                    temperature,
                    schedule.settled(),
                    round));
  }

  private void report(double miss, int most) {
    listener.tried(
        List.copyOf(trials),
        "%s of at most %s models: the best has -2 ln L = %s, and the emulator was off by %s"
            .formatted(spent(), most, Decimals.rounded(leastCost(), 6), Decimals.rounded(miss, 2)));
  }
}
