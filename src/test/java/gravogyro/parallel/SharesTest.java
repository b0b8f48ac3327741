package gravogyro.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fixture.Seeded;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SharesTest {
  @Property(seed = "1", tries = 500)
  void sharesCoverTheItemsAndDifferFromTheMeanByLessThanOneItem(
      @ForAll @IntRange(max = 300) int items,
      @ForAll @IntRange(min = 1, max = 70) int ranks,
      @ForAll long seed) {
    // Half of the items cost nothing, like the nodes outside the cluster.
    double[] costs =
        Arrays.stream(Seeded.values(seed, items)).map(cost -> Math.max(0, cost)).toArray();
    int[] bounds = Shares.weighted(items, item -> costs[item], ranks).bounds();
    assertEquals(0, bounds[0]);
    assertEquals(items, bounds[ranks]);
    double mean = Arrays.stream(costs).sum() / ranks;
    for (int rank = 0; rank < ranks; rank++) {
      assertTrue(bounds[rank] <= bounds[rank + 1]);
      assertEquals(mean, Arrays.stream(costs, bounds[rank], bounds[rank + 1]).sum(), 1);
    }
  }

  @Property(seed = "2", tries = 64)
  void aSingleItemGoesToRankZero(@ForAll @IntRange(min = 1, max = 64) int ranks) {
    assertEquals(1, Shares.equal(1, ranks).count(0));
  }
}
