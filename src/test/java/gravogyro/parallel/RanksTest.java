package gravogyro.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.fixture.InMemoryRanks;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RanksTest {
  private static final int WIDTH = 3;

  @Property(seed = "1", tries = 150)
  void everyReaderFindsItsItemsOnItsOwnRank(
      @ForAll @IntRange(min = 1, max = 9) int size,
      @ForAll @IntRange(min = 1, max = 12) int count,
      @ForAll @IntRange(max = 4) int stride,
      @ForAll @IntRange(min = 1, max = 16) int reach) {
    Ranks.Readers readers = new Ranks.Readers(count, i -> i * stride, i -> i * stride + reach);
    List<Ranks.Window> windows = numberItems(size, readers, (count - 1) * stride + reach);
    int[] shares = Partition.bounds(count, i -> 1, size);
    for (int rank = 0; rank < size; rank++) {
      Ranks.Window window = windows.get(rank);
      for (int reader = shares[rank]; reader < shares[rank + 1]; reader++) {
        for (int i = reader * stride * WIDTH; i < (reader * stride + reach) * WIDTH; i++) {
          assertEquals(i + 1, window.values()[window.offset() + i]);
        }
      }
    }
  }

  @Property(seed = "2", tries = 8)
  void aRankThatReadsNothingHoldsOnlyItsShare(@ForAll @IntRange(min = 2, max = 9) int size) {
    int items = 5 * size;
    List<Ranks.Window> windows = numberItems(size, new Ranks.Readers(1, i -> 0, i -> items), items);
    assertEquals(items * WIDTH, windows.get(0).values().length);
    windows.subList(1, size).forEach(window -> assertEquals(5 * WIDTH, window.values().length));
  }

  private static List<Ranks.Window> numberItems(int size, Ranks.Readers readers, int items) {
    Ranks.WindowTask numbering =
        (from, to, out) -> {
          for (int i = from * WIDTH; i < to * WIDTH; i++) {
            out.values()[out.offset() + i] = i + 1;
          }
        };
    return InMemoryRanks.run(
        size, ranks -> ranks.shareFor(readers, Phase.ORBITS, items, WIDTH, numbering));
  }
}
