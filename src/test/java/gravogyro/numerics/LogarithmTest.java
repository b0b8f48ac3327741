package gravogyro.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogarithmTest {
  @Test
  void isWithinTwoUnitsInTheLastPlaceNearOneAndFarFromIt() {
    Random random = new Random(1999);
    for (int i = 0; i < 100_000; i++) {
      double x =
          StrictMath.exp(
              random.nextDouble(-1, 1) * StrictMath.pow(10, random.nextDouble(-12, 2.8)));
      assertEquals(StrictMath.log(x), Logarithm.of(x), 2 * Math.ulp(StrictMath.log(x)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0, -1, Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NaN})
  void hasTheUsualSpecialValues(double x) {
    assertEquals(StrictMath.log(x), Logarithm.of(x));
  }
}
