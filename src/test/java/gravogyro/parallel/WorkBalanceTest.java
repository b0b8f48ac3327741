package gravogyro.parallel;

import static gravogyro.fixture.Errors.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gravogyro.collision.Balance;
import gravogyro.collision.Encounters;
import gravogyro.collision.FokkerPlanck;
import gravogyro.collision.ImplicitOperator;
import gravogyro.evolution.Evolution;
import gravogyro.evolution.Setup;
import gravogyro.fixture.Clusters;
import gravogyro.model.InitialCluster;
import gravogyro.observe.Diagnostics;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import gravogyro.orbit.Motion;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How evenly the default grids share out, counted in items that cost anything. Items are whole, so
 * the busiest rank is sure to be within 10 % of the mean only while each has ten or more.
 */
class WorkBalanceTest {
  private static final int MOST = 64;

  /** More ranks than any phase has items, so that each item gets a share of its own. */
  private static final int PLENTY = 20_000;

  private static final Setup SETUP = Clusters.setup("model.omega0=0.6");
  private static final Cluster CLUSTER = new Evolution(SETUP, Ranks.alone()).start().cluster();
  private static final Balance BALANCE =
      FokkerPlanck.balance(CLUSTER, Motion.still(CLUSTER), List.of(), true, Ranks.alone());

  @ParameterizedTest
  @CsvSource({
    "MODEL, 0, true",
    "DENSITY, 0, false",
    "DENSITY, 1, true",
    "BACKGROUND, 0, false",
    "ORBITS, 1, false",
    "DIAGNOSTICS, 0, false"
  })
  void theBusiestRankHasAsFewItemsAsPossible(Phase phase, int call, boolean onTheMeridionalGrid) {
    int[] items = ends(bounds(phase, call, PLENTY));
    double worst = 0;
    int evenUpTo = 1;
    for (int size = 2; size <= MOST; size++) {
      int[] bounds = bounds(phase, call, size);
      long busiest =
          IntStream.range(0, size)
              .mapToLong(rank -> count(items, bounds[rank], bounds[rank + 1]))
              .max()
              .orElseThrow();
      assertEquals((items.length + size - 1) / size, busiest, phase + " on " + size + " ranks");
      worst = Math.max(worst, (double) busiest * size / items.length - 1);
      evenUpTo = worst <= 0.1 ? size : evenUpTo;
    }
    String what =
        String.format(
            Locale.ROOT,
            "%s, %d items, within 10 %% up to %d ranks",
            phase,
            items.length,
            evenUpTo);

    assertBelow(what, onTheMeridionalGrid ? 0.1 : (double) MOST / items.length, worst);
  }

  /** The last index of each costly item. The last rank gets only the free items after them. */
  private static int[] ends(int[] bounds) {
    return IntStream.range(0, bounds.length - 2)
        .filter(rank -> bounds[rank + 1] > bounds[rank])
        .map(rank -> bounds[rank + 1] - 1)
        .toArray();
  }

  private static long count(int[] items, int from, int to) {
    return Arrays.stream(items).filter(at -> at >= from && at < to).count();
  }

  /** The shares of one of a phase's collectives. */
  private static int[] bounds(Phase phase, int call, int size) {
    Ranks ranks = new Ranks(new Observer(size, new AtomicInteger(call)));
    return assertThrows(Gathering.class, () -> work(phase).accept(ranks)).bounds;
  }

  private static Consumer<Ranks> work(Phase phase) {
    return switch (phase) {
      case MODEL ->
          ranks ->
              InitialCluster.of(
                  SETUP.model(), SETUP.masses(), SETUP.boundary(), CLUSTER.basis(), ranks);
      case DENSITY -> ranks -> GridDensity.of(CLUSTER, ranks);
      case BACKGROUND ->
          ranks -> Encounters.of(CLUSTER.basis(), SETUP.scattering(), 0).in(CLUSTER, ranks);
      case ORBITS ->
          ranks -> FokkerPlanck.balance(CLUSTER, Motion.still(CLUSTER), List.of(), false, ranks);
      case ASSEMBLY ->
          ranks -> new ImplicitOperator(CLUSTER.basis(), CLUSTER.masses(), BALANCE, 1, ranks);
      case DIAGNOSTICS -> ranks -> Diagnostics.measure(CLUSTER, ranks);
      default -> throw new IllegalArgumentException(phase + " is not shared out");
    };
  }

  /** Rank 0 of many, which gives up after ignoring some collectives. */
  private record Observer(int size, AtomicInteger ignored) implements Communicator {
    @Override
    public int rank() {
      return 0;
    }

    @Override
    public void allGather(double[] values, int[] bounds) {
      if (ignored.getAndDecrement() == 0) {
        throw new Gathering(bounds);
      }
    }

    @Override
    public void allToAll(double[] sent, int[] sentBounds, double[] values, int[] bounds) {
      allGather(values, bounds);
    }
  }

  private static final class Gathering extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final int[] bounds;

    Gathering(int[] bounds) {
      this.bounds = bounds;
    }
  }
}
