package gravogyro.gravity;

import static gravogyro.fixture.Errors.assertOrder;

import gravogyro.fixture.Errors;
import org.junit.jupiter.api.Test;

class PotentialTest {
  @Test
  void movesToAGridWithASmallerCore() {
    assertOrder("moved potential", 5, 1e-8, PotentialTest::errorOfMove, 24, 48, 96);
  }

  private static double errorOfMove(int size) {
    MeridionalGrid from = MeridionalGrid.of(size, size + 4, 1, 20);
    MeridionalGrid to = MeridionalGrid.of(size, size + 4, 0.9, 19);
    return Errors.relative(
        Potential.of(to, PotentialTest::flattened).values(),
        Potential.of(from, PotentialTest::flattened).valuesOn(to));
  }

  private static double flattened(double rho, double z) {
    return -1 / Math.sqrt(1 + rho * rho + 2 * z * z);
  }
}
