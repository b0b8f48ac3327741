package gravogyro.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpeedsTest {
  /** Of the density of a Maxwellian. */
  private static double error(GaussRule rule, double dispersion) {
    double found = rule.integrate(v -> v * v * Math.exp(-v * v / (2 * dispersion * dispersion)));
    return Math.abs(found / (Math.sqrt(Math.PI / 2) * Math.pow(dispersion, 3)) - 1);
  }

  @Test
  void crowdedSpeedsHoldStarsThatFallBetweenEvenOnes() {
    assertTrue(error(GaussRule.even(24), 0.025) > 0.3);
    assertEquals(0, error(Speeds.of(24, false).rule(), 0.025), 1e-5);
    assertEquals(0, error(Speeds.of(24, false).rule(), 0.12), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 18, 24, 48})
  void theyIntegrateAndInterpolateWarmStarsAndTheSlowestRoughly(int size) {
    Speeds speeds = Speeds.of(size, false);
    assertEquals(2.0 / 15, speeds.rule().integrate(v -> v * v * (1 - v * v)), 1e-8);
    double[] values = Arrays.stream(speeds.nodes()).map(v -> Math.exp(-8 * v * v)).toArray();
    assertEquals(Math.exp(-2), Dense.dot(speeds.interpolant(0.5), values), 1e-7);
    assertEquals(0, error(speeds.rule(), speeds.slowest()), 0.02);
    assertEquals(0.09, speeds.squaredPlace(Math.pow(speeds.speed(0.3), 2)), 1e-15);
  }
}
