package gravogyro.orbit.threeintegral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fixture.InMemoryRanks;
import gravogyro.fixture.Seeded;
import gravogyro.orbit.Splines;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.ReceiveBuffer;
import gravogyro.parallel.Shares;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KeyLevelsTest {
  @Property(seed = "1", tries = 30)
  void everyRankGetsAQuinticExactlyFromFewLevels(
      @ForAll @IntRange(min = 12, max = 200) int size,
      @ForAll @IntRange(min = 1, max = 20) int ranks,
      @ForAll long seed) {
    Splines splines = new Splines(size);
    double[] coefficients = Seeded.values(seed, KeyLevels.STENCIL);
    IntToDoubleFunction quintic =
        level -> Seeded.polynomial(coefficients, splines.levelPosition(level) / splines.elements());
    AtomicInteger averaged = new AtomicInteger();
    for (double error :
        InMemoryRanks.run(ranks, each -> worstError(splines, quintic, averaged, each))) {
      assertEquals(0, error, 1e-12);
    }
    assertTrue(averaged.get() < 8 + splines.levels() / 5);
  }

  private static double worstError(
      Splines splines, IntToDoubleFunction function, AtomicInteger averaged, Ranks ranks) {
    KeyLevels keys = new KeyLevels(splines, false);
    Shares own = keys.evenlyInKeys(ranks);
    ReceiveBuffer known =
        keys.average(
            1,
            ranks,
            () ->
                (level, out) -> {
                  averaged.incrementAndGet();
                  boolean hasBackground =
                      level >= own.first(ranks.rank()) && level < own.end(ranks.rank());
                  out[0] = hasBackground ? function.applyAsDouble(level) : Double.NaN;
                });
    Shares levels = ranks.shares(splines.levels());
    double worst = 0;
    for (int level = levels.first(ranks.rank()); level < levels.end(ranks.rank()); level++) {
      double sum = 0;
      for (int i = 0; i < KeyLevels.STENCIL; i++) {
        sum += keys.weights(level)[i] * known.values()[known.origins()[keys.first(level) + i]];
      }
      worst = Math.max(worst, Math.abs(sum - function.applyAsDouble(level)));
    }
    return worst;
  }
}
