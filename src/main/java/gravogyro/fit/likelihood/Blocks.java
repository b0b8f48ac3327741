package gravogyro.fit.likelihood;

import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.measured.StarCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rows of a table that share their errors: those within a factor of 2 in radius and in mass.
 */
record Blocks(int[] numbers, int count) {
  /** All radii below the largest over 2 to this power are one block. */
  private static final int DEEPEST = 12;

  static Blocks of(MeasuredProfile table) {
    double[] radii = table.column(Point::radius);
    double largest = Arrays.stream(radii).map(Math::abs).max().orElseThrow();
    List<StarCounts.Row> rows = table.counts().rows();
    List<List<Integer>> known = new ArrayList<>();
    int[] numbers = new int[radii.length];
    for (int i = 0; i < radii.length; i++) {
      List<Integer> place =
          List.of(
              Math.min(DEEPEST, Math.getExponent(largest / Math.abs(radii[i]))),
              rows.isEmpty() ? 0 : Math.getExponent(rows.get(i).middle()));
      if (!known.contains(place)) {
        known.add(place);
      }
      numbers[i] = known.indexOf(place);
    }
    return new Blocks(numbers, known.size());
  }

  /** The block of a row. */
  int of(int row) {
    return numbers[row];
  }

  /** For each block, the sum of a product. */
  double[] sums(double[] a, double[] b, double[] c) {
    double[] sums = new double[count];
    for (int i = 0; i < numbers.length; i++) {
      sums[numbers[i]] += a[i] * b[i] * c[i];
    }
    return sums;
  }
}
