package gravogyro.plot.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/**
 * The look that all figures share. Sizes are in points. JFreeChart is given every value as its
 * {@linkplain PlotAxis#shareOf share} of an axis, so that to it all axes run evenly from 0 to 1.
 */
final class Charts {
  static final int HEIGHT = 600;

  static final int WIDTH = 960;

  private static final Color FOREGROUND = new Color(0x222222);
  private static final Color GRID = new Color(0xe6e6e6);
  private static final int LONGEST_TITLE = 140;
  private static final int MOST_INTERVALS = 8;

  private Charts() {}

  /** Both axes have their ends fixed. */
  static XYPlot plot(PlotAxis x, PlotAxis y) {
    return plot(x, y, MOST_INTERVALS);
  }

  static XYPlot plot(PlotAxis x, PlotAxis y, int mostIntervals) {
    XYPlot plot = new XYPlot(null, axis(x, mostIntervals), axis(y, mostIntervals), null);
    plot.setInsets(new RectangleInsets(12, 8, 4, 24));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setOutlinePaint(FOREGROUND);
    plot.setOutlineStroke(new BasicStroke(1.2f));
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    return plot;
  }

  static JFreeChart chart(String title, XYPlot plot) {
    JFreeChart chart =
        new JFreeChart(Fonts.shortened(title, LONGEST_TITLE), Fonts.font(Fonts.LARGE), plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 6, 6, 10));
    chart.setTextAntiAlias(true);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    return chart;
  }

  static ValueAxis axis(PlotAxis axis, int mostIntervals) {
    ValueAxis drawn =
        new NumberAxis() {
          @Override
          public List<NumberTick> refreshTicks(
              Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks(axis, edge, mostIntervals);
          }
        };
    drawn.setRange(0, 1);
    drawn.setLabel(axis.label());
    drawn.setAttributedLabel(Fonts.withIndices(axis.label()));
    drawn.setLabelFont(Fonts.font(Fonts.LARGE));
    drawn.setLabelPaint(FOREGROUND);
    drawn.setLabelInsets(new RectangleInsets(8, 8, 8, 8));
    drawn.setTickLabelFont(Fonts.font(Fonts.SMALL));
    drawn.setTickLabelPaint(FOREGROUND);
    drawn.setTickLabelInsets(new RectangleInsets(8, 10, 2, 10));
    drawn.setAxisLineVisible(false);
    drawn.setTickMarkPaint(FOREGROUND);
    drawn.setTickMarkOutsideLength(7);
    drawn.setMinorTickMarksVisible(true);
    drawn.setMinorTickMarkOutsideLength(3.5f);
    return drawn;
  }

  /** The legend of a plot's series, with so much room after each name. */
  static LegendTitle legend(XYPlot plot, double gap) {
    LegendTitle legend = new LegendTitle(plot);
    legend.setItemFont(Fonts.font(Fonts.SMALL));
    legend.setItemLabelPadding(new RectangleInsets(3, 6, 3, gap));
    return legend;
  }

  /** A series for a dataset, with a gap at each point that the axes cannot show. */
  static double[][] shares(PlotAxis across, PlotAxis up, double[] x, double[] y) {
    double[][] shares = new double[2][x.length];
    for (int i = 0; i < x.length; i++) {
      boolean shown = across.canShow(x[i]) && up.canShow(y[i]);
      shares[0][i] = shown ? across.shareOf(x[i]) : Double.NaN;
      shares[1][i] = shown ? up.shareOf(y[i]) : Double.NaN;
    }
    return shares;
  }

  static Drawing drawing(JFreeChart chart, int height) {
    return new Drawing(
        WIDTH,
        height,
        graphics -> chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height)));
  }

  /** The area within the axes, at the usual height. */
  static Rectangle2D dataArea(JFreeChart chart) {
    ChartRenderingInfo layout = new ChartRenderingInfo(null);
    chart.createBufferedImage(WIDTH, HEIGHT, layout);
    return layout.getPlotInfo().getDataArea();
  }

  /**
   * JFreeChart's own ticks crowd the axis, follow the locale, and fall on fractional powers of ten.
   */
  private static List<NumberTick> ticks(PlotAxis axis, RectangleEdge edge, int mostIntervals) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge)
            ? TextAnchor.TOP_CENTER
            : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;

    List<NumberTick> ticks = new ArrayList<>();
    for (Ticks.Tick tick : Ticks.along(axis, mostIntervals)) {
      TickType type = tick.major() ? TickType.MAJOR : TickType.MINOR;
      ticks.add(new NumberTick(type, axis.shareOf(tick.value()), tick.label(), anchor, anchor, 0));
    }
    return ticks;
  }
}
