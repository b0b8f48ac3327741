package gravogyro.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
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

  Color at(double share) {
    return axis.lower() == -axis.upper() ? Palette.diverging(share) : Palette.rising(share);
  }

  PaintScaleLegend legend() {
    ValueAxis scale = Charts.axis(axis, MOST_BANDS);
    scale.setLabelAngle(Math.PI);
    PaintScaleLegend legend = new Legend(this, scale);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    legend.setStripWidth(20);
    legend.setSubdivisionCount(1);
    legend.setMargin(new RectangleInsets(13, 0, 72, 8));
    return legend;
  }

  /** JFreeChart's strip changes colour linearly even on a logarithmic axis; this paints over it. */
  private static final class Legend extends PaintScaleLegend {
    private static final long serialVersionUID = 1;

    private final Color[] colours;

    Legend(ColourBar bar, ValueAxis scale) {
      super(new GrayPaintScale(bar.axis.lower(), bar.axis.upper()), scale);
      colours = IntStream.range(0, STOPS).mapToObj(i -> bar.at(stop(i))).toArray(Color[]::new);
    }

    private static float stop(int index) {
      return index / (STOPS - 1f);
    }

    @Override
    public @Nullable Object draw(Graphics2D graphics, Rectangle2D area, @Nullable Object options) {
      Object result = super.draw(graphics, area, options);
      Rectangle2D strip = trimPadding(trimBorder(trimMargin(area.getBounds2D())));
      strip.setRect(strip.getX(), strip.getY() - 0.5, getStripWidth(), strip.getHeight() + 1);
      float[] stops = new float[STOPS];
      for (int i = 0; i < STOPS; i++) {
        stops[i] = stop(i);
      }
      graphics.setPaint(
          new LinearGradientPaint(
              0, (float) strip.getMaxY(), 0, (float) strip.getMinY(), stops, colours));
      graphics.fill(strip);
      return result;
    }
  }
}
