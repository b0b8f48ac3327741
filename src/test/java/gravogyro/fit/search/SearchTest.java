package gravogyro.fit.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import gravogyro.fit.report.Interval;
import gravogyro.numerics.Dense;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

/** The search and its parts, on models in closed form. */
class SearchTest {
  private static final double[] TRUTH = {0.62, 0.3, 0.45, 0.8};
  private static final int POINTS = 30;
  private static final double ERROR = 0.01;

  /** Three keys bend a curve, and a fourth, which needs no run, scales it. */
  private static final Problem CURVE =
      new Problem() {
        private final double[] data = curve(TRUTH);

        @Override
        public int freeKeys() {
          return 4;
        }

        @Override
        public double[] ofModel(double[] shares) {
          return Arrays.copyOf(shares, 3);
        }

        @Override
        public double cost(double[] features, double[] shares) {
          double sum = 0;
          for (int i = 0; i < POINTS; i++) {
            double residual = (features[i] * (1 + shares[3] - TRUTH[3]) - data[i]) / ERROR;
            sum += residual * residual;
          }
          return sum;
        }
      };

  private static double[] curve(double[] x) {
    return IntStream.range(0, POINTS)
        .mapToDouble(i -> 4.0 * i / POINTS)
        .map(t -> Math.exp(-2 * x[0] * t) + Math.sin(t * (1 + x[1])) * (0.5 + x[2] * x[2]) + 1)
        .toArray();
  }

  private static Search.Result search(int models, double noise, Predicate<double[]> isBad) {
    return search(new SearchBudget(models, 8, 0, false, false), models, noise, isBad);
  }

  /** A sketch errs in two keys. */
  private static Search.Result search(
      SearchBudget budget, int most, double noise, Predicate<double[]> isBad) {
    Random random = new Random(1);
    BiFunction<double[], Boolean, Trial> run =
        (x, isSketch) -> {
          double factor = 1 + noise * random.nextGaussian();
          double[] values =
              Dense.scaled(
                  factor, curve(isSketch ? new double[] {1.1 * x[0], x[1], x[2] - 0.05} : x));
          return new Trial(
              x,
              isSketch,
              isBad.test(x) ? new double[0] : values,
              OptionalInt.empty(),
              "dissolved");
        };
    Search.Evaluator evaluator =
        (models, sketches) ->
            Stream.concat(
                    models.stream().map(x -> run.apply(x, false)),
                    sketches.stream().map(x -> run.apply(x, true)))
                .toList();
    Search.Listener deaf =
        new Search.Listener() {
          @Override
          public void tried(List<Trial> trials, String line) {}

          @Override
          public void found(Search.Result soFar) {}
        };
    return new Search(CURVE, budget, evaluator, deaf).run(List.of(), most);
  }

  private static Interval interval(List<Candidate> points, int key) {
    return Interval.of(TRUTH[key], points.stream().mapToDouble(p -> p.shares()[key]).toArray());
  }

  private static List<Candidate> draw(ToDoubleFunction<double[]> cost, int keys, int count) {
    SequentialMonteCarlo sampler =
        new SequentialMonteCarlo(
            all -> all.stream().mapToDouble(cost).toArray(), keys, new MersenneTwister(1));
    return sampler.draw(sampler.uniform(count), count, Double.POSITIVE_INFINITY, 1);
  }

  @Test
  void fewRunsGiveThePosteriorOfTheModelItself() {
    Search.Result found = search(200, 0, x -> false);
    assertTrue(found.trials().size() <= 65, found.trials().size() + " models");
    assertExact(found);
  }

  @Test
  void sketchesThatErrStillLeadToThePosteriorOfTheModelItself() {
    Search.Result found = search(new SearchBudget(200, 8, 0, true, false), 200, 0, x -> false);
    long full = found.trials().stream().filter(trial -> !trial.isSketch()).count();
    assertTrue(full <= 20, full + " full models");
    assertFalse(found.best().isSketch());
    assertExact(found);
  }

  @Test
  void aSearchThatIsWrappedUpAmongItsSketchesHasAFullModelToShow() {
    SearchBudget budget = new SearchBudget(200, 8, 0, true, false);
    Search.Result found = search(budget, 14, 0, x -> false);
    List<Trial> whole = search(budget, 200, 0, x -> false).trials();
    assertEquals(14, SearchBudget.spentOn(found.trials()));
    assertFalse(found.settled() || found.best().isSketch());
    for (int i = 0; i < found.trials().size() - 1; i++) {
      assertArrayEquals(whole.get(i).shares(), found.trials().get(i).shares());
    }
  }

  private static void assertExact(Search.Result found) {
    assertTrue(found.settled());
    assertEquals(0, CURVE.cost(found.best()), 0.05);
    List<Candidate> exact = draw(x -> CURVE.cost(curve(x), x), 4, 1000);
    for (int key = 0; key < 4; key++) {
      Interval expected = interval(exact, key);
      assertEquals(
          expected.lower(), interval(found.posterior(), key).lower(), 0.1 * expected.width());
      assertEquals(
          expected.upper(), interval(found.posterior(), key).upper(), 0.1 * expected.width());
    }
  }

  @Test
  void noisyRunsAndBadOnesNearbyDoNotMislead() {
    Search.Result found = search(200, 1e-3, x -> x[0] + x[1] > 0.96);
    assertTrue(found.trials().stream().anyMatch(trial -> !trial.isGood()));
    assertTrue(found.settled());
    assertEquals(0, CURVE.cost(found.best()), 1);
    assertArrayEquals(TRUTH, found.best().shares(), 0.01);
  }

  @Test
  void aSearchKeepsToItsBudgetAndSaysSo() {
    Search.Result found = search(25, 0, x -> false);
    assertEquals(25, found.trials().size());
    assertFalse(found.settled());
  }

  @Test
  void rangesWithoutGoodModelsAreRefusedWithACause() {
    String message =
        assertThrows(InputException.class, () -> search(60, 0, x -> true)).getMessage();
    assertTrue(message.matches("only 0 of 32 .* dissolved"), message);
  }

  /** Two narrow peaks, of which one holds three times as much as the other. */
  @Test
  void annealingSharesPointsBetweenPeaksByTheirWeight() {
    double[] left = {0.2, 0.3};
    double[] right = {0.8, 0.6};
    List<Candidate> points =
        draw(
            x ->
                Math.min(
                    Math.pow(MathArrays.distance(x, left) / 1e-3, 2),
                    Math.pow(MathArrays.distance(x, right) / 1e-3, 2) + 2 * Math.log(3)),
            2,
            2000);
    double[] onLeft =
        points.stream().mapToDouble(p -> p.shares()[0]).filter(x -> x < 0.5).toArray();
    assertEquals(0.75, onLeft.length / 2000.0, 0.06);
    assertEquals(2e-3, Interval.of(0.2, onLeft).width(), 2e-4);
  }

  @Test
  void theEmulatorConvergesAtThirdOrderOrBetter() {
    double[] errors = IntStream.of(4, 8, 16).mapToDouble(SearchTest::emulatorError).toArray();
    assertTrue(errors[2] < 1e-4, Arrays.toString(errors));
    assertTrue(errors[0] > 8 * errors[1] && errors[1] > 8 * errors[2], Arrays.toString(errors));
  }

  private static double emulatorError(int cells) {
    List<double[]> places =
        IntStream.range(0, (cells + 1) * (cells + 1))
            .mapToObj(
                k ->
                    new double[] {
                      Math.floorDiv(k, cells + 1) / (double) cells, k % (cells + 1) / (double) cells
                    })
            .toList();
    Emulator emulator =
        new Emulator(
            places, places.stream().map(SearchTest::wave).toList(), Kernel.even(2, 1, 1e-12));
    Random random = new Random(3);
    return IntStream.range(0, 100)
        .mapToObj(unused -> random.doubles(2, 0.3, 0.7).toArray())
        .mapToDouble(x -> Math.abs(emulator.at(List.of(x)).get(0)[0] - wave(x)[0]))
        .max()
        .orElseThrow();
  }

  @Test
  void crossValidationFindsTheKeysThatMatter() {
    Random random = new Random(4);
    List<double[]> places = Stream.generate(() -> random.doubles(5).toArray()).limit(60).toList();
    double[] lengths =
        CrossValidation.kernel(places, places.stream().map(SearchTest::wave).toList()).lengths();
    for (int idle = 2; idle < 5; idle++) {
      assertTrue(lengths[idle] > 10 * Math.max(lengths[0], lengths[1]), Arrays.toString(lengths));
    }
  }

  private static double[] wave(double[] x) {
    return new double[] {Math.sin(4 * x[0] + 3 * x[1] * x[1])};
  }

  @Test
  void anIntervalMovesToHoldABestValueOnTheBound() {
    double[] even = IntStream.rangeClosed(0, 1000).asDoubleStream().toArray();
    assertEquals(new Interval(500, 158, 841), Interval.of(500, even));
    assertEquals(new Interval(0, 0, 683), Interval.of(0, even));
    assertEquals(new Interval(900, 217, 900), Interval.of(900, even));
  }
}
