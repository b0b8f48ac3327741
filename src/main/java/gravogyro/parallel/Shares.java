package gravogyro.parallel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A range of items cut into one consecutive share for each rank. Rank r has the items from {@code
 * bounds[r]} up to {@code bounds[r + 1]}.
 */
public record Shares(int[] bounds) {
  /** Equally costly items. The first is rank 0's. */
  public static Shares equal(int items, int ranks) {
    int[] bounds = new int[ranks + 1];
    Arrays.setAll(bounds, rank -> (int) (((long) items * rank + ranks - 1) / ranks));
    return new Shares(bounds);
  }

  /** An item goes to the rank in whose part of the total cost it starts. */
  public static Shares weighted(int items, IntToDoubleFunction cost, int ranks) {
    int[] bounds = new int[ranks + 1];
    bounds[ranks] = items;
    if (ranks == 1) {
      return new Shares(bounds);
    }
    double total = 0;
    for (int item = 0; item < items; item++) {
      total += cost.applyAsDouble(item);
    }
    int item = 0;
    double before = 0;
    for (int rank = 1; rank < ranks; rank++) {
      while (item < items && before * ranks < total * rank) {
        before += cost.applyAsDouble(item++);
      }
      bounds[rank] = item;
    }
    return new Shares(bounds);
  }

  public int first(int rank) {
    return bounds[rank];
  }

  public int end(int rank) {
    return bounds[rank + 1];
  }

  public int count(int rank) {
    return end(rank) - first(rank);
  }

  public int items() {
    return bounds[bounds.length - 1];
  }

  /** The shares of the numbers of an array that holds {@code width} for each item, or fewer. */
  public Shares inNumbers(int width, int length) {
    int[] places = new int[bounds.length];
    Arrays.setAll(places, i -> (int) Math.min((long) bounds[i] * width, length));
    return new Shares(places);
  }
}
