package gravogyro.plot.drawing;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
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
  private static final int SHADES = 512;
  private static final double MOST_OBLONG = 3;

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
    double aspect = (up.upper() - up.lower()) / (across.upper() - across.lower());
    int height =
        equalScales
            ? Charts.heightFor(chart, Math.max(1 / MOST_OBLONG, Math.min(aspect, MOST_OBLONG)))
            : Charts.HEIGHT;
    Field shares =
        new Field(
            Arrays.stream(field.x()).map(across::shareOf).toArray(),
            Arrays.stream(field.y()).map(up::shareOf).toArray(),
            Arrays.stream(field.values()).map(colours.axis()::shareOf).toArray());
    plot.addAnnotation(Charts.annotation(new Picture(shares, colours)::paint));
    return Charts.drawing(chart, height);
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

  /** Paints a field whose coordinates and values all run from 0 to 1 along their axes. */
  private record Picture(Field shares, ColourBar colours) {
    void paint(Graphics2D graphics, Rectangle2D area) {
      int columns = Math.max(2, (int) area.getWidth());
      int rows = Math.max(2, (int) area.getHeight());
      AffineTransform onto =
          new AffineTransform(
              area.getWidth(), 0, 0, -area.getHeight(), area.getX(), area.getMaxY());
      AffineTransform ofPixels = new AffineTransform(onto);
      ofPixels.scale(1.0 / columns, 1.0 / rows);
      graphics.drawImage(raster(columns, rows), ofPixels, null);
      graphics.setStroke(new BasicStroke(1.1f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      double[] even = Spread.of(CONTOUR_SAMPLES, share -> share);
      Field smooth = shares.resampled(even, even);
      for (Ticks.Tick tick : Ticks.along(colours.axis(), ColourBar.MOST_BANDS)) {
        double level = colours.axis().shareOf(tick.value());
        if (tick.major() && level > 0 && level < 1) {
          Path2D line = new Path2D.Double();
          Contours.of(smooth, level).forEach(piece -> line.append(piece, false));
          graphics.setPaint(Palette.contrastingWith(colours.at(level)));
          graphics.draw(onto.createTransformedShape(line));
        }
      }
    }

    private BufferedImage raster(int columns, int rows) {
      Field sampled = shares.resampled(centres(columns), centres(rows));
      int[] shades = new int[SHADES + 1];
      Arrays.setAll(shades, k -> colours.at(k / (double) SHADES).getRGB());
      int[] pixels = new int[columns * rows];
      for (int column = 0; column < columns; column++) {
        for (int row = 0; row < rows; row++) {
          double share = sampled.node(column, row);
          if (Double.isFinite(share)) {
            pixels[row * columns + column] =
                shades[(int) (0.5 + SHADES * Math.max(0, Math.min(1, share)))];
          }
        }
      }
      BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
      image.getRaster().setDataElements(0, 0, columns, rows, pixels);
      return image;
    }

    private static double[] centres(int pixels) {
      return IntStream.range(0, pixels).mapToDouble(pixel -> (pixel + 0.5) / pixels).toArray();
    }
  }
}
