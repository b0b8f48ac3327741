package gravogyro.plot.drawing;

import java.util.List;

/** A picture, and the numbers in it. */
public sealed interface Figure permits CornerFigure, LineFigure, MapFigure, ModelMap {
  /** Plain text. */
  String title();

  Drawing draw();

  /** Rows of cells for {@link gravogyro.store.Csv}, the header first. */
  List<List<?>> numbers();
}
