package gravogyro.numerics;

import static gravogyro.fixture.Errors.assertOrder;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.fixture.Seeded;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuinticTableTest {
  /** Rounding, magnified by extrapolation and by the change to powers. */
  private static final double ROUNDING = 1e-11;

  @Property(seed = "1", tries = 200)
  void reproducesQuinticsAndTheirIntegrals(
      @ForAll @IntRange(min = 6, max = 30) int nodes,
      @ForAll @IntRange(max = 2) int ghosts,
      @ForAll @IntRange(max = 10) int column,
      @ForAll @DoubleRange(min = -0.05, max = 1.05) double share,
      @ForAll long seed) {
    double[] coefficients = Seeded.values(seed, 6);
    DoubleUnaryOperator quintic = x -> Seeded.polynomial(coefficients, x / nodes);
    QuinticTable table = tabulate(quintic, nodes, column, ghosts);
    double position = share * (nodes - 1);
    assertEquals(quintic.applyAsDouble(position), table.value(column, position), ROUNDING);
    double[] rows = new double[2 * Simd.pad(column + 1)];
    table.values(0.5, new double[] {0, 2 * position}, rows);
    assertEquals(quintic.applyAsDouble(position), rows[rows.length / 2 + column], ROUNDING);
    int interval = Math.min((int) position, nodes - 2);
    interval = Math.max(0, interval);
    assertEquals(
        GaussRule.between(interval, interval + 1, 3).integrate(quintic),
        table.integral(column, interval),
        ROUNDING);
  }

  @Property(seed = "2", tries = 300)
  void invertsARisingFunctionThatStartsFlat(
      @ForAll @DoubleRange(min = 0.01, max = 19) double position) {
    QuinticTable table = tabulate(x -> -1 / Math.sqrt(9 + x * x), 20, 0, 2);
    // Newton's method stops at a change of 1e-7 and converges quadratically.
    assertEquals(position, table.positionOf(0, table.value(0, position)), 1e-10);
  }

  @Test
  void keepsPositionsInsideTheTable() {
    QuinticTable table = tabulate(x -> x, 10, 0, 0);
    assertEquals(0, table.positionOf(0, -3));
    assertEquals(9, table.positionOf(0, 12));
  }

  @Test
  void isOfSixthOrder() {
    assertOrder(
        "quintic table",
        5.7,
        1e-9,
        n -> {
          QuinticTable table = tabulate(x -> Math.sin(3 * x / n + 1), n + 1, 0, 0);
          double error = 0;
          for (double x = 0.3; x < n; x++) {
            error = Math.max(error, Math.abs(table.value(0, x) - Math.sin(3 * x / n + 1)));
          }
          return error;
        },
        16,
        32,
        64);
  }

  /** The function is the last column of the table. */
  private static QuinticTable tabulate(
      DoubleUnaryOperator function, int nodes, int column, int ghosts) {
    int stride = column + 1;
    double[] rows = Seeded.values(0, (ghosts + nodes) * stride);
    for (int node = -ghosts; node < nodes; node++) {
      rows[(ghosts + node) * stride + column] = function.applyAsDouble(node);
    }
    return new QuinticTable(rows, ghosts * stride, nodes, column + 1, ghosts);
  }
}
