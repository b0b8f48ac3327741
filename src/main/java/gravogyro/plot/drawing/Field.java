package gravogyro.plot.drawing;

import gravogyro.numerics.Quantity;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.BivariateFunction;
import org.hipparchus.analysis.interpolation.BilinearInterpolatingFunction;

/**
 * Values on a rectangular grid, whose nodes need not be evenly spaced.
 *
 * @param x at least two, rising; likewise {@code y}
 * @param values [x, y], with y fastest; NaN where there is nothing to show
 */
public record Field(double[] x, double[] y, double[] values) {
  private record Corner(double x, double y, double value) {}

  public Field {
    if (x.length < 2 || y.length < 2 || values.length != x.length * y.length) {
      throw new IllegalArgumentException(
          values.length + " values do not fill a grid of " + x.length + " by " + y.length);
    }
  }

  double node(int i, int j) {
    return values[i * y.length + j];
  }

  /** Bilinear on other nodes; NaN outside the grid, and in a cell with a blank corner. */
  Field resampled(double[] across, double[] up) {
    BivariateFunction bilinear =
        new BilinearInterpolatingFunction(x, y, Quantity.split(values, x.length));
    double[] samples = new double[across.length * up.length];
    for (int i = 0; i < across.length; i++) {
      for (int j = 0; j < up.length; j++) {
        boolean inside = spans(x, across[i]) && spans(y, up[j]);
        samples[i * up.length + j] = inside ? bilinear.value(across[i], up[j]) : Double.NaN;
      }
    }
    return new Field(across, up, samples);
  }

  private static boolean spans(double[] nodes, double position) {
    return position >= nodes[0] && position <= nodes[nodes.length - 1];
  }

  /** Lines of constant value, exact for a field that is linear on each half of each cell. */
  List<Line2D> contour(double level) {
    List<Line2D> pieces = new ArrayList<>();
    for (int i = 0; i + 1 < x.length; i++) {
      for (int j = 0; j + 1 < y.length; j++) {
        if (crosses(i, j, level)) {
          cut(level, pieces, corner(i, j), corner(i + 1, j), corner(i + 1, j + 1));
          cut(level, pieces, corner(i, j), corner(i, j + 1), corner(i + 1, j + 1));
        }
      }
    }
    return pieces;
  }

  private boolean crosses(int i, int j, double level) {
    boolean below = node(i, j) < level;
    return below != (node(i + 1, j) < level)
        || below != (node(i, j + 1) < level)
        || below != (node(i + 1, j + 1) < level);
  }

  private Corner corner(int i, int j) {
    return new Corner(x[i], y[j], node(i, j));
  }

  /** A level separates one corner of a triangle from the other two, or none. */
  private static void cut(double level, List<Line2D> pieces, Corner a, Corner b, Corner c) {
    boolean cutsAb = (a.value < level) != (b.value < level);
    boolean cutsAc = (a.value < level) != (c.value < level);
    if ((cutsAb || cutsAc) && Double.isFinite(a.value + b.value + c.value)) {
      pieces.add(
          new Line2D.Double(
              cutsAb ? crossing(level, a, b) : crossing(level, b, c),
              cutsAc ? crossing(level, a, c) : crossing(level, b, c)));
    }
  }

  private static Point2D crossing(double level, Corner from, Corner to) {
    double share = (level - from.value) / (to.value - from.value);
    return new Point2D.Double(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
  }
}
