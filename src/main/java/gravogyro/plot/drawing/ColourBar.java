package gravogyro.plot.drawing;

import java.awt.Color;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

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
    LookupPaintScale strip = new LookupPaintScale();
    for (int i = 0; i < SLICES; i++) {
      strip.add(i / (double) SLICES, at((i + 0.5) / SLICES));
    }
    PaintScaleLegend legend = new PaintScaleLegend(strip, scale);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    legend.setStripWidth(WIDTH);
    legend.setSubdivisionCount(SLICES);
    legend.setMargin(new RectangleInsets(13, 0, 72, 8));
    return legend;
  }
}
