package gravogyro.cli;

import gravogyro.plot.drawing.FigureFormat;
import picocli.CommandLine.Option;

/** The flag of every command that draws. */
final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "png|svg|pdf",
      description = "Of the figures. Default: png.")
  FigureFormat chosen = FigureFormat.PNG;
}
