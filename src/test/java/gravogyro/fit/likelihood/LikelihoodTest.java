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
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LikelihoodTest {
  private static final Nuisance NONE = new Nuisance(0, false, false);
  private static final String SPEEDS = "R[pc] sigma[km/s] err_lo err_hi\n";
  private static final String COUNTS = "R[pc] density[1/pc2] err\n";
  private static final double[] FALLING =
      IntStream.range(0, 400).mapToDouble(i -> Math.exp(-i / 50.0)).toArray();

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

  /** The scatter is that which was put in, and no floor on either side of it does better. */
  @Property(seed = "1", tries = 10)
  void theFittedScatterIsTheLikeliest(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values =
        IntStream.range(0, FALLING.length)
            .mapToDouble(i -> FALLING[i] * (1 + 0.05 * random.nextGaussian()))
            .toArray();
    String table = COUNTS + rows(i -> values[i], i -> 0.03 * FALLING[i]);
    Match best = match(table, new Nuisance(0, true, false), FALLING);
    assertEquals(0.04, best.scatter(), 0.008);
    for (double factor : new double[] {0.99, 1, 1.01}) {
      double floor = factor * best.scatter();
      double cost = match(table, new Nuisance(floor, false, false), FALLING).cost();
      for (int i = 0; i < values.length; i++) {
        cost += Math.log1p(Math.pow(floor * values[i] / (0.03 * FALLING[i]), 2));
      }
      assertTrue(factor == 1 ? Math.abs(cost - best.cost()) < 1e-6 : cost > best.cost());
    }
  }

  @Test
  void noScatterIsFittedWhereTheErrorsSuffice() {
    Match found = match(SPEEDS + "1 10 1 1\n2 20 1 1\n", new Nuisance(0, true, false), 10.5, 19.5);
    assertEquals(0, found.scatter());
    assertEquals(0.5, found.cost(), 1e-12);
  }
}
