package gravogyro.cli;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Text;
import gravogyro.fit.Fit;
import gravogyro.fit.FitFile;
import gravogyro.fit.FitFolder;
import gravogyro.fit.FitPlan;
import gravogyro.fit.FitResult;
import gravogyro.fit.Interval;
import gravogyro.parallel.Launch;
import gravogyro.run.ExitCode;
import gravogyro.survey.Policy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Finds the initial cluster that best matches measured tables.")
final class FitCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE.toml",
      description = "Parameters, with [view], [fit.free] and [[fit.data]].")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides one key, or fixes a free one.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for the fit's files.")
  private @Nullable Path folder;

  @Option(names = "--json", description = "Print fit.json.")
  private boolean json;

  @Option(
      names = "--dry-run",
      description = "Check the file and its tables, say how they were taken, and write nothing.")
  private boolean dryRun;

  @Mixin private OverwriteOption overwrite = new OverwriteOption();
  @Mixin private AttemptOptions options = new AttemptOptions();
  @Mixin private SurveyOptions teams = new SurveyOptions();

  @Override
  public Integer call() {
    int ranksPerModel = teams.ranksPerModel().orElse(1);
    if (dryRun) {
      return Launch.leads()
          ? describe(FitFile.read(file, settings), ranksPerModel)
          : ExitCode.FINISHED;
    } else if (folder == null) {
      throw new InputException("fit needs --out DIR, the folder for its files");
    }
    return conduct(
        folder,
        this,
        options,
        ranksPerModel,
        json,
        fit -> fit.start(() -> FitFile.read(file, settings), overwrite::requireFree));
  }

  /** Prints the result, if {@code action} brings the fit to an end. */
  static int conduct(
      Path folder,
      Subcommand command,
      AttemptOptions options,
      int ranksPerModel,
      boolean json,
      ToIntFunction<Fit> action) {
    Consumer<FitResult> report =
        fit -> {
          command.out().print(json ? fit.json() : Rows.listing(row(fit)));
          command.out().flush();
        };
    return options.allot(
        folder,
        command,
        resources ->
            action.applyAsInt(new Fit(new FitFolder(folder), resources, ranksPerModel, report)));
  }

  private int describe(FitPlan plan, int ranksPerModel) {
    Stream.concat(plan.tryInitialModel().stream(), plan.doubts().stream())
        .forEach(doubt -> Warnings.print(commandLine(), doubt));
    plan.description().forEach(line -> out().println(Text.oneLine(line)));
    out().println("Ranks: " + Launch.size(options.ranks()));
    new Policy(ranksPerModel, true).memory(plan.typical(), options.ranks()).requireFits();
    return ExitCode.FINISHED;
  }

  private static Map<String, Optional<?>> row(FitResult fit) {
    Map<String, Optional<?>> row = new LinkedHashMap<>();
    row.put("chi_squared", Optional.of(fit.chiSquared()));
    row.put("points", Optional.of(fit.points()));
    row.put("models", Optional.of(fit.models()));
    for (Map<String, Interval> intervals : List.of(fit.parameters(), fit.derived())) {
      intervals.forEach(
          (key, interval) ->
              row.put(
                  key,
                  Optional.of(
                      shown(interval) + (fit.measures(key) ? "" : ", but no table measures it"))));
    }
    return row;
  }

  private static String shown(Interval interval) {
    return "%s (%s to %s)"
        .formatted(
            Decimals.rounded(interval.value(), 4),
            Decimals.rounded(interval.lower(), 4),
            Decimals.rounded(interval.upper(), 4));
  }
}
