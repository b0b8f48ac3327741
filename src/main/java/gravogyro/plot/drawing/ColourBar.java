package gravogyro.plot.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.renderer.GrayPaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** The colours of a map, along an axis with both ends fixed. */
record ColourBar(PlotAxis axis) {
  static final int MOST_BANDS = 16;

  private static final int SLICES = 256;
  private static final int WIDTH = 20;

  Color at(double share) {
    return axis.lower() == -axis.upper() ? Palette.diverging(share) : Palette.rising(share);
  }

  PaintScaleLegend legend() {
    ValueAxis scale = Charts.axis(axis, MOST_BANDS);
    scale.setLabelAngle(Math.PI);
    PaintScaleLegend legend =
        new PaintScaleLegend(new GrayPaintScale(axis.lower(), axis.upper()), scale) {
          @Override
          public @Nullable Object draw(
              Graphics2D graphics, Rectangle2D area, @Nullable Object options) {
            Object result = super.draw(graphics, area, options);
            paintStrip(graphics, trimPadding(trimBorder(trimMargin(area.getBounds2D()))));
            return result;
          }
        };
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    legend.setStripWidth(WIDTH);
    legend.setSubdivisionCount(1);
    legend.setMargin(new RectangleInsets(13, 0, 72, 8));
    return legend;
  }

  /** JFreeChart's strip changes colour linearly even on a logarithmic axis; this paints over it. */
  private void paintStrip(Graphics2D graphics, Rectangle2D area) {
    Rectangle2D strip =
        new Rectangle2D.Double(area.getX(), area.getY() - 0.5, WIDTH, area.getHeight() + 1);
    // Each slice reaches to the top and is covered by the next, so that no seams show in vector
    // files.
    for (int i = 0; i < SLICES; i++) {
      double height = strip.getHeight() * (SLICES - i) / SLICES;
      graphics.setPaint(at((i + 0.5) / SLICES));
      graphics.fill(new Rectangle2D.Double(strip.getX(), strip.getY(), WIDTH, height));
    }
  }
}
