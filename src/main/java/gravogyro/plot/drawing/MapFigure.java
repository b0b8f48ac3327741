package gravogyro.plot.drawing;

import java.awt.BasicStroke;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYDataImageAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.plot.XYPlot;

/**
 * A field in colours, with a contour line at each labelled value of the colour bar. Values that a
 * logarithmic colour axis cannot show are blank.
 *
 * @param colour if it runs from −a to a, the colours diverge from white
 * @param equalScales whether x and y are in one unit, so that a circle should look round
 */
public record MapFigure(
    String title, PlotAxis x, PlotAxis y, PlotAxis colour, Field field, boolean equalScales)
    implements Figure {
  private static final int CONTOUR_SAMPLES = 300;
  private static final double MOST_OBLONG = 3;
  private static final Stroke CONTOUR =
      new BasicStroke(1.1f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

  @Override
  public Drawing draw() {
    PlotAxis across = x.covering(Arrays.stream(field.x()), 0);
    PlotAxis up = y.covering(Arrays.stream(field.y()), 0);
    ColourBar colours = new ColourBar(colour.covering(Arrays.stream(field.values()), 0));
    XYPlot plot = Charts.plot(across, up);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    JFreeChart chart = Charts.chart(title, plot);
    chart.addSubtitle(colours.legend());
    Rectangle2D area = Charts.dataArea(chart);
    double aspect = (up.upper() - up.lower()) / (across.upper() - across.lower());
    double limited = Math.max(1 / MOST_OBLONG, Math.min(aspect, MOST_OBLONG));
    int rows = (int) Math.round(equalScales ? limited * area.getWidth() : area.getHeight());

    Field shares =
        new Field(
            Arrays.stream(field.x()).map(across::shareOf).toArray(),
            Arrays.stream(field.y()).map(up::shareOf).toArray(),
            Arrays.stream(field.values()).map(colours.axis()::shareOf).toArray());
    BufferedImage image = raster(shares, colours, (int) area.getWidth(), rows);
    plot.addAnnotation(new XYDataImageAnnotation(image, 0, 0, 1, 1));
    addContours(plot, shares, colours);
    return Charts.drawing(chart, Charts.HEIGHT - (int) area.getHeight() + rows);
  }

  @Override
  public List<List<?>> numbers() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of(x.column(), y.column(), colour.column()));
    for (int i = 0; i < field.x().length; i++) {
      for (int j = 0; j < field.y().length; j++) {
        rows.add(List.of(field.x()[i], field.y()[j], field.node(i, j)));
      }
    }
    return rows;
  }

  /** The coordinates and values of {@code shares} all run from 0 to 1 along their axes. */
  private static void addContours(XYPlot plot, Field shares, ColourBar colours) {
    double[] even = Spread.of(CONTOUR_SAMPLES, share -> share);
    Field smooth = shares.resampled(even, even);
    for (Ticks.Tick tick : Ticks.along(colours.axis(), ColourBar.MOST_BANDS)) {
      double level = colours.axis().shareOf(tick.value());
      if (tick.major() && level > 0 && level < 1) {
        Path2D line = new Path2D.Double();
        smooth.contour(level).forEach(piece -> line.append(piece, false));
        plot.addAnnotation(
            new XYShapeAnnotation(line, CONTOUR, Palette.contrastingWith(colours.at(level))));
      }
    }
  }

  private static BufferedImage raster(Field shares, ColourBar colours, int columns, int rows) {
    Field sampled = shares.resampled(centres(columns), centres(rows));
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        double share = sampled.node(column, row);
        if (Double.isFinite(share)) {
          image.setRGB(column, rows - 1 - row, colours.at(share).getRGB());
        }
      }
    }
    return image;
  }

  private static double[] centres(int pixels) {
    return IntStream.range(0, pixels).mapToDouble(pixel -> (pixel + 0.5) / pixels).toArray();
  }
}
