package gravogyro.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.numerics.Dense;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LevelBalanceTest {
  /** A drift that grows as the mobilities' sum vanishes would stall the iteration of a step. */
  @ParameterizedTest
  @ValueSource(doubles = {-1, -1e-9, 0, 1e-9, 1})
  void cancelsATorqueWithNoLargerFluxWhateverTheMobilitiesSumTo(double sum) {
    double[] mobilities = new Random(1999).doubles(26, -1, 1).toArray();
    mobilities[0] += sum - Dense.sum(mobilities);
    double[] fluxes = new double[mobilities.length];
    LevelBalance.cancel(3, mobilities, fluxes, 0);
    assertEquals(-3, Dense.sum(fluxes), 1e-14);
    assertEquals(3, Arrays.stream(fluxes).map(Math::abs).sum(), 1e-14);
  }
}
