package gravogyro.plot.drawing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.jfree.chart.ChartUtils;

/** The kinds of file that a figure can be. */
public enum FigureFormat {
  PNG,
  SVG,
  PDF;

  public String fileName(String name) {
    return name + "." + name().toLowerCase(Locale.ROOT);
  }

  void write(Drawing drawing, Path file) throws IOException {
    ImageIO.setUseCache(false); // Otherwise each picture passes through a temporary file.
    switch (this) {
      case PNG -> Files.write(file, ChartUtils.encodeAsPNG(drawing.image()));
      case SVG -> drawing.writeSvg(file);
      case PDF -> drawing.writePdf(file);
    }
  }
}
