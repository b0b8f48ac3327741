package gravogyro.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.fixture.InMemoryRanks;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RanksTest {
  private static final int WIDTH = 5;

  @Property(seed = "1", tries = 150)
  void everyRankIsDeliveredWhatItNeedsAndNothingElse(
      @ForAll @IntRange(min = 1, max = 9) int size,
      @ForAll @IntRange(min = 1, max = 3) int threads,
      @ForAll @IntRange(max = 30) int items,
      @ForAll long seed) {
    Ranks.Needs needs =
        (rank, item) -> {
          SplittableRandom random = new SplittableRandom(seed + 100L * rank + item);
          int first = random.nextInt(WIDTH + 1);
          return new Span(first, random.nextInt(first, WIDTH + 1));
        };
    Ranks.ItemTask numbering = (item, out) -> Arrays.setAll(out, i -> out[i] + item * WIDTH + i);
    List<ReceiveBuffer> buffers =
        InMemoryRanks.run(
            size,
            threads,
            ranks ->
                ranks.deliver(
                    Delivery.LEVELS, Shares.equal(items, size), WIDTH, needs, () -> numbering));
    for (int rank = 0; rank < size; rank++) {
      ReceiveBuffer received = buffers.get(rank);
      int needed = 0;
      for (int item = 0; item < items; item++) {
        Span span = needs.of(rank, item);
        for (int i = span.first(); i < span.end(); i++, needed++) {
          assertEquals(item * WIDTH + i, received.values()[received.origins()[item] + i]);
        }
      }
      assertEquals(size == 1 ? items * WIDTH : needed, received.values().length);
    }
  }
}
