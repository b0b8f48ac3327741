package gravogyro.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * One result of each model in colour, over two varied keys: as tiles if the models fill a grid, and
 * otherwise as discs. Nothing is interpolated. A model that did not reach its goal is marked.
 */
record ModelMap(String title, PlotAxis x, PlotAxis y, PlotAxis colour, List<Spot> spots)
    implements Figure {
  record Spot(double x, double y, double value, String status) {}

  private static final List<String> UNMARKED = List.of("collapsed", "finished");
  private static final List<Color> INKS =
      List.of(new Color(0xd55e00), new Color(0x888888), new Color(0xcc79a7), Color.BLACK);
  private static final Color NO_VALUE = new Color(0xeeeeee);
  private static final double MARGIN = 0.04;

  @Override
  public BufferedImage draw() {
    double[] columns = spots.stream().mapToDouble(Spot::x).distinct().sorted().toArray();
    double[] rows = spots.stream().mapToDouble(Spot::y).distinct().sorted().toArray();
    boolean tiled = (long) columns.length * rows.length == spots.size();
    Edges across = Edges.around(columns, x);
    Edges up = Edges.around(rows, y);
    ColourBar colours = new ColourBar(colour.covering(spots.stream().mapToDouble(Spot::value), 0));
    XYPlot plot =
        tiled
            ? Charts.plot(across.axis(), up.axis())
            : Charts.plot(
                x.covering(Arrays.stream(columns), MARGIN),
                y.covering(Arrays.stream(rows), MARGIN));
    float radius = (float) Math.max(1.5, Math.min(12, 170 / Math.sqrt(spots.size())));
    XYSeriesCollection marks = marks();
    XYLineAndShapeRenderer renderer = renderer(marks, radius / 2);
    renderer.addAnnotation(
        new Patches(spots, colours, tiled ? List.of(across, up) : List.of(), radius),
        Layer.BACKGROUND);
    plot.setDataset(marks);
    plot.setRenderer(renderer);

    JFreeChart chart = Charts.chart(title, plot);
    LegendTitle legend = new LegendTitle(plot);
    legend.setItemFont(Fonts.font(Fonts.SMALL));
    legend.setItemLabelPadding(new RectangleInsets(3, 6, 3, 18));
    chart.addLegend(legend);
    chart.addSubtitle(colours.legend());
    return Charts.image(chart, Charts.HEIGHT);
  }

  @Override
  public List<List<?>> numbers() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of(x.column(), y.column(), colour.column(), "status"));
    spots.forEach(spot -> rows.add(List.<Object>of(spot.x, spot.y, spot.value, spot.status)));
    return rows;
  }

  private XYSeriesCollection marks() {
    XYSeriesCollection marks = new XYSeriesCollection();
    for (String status : spots.stream().map(Spot::status).distinct().sorted().toList()) {
      if (!UNMARKED.contains(status)) {
        XYSeries models = new XYSeries(status.replace('_', ' '), false, true);
        spots.stream()
            .filter(spot -> spot.status.equals(status))
            .forEach(spot -> models.add(spot.x, spot.y, false));
        marks.addSeries(models);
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
      renderer.setSeriesPaint(series, INKS.get(series % INKS.size()));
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

  private static final class Patches extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1;

    private final transient List<Spot> spots;
    private final transient ColourBar colours;
    private final transient List<Edges> edges;
    private final double radius;

    /** Draws discs unless there are edges along x and y. */
    Patches(List<Spot> spots, ColourBar colours, List<Edges> edges, double radius) {
      this.spots = spots;
      this.colours = colours;
      this.edges = edges;
      this.radius = radius;
    }

    @Override
    public void draw(
        Graphics2D pen,
        XYPlot plot,
        Rectangle2D area,
        ValueAxis across,
        ValueAxis up,
        int renderer,
        PlotRenderingInfo layout) {
      DoubleUnaryOperator left = value -> across.valueToJava2D(value, area, RectangleEdge.BOTTOM);
      DoubleUnaryOperator top = value -> up.valueToJava2D(value, area, RectangleEdge.LEFT);
      Graphics2D brush = (Graphics2D) pen.create();
      if (!edges.isEmpty()) {
        // Smooth edges would leave seams between the tiles.
        brush.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
      }
      for (Spot spot : spots) {
        double share = colours.axis().shareOf(spot.value);
        brush.setPaint(Double.isFinite(share) ? colours.at(share) : NO_VALUE);
        brush.fill(edges.isEmpty() ? disc(spot, left, top) : tile(spot, left, top));
      }
      brush.dispose();
    }

    private Shape disc(Spot spot, DoubleUnaryOperator left, DoubleUnaryOperator top) {
      return new Ellipse2D.Double(
          left.applyAsDouble(spot.x) - radius,
          top.applyAsDouble(spot.y) - radius,
          2 * radius,
          2 * radius);
    }

    private Shape tile(Spot spot, DoubleUnaryOperator left, DoubleUnaryOperator top) {
      Rectangle2D tile = new Rectangle2D.Double();
      tile.setFrameFromDiagonal(
          left.applyAsDouble(edges.get(0).below(spot.x)),
          top.applyAsDouble(edges.get(1).below(spot.y)),
          left.applyAsDouble(edges.get(0).above(spot.x)),
          top.applyAsDouble(edges.get(1).above(spot.y)));
      return tile;
    }
  }
}
