package gravogyro.cli;

import gravogyro.config.Assignment;
import gravogyro.plot.FigureFormat;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The flag of every command that draws. */
final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "png|svg|pdf",
      description = "Of the figures. Default: png.")
  private String format = "png";

  FigureFormat get() {
    String word = new Assignment("format", format, "--format").choice("png", "svg", "pdf");
    return FigureFormat.valueOf(word.toUpperCase(Locale.ROOT));
  }
}
