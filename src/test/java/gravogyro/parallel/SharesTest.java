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

  @Property(seed = "3", tries = 500)
  void noItemOfABusyRankCouldEndSoonerOnAnother(
      @ForAll @IntRange(max = 400) int items,
      @ForAll @IntRange(min = 1, max = 70) int ranks,
      @ForAll long seed) {
    double[] other =
        Arrays.stream(Seeded.values(seed, ranks)).map(x -> Math.max(0, 20 * x)).toArray();
    Shares shares = Shares.besides(other, items);
    assertEquals(items, shares.items());
    double[] ends = new double[ranks];
    Arrays.setAll(ends, rank -> other[rank] + shares.count(rank));
    double soonest = Arrays.stream(ends).min().orElseThrow();
    for (int rank = 0; rank < ranks; rank++) {
      assertTrue(shares.count(rank) == 0 || ends[rank] <= soonest + 1 + 1e-9);
    }
  }
}
