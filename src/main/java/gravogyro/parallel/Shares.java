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

  public static Shares allOnLast(int items, int ranks) {
    int[] bounds = new int[ranks + 1];
    bounds[ranks] = items;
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

  /** Equally costly items for ranks that have other work too, which is given in items. */
  public static Shares besides(double[] otherWork, int items) {
    double finish = (double) items / otherWork.length;
    int[] counts = new int[otherWork.length];
    int left = items;
    for (int rank = 0; rank < counts.length; rank++) {
      counts[rank] = (int) Math.max(0, finish - otherWork[rank]);
      left -= counts[rank];
    }
    for (; left > 0; left--) {
      int idlest = 0;
      for (int rank = 1; rank < counts.length; rank++) {
        if (counts[rank] + otherWork[rank] < counts[idlest] + otherWork[idlest]) {
          idlest = rank;
        }
      }
      counts[idlest]++;
    }
    int[] bounds = new int[counts.length + 1];
    for (int rank = 0; rank < counts.length; rank++) {
      bounds[rank + 1] = bounds[rank] + counts[rank];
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
