package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.run.ExitCode;
import gravogyro.run.Summary;
import gravogyro.store.Csv;
import gravogyro.store.RunFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "summary", description = "Prints one row for each run.")
final class SummaryCommand extends Subcommand {
  private static final List<String> TABLE_COLUMNS =
      List.of(
          "run",
          "status",
          "density_contrast",
          "collapse_time_trh",
          "final_mass",
          "xi",
          "gamma",
          "delta",
          "mass_error",
          "energy_error",
          "angular_momentum_error",
          "wall_seconds");

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "The runs' folders.")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "--json", description = "Print every field, as one JSON object per line.")
  private boolean json;

  @Option(names = "--csv", description = "Print every field, as CSV with a header.")
  private boolean csv;

  /** A folder that cannot be read is reported, and does not hold back the others. */
  @Override
  public Integer call() {
    if (json && csv) {
      throw new InputException("choose one of --json and --csv");
    }
    int code = ExitCode.FINISHED;
    List<Map<String, Optional<?>>> rows = new ArrayList<>();
    for (Path folder : folders) {
      try {
        rows.add(Summary.of(new RunFolder(folder)).fields());
      } catch (InputException e) {
        code = Main.complain(commandLine(), String.valueOf(e.getMessage()), ExitCode.BAD_INPUT);
      }
    }
    if (!rows.isEmpty()) {
      print(rows);
    }
    return code;
  }

  private void print(List<Map<String, Optional<?>>> rows) {
    if (json) {
      rows.forEach(row -> out().print(Rows.json(row)));
    } else if (csv) {
      out().print(Csv.row(rows.get(0).keySet()));
      rows.forEach(row -> out().print(Csv.row(row.values())));
    } else {
      out().print(Rows.table(TABLE_COLUMNS, rows));
      rows.forEach(this::explainMissingCollapse);
    }
  }

  /** The table has no room for the reason. */
  private void explainMissingCollapse(Map<String, Optional<?>> row) {
    Object run = row.getOrDefault("run", Optional.empty()).orElseThrow();
    row.getOrDefault("collapse_time_note", Optional.empty())
        .ifPresent(why -> Warnings.print(commandLine(), run + " has no collapse time: " + why));
  }
}
