package gravogyro.plot.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** The look that all figures share. Sizes are in points. */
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
    XYPlot plot = new XYPlot(null, axis(x, MOST_INTERVALS), axis(y, MOST_INTERVALS), null);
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
    ValueAxis drawn = withRoundTicks(axis, mostIntervals);
    drawn.setRange(axis.lower(), axis.upper());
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

  /** Custom drawing in a plot. The painter is given the area within the axes. */
  static XYAnnotation annotation(BiConsumer<Graphics2D, Rectangle2D> painter) {
    return new AbstractXYAnnotation() {
      @Override
      public void draw(
          Graphics2D graphics,
          XYPlot plot,
          Rectangle2D area,
          ValueAxis x,
          ValueAxis y,
          int renderer,
          PlotRenderingInfo layout) {
        painter.accept(graphics, area);
      }
    };
  }

  static Drawing drawing(JFreeChart chart, int height) {
    return new Drawing(
        WIDTH,
        height,
        graphics -> chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height)));
  }

  /** The height at which the area within the axes is {@code aspect} times as high as wide. */
  static int heightFor(JFreeChart chart, double aspect) {
    ChartRenderingInfo layout = new ChartRenderingInfo(null);
    chart.createBufferedImage(WIDTH, HEIGHT, layout);
    Rectangle2D area = layout.getPlotInfo().getDataArea();
    return (int) Math.round(HEIGHT - area.getHeight() + aspect * area.getWidth());
  }

  /**
   * JFreeChart's own ticks crowd the axis, follow the locale, and fall on fractional powers of ten.
   */
  private static ValueAxis withRoundTicks(PlotAxis axis, int mostIntervals) {
    if (axis.logarithmic()) {
      return new LogAxis() {
        @Override
        public List<NumberTick> refreshTicks(
            Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
          return ticks(axis, edge, mostIntervals);
        }
      };
    }
    return new NumberAxis() {
      @Override
      public List<NumberTick> refreshTicks(
          Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        return ticks(axis, edge, mostIntervals);
      }
    };
  }

  private static List<NumberTick> ticks(PlotAxis axis, RectangleEdge edge, int mostIntervals) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge)
            ? TextAnchor.TOP_CENTER
            : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;

    List<NumberTick> ticks = new ArrayList<>();
    for (Ticks.Tick tick : Ticks.along(axis, mostIntervals)) {
      TickType type = tick.major() ? TickType.MAJOR : TickType.MINOR;
      ticks.add(new NumberTick(type, tick.value(), tick.label(), anchor, anchor, 0));
    }
    return ticks;
  }
}
