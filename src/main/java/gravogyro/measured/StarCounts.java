package gravogyro.measured;

import gravogyro.numerics.Logarithm;
import gravogyro.stars.MassRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Where the rows of a table of counts were taken, and what a model gives there. Its dN/dm is read
 * at a few masses, and is a power law between them.
 *
 * @param masses those, in M☉
 */
public record StarCounts(List<Field> fields, List<Row> rows, double[] masses) {
  public static final StarCounts NONE = new StarCounts(List.of(), List.of(), new double[0]);

  /** A model's density counts at so many radii of a field. */
  public static final int RADII = 4;

  /** The masses include that of Kroupa's break, and rise by this factor. */
  private static final double BREAK = 0.5;

  private static final double RATIO = 1.3;

  /**
   * A part of an annulus, in the table's unit of length.
   *
   * @param radii each stands for an equal part of the area
   */
  public record Field(double area, List<Double> radii) {
    public double middle() {
      return (radii.get(1) + radii.get(2)) / 2;
    }
  }

  /**
   * One count.
   *
   * @param field its place in the list of those
   * @param node the place of its middle mass among {@link #masses}, with a fraction
   */
  public record Row(int field, MassRange range, double node) {
    public double width() {
      return range.heaviest() - range.lightest();
    }

    public double middle() {
      return middleOf(range);
    }
  }

  /** Takes the field and the masses of each row. */
  static StarCounts of(List<Field> places, List<MassRange> ranges) {
    List<Field> fields = places.stream().distinct().toList();
    double[] steps = ranges.stream().mapToDouble(StarCounts::steps).toArray();
    int first = (int) Math.floor(Arrays.stream(steps).min().orElseThrow());
    int last = (int) Math.floor(Arrays.stream(steps).max().orElseThrow()) + 1;
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < steps.length; i++) {
      rows.add(new Row(fields.indexOf(places.get(i)), ranges.get(i), steps[i] - first));
    }
    return new StarCounts(
        fields,
        List.copyOf(rows),
        IntStream.rangeClosed(first, last)
            .mapToDouble(k -> BREAK * StrictMath.pow(RATIO, k))
            .toArray());
  }

  /** Those of all fields, one after another. */
  public double[] radii() {
    return fields.stream().flatMap(one -> one.radii.stream()).mapToDouble(r -> r).toArray();
  }

  /**
   * The stars in each row.
   *
   * @param densities for each of the masses, dN/dm per area at the {@link #radii}
   * @param factor turns that area into the table's
   */
  public double[] expected(IntFunction<double[]> densities, double factor) {
    double[][] logarithms = new double[fields.size()][masses.length];
    for (int node = 0; node < masses.length; node++) {
      double[] all = densities.apply(node);
      for (int field = 0; field < logarithms.length; field++) {
        double sum = Double.MIN_NORMAL;
        for (int i = 0; i < RADII; i++) {
          sum += all[RADII * field + i] / RADII;
        }
        logarithms[field][node] = Logarithm.of(sum);
      }
    }
    double[] stars = new double[rows.size()];
    for (int i = 0; i < stars.length; i++) {
      Row row = rows.get(i);
      double[] own = logarithms[row.field];
      int node = (int) row.node;
      double logarithm = own[node] + (row.node - node) * (own[node + 1] - own[node]);
      stars[i] = factor * fields.get(row.field).area * row.width() * StrictMath.exp(logarithm);
    }
    return stars;
  }

  private static double steps(MassRange range) {
    return StrictMath.log(middleOf(range) / BREAK) / StrictMath.log(RATIO);
  }

  private static double middleOf(MassRange range) {
    return Math.sqrt(range.lightest() * range.heaviest());
  }
}
