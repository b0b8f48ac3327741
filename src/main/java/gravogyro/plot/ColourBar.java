package gravogyro.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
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

  private static final int STOPS = 37;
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
    float[] stops = new float[STOPS];
    Color[] colours = new Color[STOPS];
    for (int i = 0; i < STOPS; i++) {
      stops[i] = i / (STOPS - 1f);
      colours[i] = at(stops[i]);
    }
    graphics.setPaint(
        new LinearGradientPaint(
            0, (float) strip.getMaxY(), 0, (float) strip.getMinY(), stops, colours));
    graphics.fill(strip);
  }
}
