package gravogyro.fit.likelihood;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fit.likelihood.Likelihood.Match;
import gravogyro.fit.likelihood.Likelihood.Nuisance;
import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.columns.TableOptions;
import gravogyro.measured.units.Naming;
import gravogyro.observe.sky.Scale;
import gravogyro.observe.sky.Units;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.junit.jupiter.api.Test;

class LikelihoodTest {
  private static final Nuisance NONE = new Nuisance(0, false, false);
  private static final Nuisance SCATTER = new Nuisance(0, true, false);
  private static final String SPEEDS = "R[pc] sigma[km/s] err_lo err_hi\n";
  private static final String COUNTS = "R[pc] density[1/pc2] err\n";
  private static final double[] FALLING =
      IntStream.range(0, 400).mapToDouble(i -> Math.exp(-i / 50.0)).toArray();

  private static final double[][] OVERLAPS = overlaps();

  /** The covariance of a broken line whose knots lie at the radii 400, 200, 100, … */
  private static double[][] overlaps() {
    double[][] overlaps = new double[400][400];
    for (int i = 0; i < 400 * 400 * 10; i++) {
      overlaps[i / 4000][i / 10 % 400] += 1.5 * hat(i / 4000, i % 10) * hat(i / 10 % 400, i % 10);
    }
    return overlaps;
  }

  private static double hat(int row, int knot) {
    return Math.max(0, 1 - Math.abs(Math.log(400.0 / (row + 1)) / Math.log(2) - knot));
  }

  private static Match match(String table, Nuisance nuisance, double... model) {
    TableOptions plain =
        new TableOptions(
            Optional.empty(),
            List.of(),
            List.of(),
            List.of(),
            OptionalInt.empty(),
            OptionalDouble.empty(),
            List.of(),
            Naming.KEYS);
    Units units = new Units(Optional.of(new Scale(1, 1)), OptionalDouble.empty());
    return new Likelihood(
            MeasuredProfile.parse(table.getBytes(UTF_8), "table", plain, units), nuisance)
        .match(model);
  }

  private static String rows(IntToDoubleFunction value, IntToDoubleFunction error) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < FALLING.length; i++) {
      text.append((i + 1) + " " + value.applyAsDouble(i) + " " + error.applyAsDouble(i) + "\n");
    }
    return text.toString();
  }

  @Test
  void theCostIsChiSquaredWithTheErrorOnTheModelsSide() {
    String table = SPEEDS + "1 10 0.5 2\n2 20 3 1\n";
    assertEquals(4 + 9, match(table, NONE, 9, 23).cost(), 1e-12);
    assertEquals(
        1 / 1.25 + 9 / 5.0, match(table, new Nuisance(0.1, false, false), 9, 23).cost(), 1e-12);
  }

  @Test
  void aFactorAndABackgroundComeBackFromCountsAndFromMagnitudes() {
    Nuisance background = new Nuisance(0, false, true);
    Match counts = match(COUNTS + rows(i -> 300 * FALLING[i] + 2, i -> 0.1), background, FALLING);
    Match light =
        match(
            "R[pc] mu[mag/arcsec2] err\n"
                + rows(i -> -2.5 * Math.log10(3e-7 * FALLING[i] + 2e-9), i -> 0.1),
            background,
            FALLING);
    assertEquals(300, counts.factor(), 1e-8);
    assertEquals(2, counts.background(), 1e-8);
    assertEquals(1, light.factor() / 3e-7, 1e-8);
    assertEquals(1, light.background() / 2e-9, 1e-8);
    assertEquals(0, counts.cost() + light.cost(), 1e-10);
  }

  /** Rows 1, 2–3, 4–6, 7–12, … of 400 each have an offset. */
  @Property(seed = "1", tries = 3)
  void theFittedScatterIsTheLikeliest(@ForAll long seed) {
    Random random = new Random(seed);
    double[] common = random.doubles(10, -0.05, 0.05).toArray();
    double[] values = new double[FALLING.length];
    Arrays.setAll(
        values, i -> FALLING[i] * (1 + common[block(i)] + 0.08 * (random.nextDouble() - 0.5)));
    Match best =
        match(
            SPEEDS.replace("err_lo err_hi", "err") + rows(i -> values[i], i -> 0.01 * FALLING[i]),
            SCATTER,
            FALLING);
    assertEquals(0.037, best.scatter(), 0.012);
    assertEquals(leastDenseCost(values), best.cost(), 0.05);
  }

  /** Over both parts of the scatter. */
  private static double leastDenseCost(double[] values) {
    return new SimplexOptimizer(0, 1e-3)
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(x -> denseCost(values, x[0], x[1])),
            GoalType.MINIMIZE,
            new InitialGuess(new double[] {0.02, 0.03}),
            new NelderMeadSimplex(2, 0.005))
        .getValue();
  }

  private static int block(int row) {
    return Math.getExponent(400.0 / (row + 1));
  }

  /** From the whole covariance matrix, in units of the errors. */
  private static double denseCost(double[] values, double own, double shared) {
    double[] sizes =
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i] / (0.01 * FALLING[i]))
            .toArray();
    RealMatrix covariance = MatrixUtils.createRealIdentityMatrix(values.length);
    for (int i = 0; i < sizes.length; i++) {
      for (int k = 0; k < sizes.length; k++) {
        double common = 1e4 * shared * shared * OVERLAPS[i][k];
        covariance.addToEntry(i, k, common + (i == k ? own * own * sizes[i] * sizes[i] : 0));
      }
    }
    CholeskyDecomposition root = new CholeskyDecomposition(covariance);
    RealVector residuals = MatrixUtils.createRealVector(sizes).mapSubtract(100);
    RealMatrix lower = root.getL();
    return residuals.dotProduct(root.getSolver().solve(residuals))
        + IntStream.range(0, sizes.length)
            .mapToDouble(i -> 2 * Math.log(lower.getEntry(i, i)))
            .sum();
  }

  /**
   * Offsets, outliers and noise of any size. No higher floor may do better than the free scatter.
   */
  @Property(seed = "1", tries = 200)
  void theIterationEndsAtAMinimum(@ForAll long seed) {
    Random random = new Random(seed);
    double[] common =
        random
            .doubles(10, -1, 1)
            .map(x -> x * Math.pow(10, -1 - 2 * random.nextDouble()))
            .toArray();
    double noise = Math.pow(10, -1 - 2 * random.nextDouble());
    String table =
        COUNTS
            + rows(
                i ->
                    FALLING[i]
                        * Math.exp(
                            common[block(i)]
                                + noise * random.nextGaussian()
                                + (i % 97 == 0 ? 0.5 : 0)),
                i -> 0.01 * FALLING[i]);
    Match best = match(table, SCATTER, FALLING);
    for (double factor : new double[] {1.1, 2}) {
      assertTrue(
          match(table, new Nuisance(factor * best.scatter() + 1e-4, true, false), FALLING).cost()
              > best.cost() - 0.01);
    }
  }

  @Test
  void oneWildRowMovesNeitherTheScatterNorTheFactor() {
    Match found =
        match(
            COUNTS + rows(i -> FALLING[i] * (i == 100 ? 0.5 : 1), i -> 0.01 * FALLING[i]),
            SCATTER,
            FALLING);
    assertEquals(0, found.scatter(), 1e-3);
    assertEquals(1, found.factor(), 1e-4);
    assertTrue(found.cost() < 60, "a Gaussian's would be 2500, and this is " + found.cost());
  }

  @Test
  void twoHundredNeighboursThatAreOffTogetherCountLittle() {
    String table =
        SPEEDS.replace("err_lo err_hi", "err")
            + rows(i -> FALLING[i] * (1 + 0.03 * (hat(i, 0) + hat(i, 1))), i -> 0.01 * FALLING[i]);
    assertTrue(match(table, NONE, FALLING).cost() > 1800);
    double[] values =
        IntStream.range(0, FALLING.length)
            .mapToDouble(i -> FALLING[i] * (1 + 0.03 * (hat(i, 0) + hat(i, 1))))
            .toArray();
    Match best = match(table, SCATTER, FALLING);
    assertEquals(leastDenseCost(values), best.cost(), 0.05);
    assertTrue(best.cost() < 10 * 9, "more than ten rows on their own: " + best.cost());
  }

  /** A scatter in proportion to the data would let a model of nothing explain them. */
  @Test
  void noisyRowsDoNotDrawTheFactorDown() {
    Random random = new Random(5);
    String table =
        COUNTS
            + rows(
                i -> FALLING[i] * (1 + 0.1 * Math.sin(2 * block(i)) + 0.03 * random.nextGaussian()),
                i -> 0.01 * FALLING[i]);
    assertEquals(1, match(table, SCATTER, FALLING).factor(), 0.04);
  }

  @Test
  void noScatterIsFittedWhereTheErrorsSuffice() {
    Match found = match(SPEEDS + "1 10 1 1\n2 20 1 1\n", new Nuisance(0, true, false), 10.5, 19.5);
    assertEquals(0, found.scatter());
    assertEquals(0.5, found.cost(), 1e-12);
  }
}
