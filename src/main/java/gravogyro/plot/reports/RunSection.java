package gravogyro.plot.reports;

import gravogyro.plot.drawing.Figure;
import gravogyro.plot.drawing.Gallery;
import gravogyro.plot.drawing.LineFigure;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Series;
import java.util.List;

/**
 * The part of a gallery that belongs to one run.
 *
 * @param prefix starts the name of each file
 */
record RunSection(Gallery gallery, PlottedRun run, String name, String prefix) {
  String title(String subject) {
    return subject + ": " + name;
  }

  void heading(String subject) {
    gallery.heading(title(subject));
  }

  /**
   * Curves that form a sequence, in time or in stellar mass, and take their colours from a ramp.
   */
  void sequence(
      String file, String subject, PlotAxis x, PlotAxis y, List<Series> curves, String caption) {
    figure(file, new LineFigure(title(subject), x, y, curves, true), caption);
  }

  void lines(
      String file, String subject, PlotAxis x, PlotAxis y, List<Series> curves, String caption) {
    figure(file, new LineFigure(title(subject), x, y, curves), caption);
  }

  void figure(String file, Figure figure, String caption) {
    gallery.figure(prefix + file, figure, caption);
  }
}
