package gravogyro.orbit.threeintegral;

import gravogyro.numerics.Polynomials;
import gravogyro.orbit.Splines;
import gravogyro.parallel.Delivery;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.ReceiveBuffer;
import gravogyro.parallel.Shares;
import gravogyro.parallel.Span;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The levels at which orbits are really averaged. The averages are far smoother in energy than f,
 * so the other levels take them from the quintic through the nearest keys. The keys lie closer at
 * the centre and at the boundary, where the stencils are one-sided.
 */
final class KeyLevels {
  static final int STENCIL = 6;

  /** The keys lie an element apart out to this share of X, where heavy stars vary, and then two. */
  private static final double INNER = 0.45;

  /** A cusp takes about this share of X. Its averages are steep, so its keys lie twice as close. */
  private static final double CUSP = 0.3;

  private final int[] levels;
  private final int[] firsts;
  private final double[][] weights;

  KeyLevels(Splines splines, boolean cusp) {
    int last = splines.levels() - 1;
    IntStream inner =
        IntStream.iterate(
            9, level -> level < last - 4, level -> level + spacing(level, last, cusp));
    levels =
        IntStream.concat(IntStream.of(0, 1, 2, 4, 6, last - 2, last), inner).sorted().toArray();
    double[] positions = Arrays.stream(levels).mapToDouble(splines::levelPosition).toArray();
    firsts = new int[last + 1];
    weights = new double[last + 1][];
    for (int level = 0; level <= last; level++) {
      int first = Math.max(0, Math.min(before(level) - STENCIL / 2, levels.length - STENCIL));
      firsts[level] = first;
      weights[level] =
          Polynomials.lagrange(
              Arrays.copyOfRange(positions, first, first + STENCIL), splines.levelPosition(level));
    }
  }

  private static int spacing(int level, int last, boolean cusp) {
    double inCusp = cusp ? CUSP * last : 0;
    if (level < inCusp) {
      return Splines.ORDER / 2;
    }
    return (level < inCusp + INNER * (last - inCusp) ? 1 : 2) * Splines.ORDER;
  }

  /** The first key of a level's stencil. */
  int first(int level) {
    return firsts[level];
  }

  double[] weights(int level) {
    return weights[level];
  }

  /** The levels, cut so that each rank has equally many keys. */
  Shares evenlyInKeys(Ranks ranks) {
    return new Shares(
        Arrays.stream(ranks.shares(levels.length).bounds())
            .map(key -> key < levels.length ? levels[key] : firsts.length)
            .toArray());
  }

  /**
   * Averages the keys, and gives each rank those of the stencils in its equal share of the levels.
   * Collective.
   */
  ReceiveBuffer average(int width, Ranks ranks, Supplier<Ranks.ItemTask> ofLevel) {
    Shares shares = ranks.shares(firsts.length);
    Span whole = new Span(0, width);
    return ranks.deliver(
        Delivery.KEY_LEVELS,
        ranks.shares(levels.length),
        width,
        (rank, key) ->
            shares.count(rank) > 0
                    && key >= firsts[shares.first(rank)]
                    && key < firsts[shares.end(rank) - 1] + STENCIL
                ? whole
                : Span.EMPTY,
        () -> {
          Ranks.ItemTask task = ofLevel.get();
          return (key, out) -> task.compute(levels[key], out);
        });
  }

  /** The number of keys below a level. */
  private int before(int level) {
    int place = Arrays.binarySearch(levels, level);
    return place < 0 ? -place - 1 : place;
  }
}
