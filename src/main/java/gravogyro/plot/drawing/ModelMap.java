package gravogyro.plot.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * One result of each model in colour, over two varied keys: as tiles if the models fill a grid, and
 * otherwise as discs. Nothing is interpolated. A model that did not reach its goal is marked.
 */
public record ModelMap(String title, PlotAxis x, PlotAxis y, PlotAxis colour, List<Tile> models)
    implements Figure {
  public record Tile(double x, double y, double value, String status) {}

  private static final List<String> UNMARKED = List.of("collapsed", "finished");
  private static final List<Color> MARK_COLOURS =
      List.of(new Color(0xd55e00), new Color(0x888888), new Color(0xcc79a7), Color.BLACK);
  private static final Color NO_VALUE = new Color(0xeeeeee);
  private static final double MARGIN = 0.04;

  @Override
  public Drawing draw() {
    double[] columns = models.stream().mapToDouble(Tile::x).distinct().sorted().toArray();
    double[] rows = models.stream().mapToDouble(Tile::y).distinct().sorted().toArray();
    boolean tiled = (long) columns.length * rows.length == models.size();
    Edges across = Edges.around(columns, x);
    Edges up = Edges.around(rows, y);
    ColourBar colours = new ColourBar(colour.covering(models.stream().mapToDouble(Tile::value), 0));
    XYPlot plot =
        tiled
            ? Charts.plot(across.axis(), up.axis())
            : Charts.plot(
                x.covering(Arrays.stream(columns), MARGIN),
                y.covering(Arrays.stream(rows), MARGIN));
    float radius = (float) Math.max(1.5, Math.min(12, 170 / Math.sqrt(models.size())));
    XYSeriesCollection marks = marks();
    XYLineAndShapeRenderer renderer = renderer(marks, radius / 2);
    BiFunction<Tile, Rectangle2D, Shape> patch =
        tiled
            ? (model, area) ->
                tile(
                    place(plot, area, across.below(model.x), up.below(model.y)),
                    place(plot, area, across.above(model.x), up.above(model.y)))
            : (model, area) -> disc(place(plot, area, model.x, model.y), radius);
    renderer.addAnnotation(patches(patch, colours, tiled), Layer.BACKGROUND);
    plot.setDataset(marks);
    plot.setRenderer(renderer);

    JFreeChart chart = Charts.chart(title, plot);
    chart.addLegend(Charts.legend(plot, 18));
    chart.addSubtitle(colours.legend());
    return Charts.drawing(chart, Charts.HEIGHT);
  }

  @Override
  public List<List<?>> numbers() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of(x.column(), y.column(), colour.column(), "status"));
    models.forEach(model -> rows.add(List.<Object>of(model.x, model.y, model.value, model.status)));
    return rows;
  }

  private XYSeriesCollection marks() {
    XYSeriesCollection marks = new XYSeriesCollection();
    for (String status : models.stream().map(Tile::status).distinct().sorted().toList()) {
      if (!UNMARKED.contains(status)) {
        XYSeries series = new XYSeries(status.replace('_', ' '), false, true);
        models.stream()
            .filter(model -> model.status.equals(status))
            .forEach(model -> series.add(model.x, model.y, false));
        marks.addSeries(series);
      }
    }
    return marks;
  }

  private static XYLineAndShapeRenderer renderer(XYSeriesCollection marks, float size) {
    List<Shape> shapes =
        List.of(
            ShapeUtils.createDiagonalCross(0.7f * size, size / 5),
            new Ellipse2D.Double(-size / 2, -size / 2, size, size),
            ShapeUtils.createUpTriangle(size),
            ShapeUtils.createDiamond(size),
            ShapeUtils.createDownTriangle(size));
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    for (int series = 0; series < marks.getSeriesCount(); series++) {
      renderer.setSeriesShape(series, shapes.get(series % shapes.size()));
      renderer.setSeriesPaint(series, MARK_COLOURS.get(series % MARK_COLOURS.size()));
    }
    return renderer;
  }

  /** The borders between tiles, which lie half way between the values, as the axis shows them. */
  private record Edges(double[] values, double[] borders, PlotAxis axis) {
    static Edges around(double[] values, PlotAxis axis) {
      int last = values.length - 1;
      double[] scaled = Arrays.stream(values).map(axis::scaled).toArray();
      double[] borders = new double[values.length + 1];
      for (int i = 1; i <= last; i++) {
        borders[i] = axis.unscaled((scaled[i - 1] + scaled[i]) / 2);
      }
      borders[0] = axis.unscaled(1.5 * scaled[0] - 0.5 * scaled[1]);
      borders[last + 1] = axis.unscaled(1.5 * scaled[last] - 0.5 * scaled[last - 1]);
      return new Edges(values, borders, axis.from(borders[0]).to(borders[last + 1]));
    }

    double below(double value) {
      return borders[Arrays.binarySearch(values, value)];
    }

    double above(double value) {
      return borders[Arrays.binarySearch(values, value) + 1];
    }
  }

  /** Fills each model's tile or disc with the colour of its value. */
  private XYAnnotation patches(
      BiFunction<Tile, Rectangle2D, Shape> patch, ColourBar colours, boolean tiled) {
    return Charts.annotation(
        (graphics, area) -> {
          Graphics2D copy = (Graphics2D) graphics.create();
          if (tiled) {
            // Smooth edges would leave seams between the tiles.
            copy.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
          }
          for (Tile model : models) {
            double share = colours.axis().shareOf(model.value);
            copy.setPaint(Double.isFinite(share) ? colours.at(share) : NO_VALUE);
            copy.fill(patch.apply(model, area));
          }
          copy.dispose();
        });
  }

  private static Point2D place(XYPlot plot, Rectangle2D area, double x, double y) {
    return new Point2D.Double(
        plot.getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM),
        plot.getRangeAxis().valueToJava2D(y, area, RectangleEdge.LEFT));
  }

  private static Shape disc(Point2D centre, double radius) {
    return new Ellipse2D.Double(
        centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
  }

  private static Shape tile(Point2D corner, Point2D opposite) {
    Rectangle2D tile = new Rectangle2D.Double();
    tile.setFrameFromDiagonal(corner, opposite);
    return tile;
  }
}
