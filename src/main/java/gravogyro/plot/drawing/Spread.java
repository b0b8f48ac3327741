package gravogyro.plot.drawing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Even samples, with both ends among them. */
public final class Spread {
  private Spread() {}

  public static <T> List<T> evenly(List<T> all, int most) {
    int count = Math.min(all.size(), most);
    return IntStream.range(0, count)
        .mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, count - 1)))
        .toList();
  }

  /** A function at {@code count} even steps from 0 to 1. */
  public static double[] of(int count, DoubleUnaryOperator function) {
    return IntStream.range(0, count).mapToDouble(i -> i / (count - 1.0)).map(function).toArray();
  }
}
