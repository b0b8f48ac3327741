package gravogyro.plot.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYDrawableAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Drawable;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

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
    PlotAxis across = tiled ? tiling(x, columns) : x.covering(Arrays.stream(columns), MARGIN);
    PlotAxis up = tiled ? tiling(y, rows) : y.covering(Arrays.stream(rows), MARGIN);
    ColourBar colours = new ColourBar(colour.covering(models.stream().mapToDouble(Tile::value), 0));
    float radius = (float) Math.max(1.5, Math.min(12, 170 / Math.sqrt(models.size())));

    DefaultXYDataset marks = marks(across, up);
    XYLineAndShapeRenderer renderer = renderer(marks.getSeriesCount(), radius / 2);
    for (Tile model : models) {
      double share = colours.axis().shareOf(model.value);
      Color paint = Double.isFinite(share) ? colours.at(share) : NO_VALUE;
      renderer.addAnnotation(
          tiled
              ? tile(borders(across, columns, model.x), borders(up, rows, model.y), paint)
              : disc(across.shareOf(model.x), up.shareOf(model.y), radius, paint),
          Layer.BACKGROUND);
    }
    XYPlot plot = Charts.plot(across, up);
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

  private DefaultXYDataset marks(PlotAxis across, PlotAxis up) {
    DefaultXYDataset marks = new DefaultXYDataset();
    for (String status : models.stream().map(Tile::status).distinct().sorted().toList()) {
      if (!UNMARKED.contains(status)) {
        List<Tile> marked = models.stream().filter(model -> model.status.equals(status)).toList();
        double[] xs = marked.stream().mapToDouble(Tile::x).toArray();
        double[] ys = marked.stream().mapToDouble(Tile::y).toArray();
        marks.addSeries(status.replace('_', ' '), Charts.shares(across, up, xs, ys));
      }
    }
    return marks;
  }

  private static XYLineAndShapeRenderer renderer(int statuses, float size) {
    List<Shape> shapes =
        List.of(
            ShapeUtils.createDiagonalCross(0.7f * size, size / 5),
            new Ellipse2D.Double(-size / 2, -size / 2, size, size),
            ShapeUtils.createUpTriangle(size),
            ShapeUtils.createDiamond(size),
            ShapeUtils.createDownTriangle(size));
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    for (int series = 0; series < statuses; series++) {
      renderer.setSeriesShape(series, shapes.get(series % shapes.size()));
      renderer.setSeriesPaint(series, MARK_COLOURS.get(series % MARK_COLOURS.size()));
    }
    return renderer;
  }

  /** The outermost tiles reach as far outwards as inwards. */
  private static PlotAxis tiling(PlotAxis axis, double[] values) {
    int last = values.length - 1;
    return axis.from(axis.unscaled(1.5 * axis.scaled(values[0]) - 0.5 * axis.scaled(values[1])))
        .to(axis.unscaled(1.5 * axis.scaled(values[last]) - 0.5 * axis.scaled(values[last - 1])));
  }

  /** A tile's borders, which lie half way to the next values, as the axis shows them. */
  private static double[] borders(PlotAxis axis, double[] values, double value) {
    int i = Arrays.binarySearch(values, value);
    double own = axis.shareOf(value);
    return new double[] {
      i == 0 ? 0 : (own + axis.shareOf(values[i - 1])) / 2,
      i == values.length - 1 ? 1 : (own + axis.shareOf(values[i + 1])) / 2
    };
  }

  /** Without the outline, smooth edges would leave seams between the tiles. */
  private static XYAnnotation tile(double[] x, double[] y, Color paint) {
    return new XYBoxAnnotation(x[0], y[0], x[1], y[1], new BasicStroke(1), paint, paint);
  }

  private static XYAnnotation disc(double x, double y, double radius, Color paint) {
    Drawable disc =
        (graphics, area) -> {
          graphics.setPaint(paint);
          graphics.fill(new Ellipse2D.Double(area.getX(), area.getY(), 2 * radius, 2 * radius));
        };
    return new XYDrawableAnnotation(x, y, 2 * radius, 2 * radius, disc);
  }
}
