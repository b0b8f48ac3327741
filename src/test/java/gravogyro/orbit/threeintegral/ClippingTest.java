package gravogyro.orbit.threeintegral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.numerics.Dense;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Resolution;
import gravogyro.orbit.basis.Bases;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class ClippingTest {
  private static final Basis BASIS = Bases.of(new Resolution(12, 9, 5, 20, 20, 4, 20, 8, 8));

  @Test
  void aRingingHaloKeepsItsMassAndJzWhenItIsCut() {
    double[] row =
        BASIS.angular().approximate((y, third) -> Math.exp(3 * y - 20 * (y * y + third)));
    double[] compensated = BASIS.angular().forClipping(row);
    double mass = integral(row, (f, y) -> f);
    assertTrue(integral(row, (f, y) -> Math.max(0, f)) > 1.05 * mass);
    assertEquals(1, integral(compensated, (f, y) -> Math.max(0, f)) / mass, 0.005);
    assertEquals(
        1,
        integral(compensated, (f, y) -> y * Math.max(0, f)) / integral(row, (f, y) -> y * f),
        0.02);
  }

  @Test
  void aPositiveFIsLeftAlone() {
    double[] row = BASIS.angular().approximate((y, third) -> 2 + y - third);
    assertTrue(Arrays.equals(row, BASIS.angular().forClipping(row)));
  }

  /** Over the triangle of J and Jz, by the midpoint rule. */
  private static double integral(double[] row, DoubleBinaryOperator integrand) {
    double sum = 0;
    for (double total = 0.0025; total < 1; total += 0.005) {
      for (double share = -0.99; share < 1; share += 0.02) {
        double[] functions = BASIS.angular().at(total * share, total * total * (1 - share * share));
        sum += total * integrand.applyAsDouble(Dense.dot(functions, row), total * share);
      }
    }
    return sum;
  }
}
