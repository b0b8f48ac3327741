package gravogyro.plot.drawing;

import gravogyro.plot.drawing.Series.Mark;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Curves and points, with a legend if there are several.
 *
 * @param ordered whether the series form a sequence, and take their colours from a ramp; more than
 *     seven always do
 */
public record LineFigure(String title, PlotAxis x, PlotAxis y, List<Series> series, boolean ordered)
    implements Figure {
  private static final double MARGIN = 0.03;
  private static final int MOST_LEGEND_ENTRIES = 16;
  private static final int LONGEST_NAME = 29;
  private static final float THICKNESS = 2.4f;

  public LineFigure(String title, PlotAxis x, PlotAxis y, List<Series> series) {
    this(title, x, y, series, false);
  }

  @Override
  public Drawing draw() {
    PlotAxis across =
        x.covering(series.stream().flatMapToDouble(s -> Arrays.stream(s.x())), MARGIN);
    PlotAxis up = y.covering(series.stream().flatMapToDouble(this::heights), MARGIN);
    XYPlot plot = Charts.plot(across, up);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    List<String> families = series.stream().map(Series::family).distinct().toList();
    List<String> coloured =
        series.stream().filter(one -> !one.black()).map(Series::family).distinct().toList();
    List<String> unlisted = new ArrayList<>(Spread.evenly(families, MOST_LEGEND_ENTRIES));
    for (int i = 0; i < series.size(); i++) {
      Series one = series.get(i);
      Color colour =
          one.black()
              ? Color.BLACK
              : Palette.line(coloured.indexOf(one.family()), coloured.size(), ordered);
      DefaultXYDataset points = new DefaultXYDataset();
      points.addSeries(
          Fonts.shortened(one.name(), LONGEST_NAME), Charts.shares(across, up, one.x(), one.y()));
      plot.setDataset(i, points);
      plot.setRenderer(
          i, renderer(one, colour, one.x().length > 0 && unlisted.remove(one.family())));
    }
    JFreeChart chart = Charts.chart(title, plot);
    if (families.size() > 1) {
      LegendTitle legend = Charts.legend(plot, 0);
      legend.setPosition(RectangleEdge.RIGHT);
      chart.addLegend(legend);
    }
    return Charts.drawing(chart, Charts.HEIGHT);
  }

  @Override
  public List<List<?>> numbers() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("series", x.column(), y.column()));
    for (Series one : series) {
      for (int i = 0; i < one.x().length; i++) {
        rows.add(List.<Object>of(one.name(), one.x()[i], one.y()[i]));
      }
    }
    return rows;
  }

  private DoubleStream heights(Series one) {
    return IntStream.range(0, one.y().length)
        .filter(i -> x.canShow(one.x()[i]) && !(one.x()[i] < x.lower() || one.x()[i] > x.upper()))
        .mapToDouble(i -> one.y()[i]);
  }

  private static XYLineAndShapeRenderer renderer(Series one, Color colour, boolean inLegend) {
    boolean joined =
        one.mark() != Mark.POINTS && one.mark() != Mark.TRIANGLES && one.x().length > 1;
    float[] dashes =
        switch (one.mark()) {
          case DASHES -> new float[] {6, 6};
          case DOTS -> new float[] {0.5f, 5};
          default -> null;
        };
    Shape symbol =
        one.mark() == Mark.TRIANGLES
            ? ShapeUtils.createUpTriangle(7)
            : new Ellipse2D.Double(-4, -4, 8, 8);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    renderer.setSeriesPaint(0, colour);
    renderer.setSeriesLinesVisible(0, joined);
    renderer.setSeriesShapesVisible(0, !joined || one.mark() == Mark.JOINED_POINTS);
    renderer.setSeriesShape(0, symbol);
    renderer.setSeriesStroke(
        0, new BasicStroke(THICKNESS, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    renderer.setSeriesVisibleInLegend(0, inLegend);
    return renderer;
  }
}
