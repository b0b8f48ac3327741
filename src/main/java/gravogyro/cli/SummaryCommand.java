package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.fit.BestSoFar;
import gravogyro.fit.FitFolder;
import gravogyro.run.ExitCode;
import gravogyro.run.Summary;
import gravogyro.store.Csv;
import gravogyro.store.Json;
import gravogyro.store.RunFolder;
import gravogyro.store.Table;
import gravogyro.survey.SurveyFolder;
import gravogyro.survey.SurveyTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "summary", description = "Prints one row for each run, fit, or model of a survey.")
final class SummaryCommand extends Subcommand implements Callable<Integer> {
  private static final List<String> TABLE_COLUMNS =
      List.of(
          "run",
          "status",
          "density_contrast",
          "collapse_time_trh",
          "final_mass",
          "rotational_energy_fraction",
          "dynamical_ellipticity",
          "xi",
          "gamma",
          "delta",
          "mass_error",
          "energy_error",
          "angular_momentum_error",
          "virial_error",
          "wall_seconds");

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "Folders of runs, surveys or fits.")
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
    List<SurveyTable> tables = new ArrayList<>();
    for (Path folder : folders) {
      try {
        tables.add(read(folder));
      } catch (InputException e) {
        code = Main.complain(commandLine(), String.valueOf(e.getMessage()), ExitCode.BAD_INPUT);
      }
    }
    if (!tables.isEmpty()) {
      print(tables);
    }
    return code;
  }

  /** A run is like a survey of one model, in which nothing varies. A fit shows all it has. */
  private static SurveyTable read(Path folder) {
    SurveyFolder survey = new SurveyFolder(folder);
    if (survey.holdsPlan()) {
      return SurveyTable.read(survey);
    }
    FitFolder fit = new FitFolder(folder);
    Map<String, Optional<?>> row =
        fit.holdsPlan() ? BestSoFar.summary(fit) : Summary.of(new RunFolder(folder)).fields();
    Table table = new Table(1);
    row.forEach((key, value) -> table.set(0, key, value));
    return new SurveyTable(fit.holdsPlan() ? List.copyOf(row.keySet()) : List.of(), table);
  }

  private void print(List<SurveyTable> tables) {
    Stream<String> varied = tables.stream().flatMap(each -> each.variedKeys().stream());
    if (json) {
      rows(tables).forEach(row -> out().print(Json.line(row)));
    } else if (csv) {
      Stream<String> all = tables.stream().flatMap(each -> each.table().names().stream());
      printCsv(Stream.concat(varied, all).distinct().toList(), rows(tables));
    } else {
      boolean onlyFits = tables.stream().allMatch(each -> each.table().names().contains("fit"));
      Stream<String> usual = onlyFits ? Stream.empty() : TABLE_COLUMNS.stream();
      List<String> columns = Stream.concat(varied, usual).distinct().toList();
      out().print(Rows.table(columns, rows(tables).toList()));
      rows(tables.stream().filter(each -> each.variedKeys().isEmpty()).toList())
          .forEach(this::explainMissingCollapse);
    }
  }

  private static Stream<Map<String, Optional<?>>> rows(List<SurveyTable> tables) {
    return tables.stream().flatMap(each -> each.table().rows());
  }

  private void printCsv(List<String> columns, Stream<Map<String, Optional<?>>> rows) {
    out().print(Csv.row(columns));
    rows.map(row -> columns.stream().map(key -> row.getOrDefault(key, Optional.empty())).toList())
        .forEach(cells -> out().print(Csv.row(cells)));
  }

  /** The table has no room for the reason. */
  private void explainMissingCollapse(Map<String, Optional<?>> row) {
    Object run = row.getOrDefault("run", Optional.empty()).orElseThrow();
    row.getOrDefault("collapse_time_note", Optional.empty())
        .ifPresent(why -> warn(run + " has no collapse time: " + why));
  }
}
