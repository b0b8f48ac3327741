package gravogyro.fit.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.fit.likelihood.FreeKey;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** What is read from the samples of a Gaussian. */
class PosteriorTest {
  private static final FreeKey KEY = new FreeKey("model.w0", "model.w0", 2, 12);

  private static double[] gaussian(double peak, double width) {
    Random random = new Random(1);
    return DoubleStream.generate(() -> peak + width * random.nextGaussian())
        .filter(x -> x >= 0 && x <= 1)
        .limit(20_000)
        .toArray();
  }

  @Test
  void aPileAtOneBoundIsALimit() {
    Limit below = Limit.of(KEY, gaussian(0, 0.1)).orElseThrow();
    Limit above = Limit.of(KEY, gaussian(1, 0.1)).orElseThrow();
    assertEquals(2 + 1.96, below.isUpper() ? below.value() : 0, 0.03);
    assertEquals(12 - 1.96, above.isUpper() ? 0 : above.value(), 0.03);
    assertEquals(Optional.empty(), Limit.of(KEY, gaussian(0.2, 0.1)));
    assertEquals(Optional.empty(), Limit.of(KEY, gaussian(0.5, 10)));
  }

  @Test
  void aShiftOfManySigmaIsFoundFromTheSamplesAlone() {
    double[] samples = gaussian(0.5, 0.01);
    double[] added =
        Arrays.stream(samples)
            .map(x -> (Math.pow(x - 0.7, 2) - Math.pow(x - 0.5, 2)) / 1e-4)
            .toArray();
    assertEquals(0.2, Shifts.response(samples, added), 0.006);
  }
}
