package gravogyro.plot.drawing;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/** Lines of constant value, exact for a field that is linear on each half of each cell. */
final class Contours {
  private record Corner(double x, double y, double value) {}

  private Contours() {}

  static List<Line2D> of(Field field, double level) {
    List<Line2D> pieces = new ArrayList<>();
    for (int i = 0; i + 1 < field.x().length; i++) {
      for (int j = 0; j + 1 < field.y().length; j++) {
        if (!crosses(field, i, j, level)) {
          continue;
        }
        Corner first = corner(field, i, j);
        Corner opposite = corner(field, i + 1, j + 1);
        cut(level, pieces, first, corner(field, i + 1, j), opposite);
        cut(level, pieces, first, corner(field, i, j + 1), opposite);
      }
    }
    return pieces;
  }

  private static boolean crosses(Field field, int i, int j, double level) {
    boolean below = field.node(i, j) < level;
    return below != (field.node(i + 1, j) < level)
        || below != (field.node(i, j + 1) < level)
        || below != (field.node(i + 1, j + 1) < level);
  }

  private static Corner corner(Field field, int i, int j) {
    return new Corner(field.x()[i], field.y()[j], field.node(i, j));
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
