package gravogyro.fit.likelihood;

import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.measured.StarCounts;
import gravogyro.numerics.Tridiagonal;
import java.util.Arrays;
import java.util.List;

/**
 * The error that a table's rows share is a broken line in ln R, with independent values at knots
 * that are a factor of 2 apart. Counts have one such line for each factor of 2 in mass. H takes the
 * knots' values to the rows, so that unit variances give a unit variance on average.
 *
 * @param first each row's first knot
 * @param ofFirst its weight in H
 * @param ofNext that of the knot after it
 */
record Knots(int count, int[] first, double[] ofFirst, double[] ofNext) {
  /** All radii below the largest over 2 to this power count as one. */
  private static final int DEEPEST = 12;

  private static final double SCALE = Math.sqrt(1.5);

  static Knots of(MeasuredProfile table) {
    double[] radii = Arrays.stream(table.column(Point::radius)).map(Math::abs).toArray();
    double largest = Arrays.stream(radii).max().orElseThrow();
    double[] depths =
        Arrays.stream(radii)
            .map(
                r ->
                    r > 0
                        ? Math.min(DEEPEST, StrictMath.log(largest / r) / StrictMath.log(2))
                        : DEEPEST)
            .toArray();
    int inLine = 2 + (int) Arrays.stream(depths).max().orElseThrow();
    List<Integer> masses =
        table.counts().rows().stream().map(StarCounts.Row::middle).map(Math::getExponent).toList();
    List<Integer> lines = masses.stream().distinct().toList();
    int[] first = new int[radii.length];
    Arrays.setAll(
        first,
        i -> (int) depths[i] + (masses.isEmpty() ? 0 : inLine * lines.indexOf(masses.get(i))));
    return new Knots(
        inLine * Math.max(1, lines.size()),
        first,
        Arrays.stream(depths).map(depth -> SCALE * (1 - depth % 1)).toArray(),
        Arrays.stream(depths).map(depth -> SCALE * (depth % 1)).toArray());
  }

  /** One row of H times the knots' values. */
  double at(int row, double[] values) {
    return ofFirst[row] * values[first[row]] + ofNext[row] * values[first[row] + 1];
  }

  /** Hᵀ times the rows' products of three factors. */
  double[] gather(double[] a, double[] b, double[] c) {
    double[] sums = new double[count];
    for (int i = 0; i < first.length; i++) {
      double product = a[i] * b[i] * c[i];
      sums[first[i]] += ofFirst[i] * product;
      sums[first[i] + 1] += ofNext[i] * product;
    }
    return sums;
  }

  /** Hᵀ diag(weight × size²) H. */
  Tridiagonal gram(double[] weights, double[] sizes) {
    double[] diagonal = new double[count];
    double[] beside = new double[count];
    for (int i = 0; i < first.length; i++) {
      double weight = weights[i] * sizes[i] * sizes[i];
      diagonal[first[i]] += weight * ofFirst[i] * ofFirst[i];
      diagonal[first[i] + 1] += weight * ofNext[i] * ofNext[i];
      beside[first[i]] += weight * ofFirst[i] * ofNext[i];
    }
    return new Tridiagonal(diagonal, beside);
  }
}
