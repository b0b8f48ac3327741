package gravogyro.plot.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepAreaRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Samples of several quantities: a histogram of each, and below that each pair.
 *
 * @param samples one array for each axis
 * @param marked the values through which lines are drawn
 */
public record CornerFigure(
    String title, List<PlotAxis> axes, List<double[]> samples, double[] marked) implements Figure {

  private static final int PANEL = 380;
  private static final int GAP = 24;
  private static final int LEFT = 170;
  private static final int BOTTOM = 80;
  private static final int INTERVALS = 5;
  private static final int BINS = 25;
  private static final Color DATA = Palette.line(0, 2, false);
  private static final Color MARK = Palette.line(1, 2, false);

  @Override
  public Drawing draw() {
    double side = axes.size() * (PANEL + GAP) + GAP;
    double scale = Charts.WIDTH / (LEFT + side + GAP);
    return new Drawing(
        Charts.WIDTH, (int) (scale * (side + BOTTOM)), graphics -> paint(graphics, scale));
  }

  private void paint(Graphics2D graphics, double scale) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    // An axis restores this hint after use, which fails in SVG and PDF if there was none.
    graphics.setRenderingHint(
        RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_DEFAULT);
    graphics.scale(scale, scale);
    for (int row = 0; row < axes.size(); row++) {
      for (int column = 0; column <= row; column++) {
        Rectangle2D area =
            new Rectangle2D.Double(
                column * (PANEL + GAP), GAP + row * (PANEL + GAP), LEFT + PANEL, PANEL + BOTTOM);
        panel(row, column).draw(graphics, area, null, null, null);
      }
    }
  }

  @Override
  public List<List<?>> numbers() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(axes.stream().map(PlotAxis::column).toList());
    for (int i = 0; i < samples.get(0).length; i++) {
      int sample = i;
      rows.add(samples.stream().map(values -> values[sample]).toList());
    }
    return rows;
  }

  /** Every panel keeps room for labels, so that all line up, but only the outer ones have any. */
  private XYPlot panel(int row, int column) {
    XYPlot plot = row == column ? histogram(column) : pair(row, column);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    AxisSpace below = new AxisSpace();
    below.setBottom(BOTTOM);
    plot.setFixedDomainAxisSpace(below);
    AxisSpace beside = new AxisSpace();
    beside.setLeft(LEFT);
    plot.setFixedRangeAxisSpace(beside);
    plot.getDomainAxis().setVisible(row == axes.size() - 1);
    plot.getRangeAxis().setVisible(column == 0 && row > 0);
    plot.addDomainMarker(marker(column));
    return plot;
  }

  private XYPlot pair(int row, int column) {
    XYPlot plot = plot(span(column), span(row), samples.get(column), samples.get(row));
    XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
    dots.setSeriesShape(0, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    dots.setSeriesPaint(0, new Color(DATA.getRed(), DATA.getGreen(), DATA.getBlue(), 90));
    dots.setDrawOutlines(false);
    plot.setRenderer(dots);
    plot.addRangeMarker(marker(row));
    return plot;
  }

  private XYPlot histogram(int column) {
    PlotAxis across = span(column);
    double[] counts = new double[BINS + 1];
    Arrays.stream(samples.get(column)).forEach(x -> counts[(int) (BINS * across.shareOf(x))]++);
    PlotAxis up = PlotAxis.linear("", "").from(0).covering(Arrays.stream(counts), 0.08);
    XYPlot plot = plot(across, up, Spread.of(BINS + 1, across::at), counts);
    XYStepAreaRenderer bars = new XYStepAreaRenderer();
    bars.setSeriesPaint(0, DATA);
    plot.setRenderer(bars);
    plot.setRangeGridlinesVisible(false);
    return plot;
  }

  private ValueMarker marker(int place) {
    return new ValueMarker(span(place).shareOf(marked[place]), MARK, new BasicStroke(2));
  }

  private PlotAxis span(int place) {
    return axes.get(place)
        .covering(
            DoubleStream.concat(Arrays.stream(samples.get(place)), DoubleStream.of(marked[place])),
            0.04);
  }

  private static XYPlot plot(PlotAxis across, PlotAxis up, double[] x, double[] y) {
    XYPlot plot = Charts.plot(across, up, INTERVALS);
    DefaultXYDataset points = new DefaultXYDataset();
    points.addSeries("", Charts.shares(across, up, x, y));
    plot.setDataset(points);
    return plot;
  }
}
