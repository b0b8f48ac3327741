package gravogyro.gravity;

import static gravogyro.fixture.Errors.assertOrder;

import gravogyro.fixture.Errors;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class PotentialTest {
  private static final DoubleBinaryOperator FLATTENED =
      (rho, z) -> -1 / Math.sqrt(1 + rho * rho + 2 * z * z);

  @Test
  void movesToAGridWithASmallerCore() {
    assertOrder("moved potential", 5, 1e-8, PotentialTest::errorOfMove, 24, 48, 96);
  }

  private static double errorOfMove(int size) {
    MeridionalGrid from = MeridionalGrid.of(size, size + 4, 1, 20);
    MeridionalGrid to = MeridionalGrid.of(size, size + 4, 0.9, 19);
    return Errors.relative(
        Potential.of(to, FLATTENED).values(), Potential.of(from, FLATTENED).valuesOn(to));
  }
}
