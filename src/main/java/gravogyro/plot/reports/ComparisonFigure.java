package gravogyro.plot.reports;

import gravogyro.config.Decimals;
import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.measured.StarCounts;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.compare.Comparison;
import gravogyro.observe.sky.Unit;
import gravogyro.plot.drawing.Figure;
import gravogyro.plot.drawing.Gallery;
import gravogyro.plot.drawing.LineFigure;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Series;
import gravogyro.plot.drawing.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** A measured profile over the model's. */
public final class ComparisonFigure {
  static final String NAME = "comparison";

  private static final int CURVE_POINTS = 201;

  /** Radii that span more than this factor get a logarithmic axis. */
  private static final double WIDEST_LINEAR = 30;

  private ComparisonFigure() {}

  public static void addTo(Gallery gallery, Comparison comparison, String source) {
    String where =
        switch (comparison.track()) {
          case MAJOR -> "along the major axis";
          case MINOR -> "along the minor axis";
          case RING -> "averaged around rings";
        };
    String fitted = comparison.measured().fitsFactor() ? "Only its normalisation" : "Nothing";
    gallery.heading("Measurements");
    gallery.figure(
        NAME,
        profile(comparison, comparison),
        "The points of %s, and the model %s. %s is fitted.".formatted(source, where, fitted));
  }

  /** The points and χ² of one comparison, over the model as another has normalised it. */
  public static Figure profile(Comparison comparison, Comparison normalised) {
    MeasuredProfile measured = comparison.measured();
    if (measured.quantity() == MeasuredQuantity.STAR_COUNTS) {
      return counts(comparison);
    }
    double[] radii = measured.column(Point::radius);
    double least = Arrays.stream(radii).min().orElseThrow();
    double most = Arrays.stream(radii).max().orElseThrow();
    PlotAxis across = radiusAxis(comparison);
    PlotAxis span =
        across
            .from(across.logarithmic() ? least / 1.2 : Math.min(0, 1.1 * least))
            .to(Math.max(0, 1.1 * most));
    double[] along = Spread.of(CURVE_POINTS, span::at);
    Series points =
        Series.of("measured", radii, measured.column(Point::value)).as(Series.Mark.POINTS);
    return new LineFigure(
        title(StringUtils.capitalize(measured.quantity().description()), comparison),
        across,
        valueAxis(comparison),
        List.of(
            Series.of("model", along, normalised.model(along)),
            points,
            bars(measured.points()).following(points)));
  }

  /** A curve for each field, from the centre outwards. */
  private static Figure counts(Comparison comparison) {
    StarCounts counts = comparison.measured().counts();
    double[] measured = comparison.measured().column(Point::value);
    double[] model = comparison.model();
    String unit = comparison.radiusUnit().symbol();
    List<Series> curves = new ArrayList<>();
    for (StarCounts.Field field :
        counts.fields().stream()
            .sorted(Comparator.comparingDouble(StarCounts.Field::middle))
            .toList()) {
      int[] own =
          IntStream.range(0, model.length)
              .filter(i -> counts.fields().get(counts.rows().get(i).field()).equals(field))
              .toArray();
      double[] masses =
          Arrays.stream(own).mapToDouble(i -> counts.rows().get(i).middle()).toArray();
      UnaryOperator<double[]> density =
          stars ->
              Arrays.stream(own)
                  .mapToDouble(i -> stars[i] / (field.area() * counts.rows().get(i).width()))
                  .toArray();
      Series line =
          Series.of(Decimals.rounded(field.middle(), 3) + " " + unit, masses, density.apply(model));
      curves.add(line);
      curves.add(
          Series.of(line.name() + ", measured", masses, density.apply(measured))
              .as(Series.Mark.POINTS)
              .following(line));
    }
    return new LineFigure(
        title("Star counts", comparison),
        PlotAxis.logarithmic("mass_msun", "m / M☉"),
        PlotAxis.logarithmic("stars", "stars per M☉ and square " + unit),
        curves,
        true);
  }

  public static Figure residuals(Comparison comparison) {
    double[] radii = comparison.measured().column(Point::radius);
    Series points = Series.of("residual", radii, comparison.residuals()).as(Series.Mark.POINTS);
    return new LineFigure(
        title("Residuals", comparison),
        radiusAxis(comparison),
        PlotAxis.linear("residual", "(measured − model) / error"),
        List.of(Series.of("model", radii, new double[radii.length]), points));
  }

  private static String title(String subject, Comparison comparison) {
    return "%s: χ² = %s for %s points"
        .formatted(
            subject,
            Decimals.rounded(comparison.chiSquared(), 4),
            comparison.measured().points().size());
  }

  private static PlotAxis radiusAxis(Comparison comparison) {
    DoubleSummaryStatistics radii =
        Arrays.stream(comparison.measured().column(Point::radius)).summaryStatistics();
    boolean wide = radii.getMin() > 0 && radii.getMax() > WIDEST_LINEAR * radii.getMin();
    return PlotAxis.of("radius", "R", wide).in(comparison.radiusUnit());
  }

  /**
   * A logarithmic axis ends below the faintest point, not where the model has fallen to nothing.
   */
  private static PlotAxis valueAxis(Comparison comparison) {
    MeasuredProfile measured = comparison.measured();
    MeasuredQuantity quantity = measured.quantity();
    DoubleStream values = Arrays.stream(measured.column(Point::value));
    Unit unit = comparison.valueUnit();
    if (measured.inMagnitudes()) {
      return PlotAxis.linear(quantity.key(), "μ").in(unit).to(values.max().orElseThrow() + 1);
    }
    boolean density = quantity.isDensity();
    PlotAxis axis = PlotAxis.of(quantity.key(), quantity.symbol(), density).in(unit);
    return density ? axis.from(values.filter(v -> v > 0).min().orElse(Double.NaN) / 3) : axis;
  }

  /** The two errors may differ, so each bar is a piece of one broken line. */
  private static Series bars(List<Point> points) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (Point point : points) {
      x.add(point.radius()).add(point.radius()).add(point.radius());
      y.add(point.value() - point.lower()).add(point.value() + point.upper()).add(Double.NaN);
    }
    return Series.of("error bars", x.build().toArray(), y.build().toArray());
  }
}
