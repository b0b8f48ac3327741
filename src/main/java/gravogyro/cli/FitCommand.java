package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.config.Text;
import gravogyro.fit.FitFile;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.parallel.Launch;
import gravogyro.queue.Policy;
import gravogyro.run.ExitCode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Finds the initial cluster that best matches measured tables.")
final class FitCommand extends StudyCommand {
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

  @Mixin private FormatOption format = new FormatOption();
  @Mixin private OverwriteOption overwrite = new OverwriteOption();

  /** For the Python package, whose cells are run again. */
  @Option(names = "--again", hidden = true)
  private boolean again;

  @Override
  public Integer call() {
    int ranksPerModel = ranksPerModel().orElse(1);
    if (dryRun) {
      return Launch.leads()
          ? describe(FitFile.read(file, settings), ranksPerModel)
          : ExitCode.FINISHED;
    } else if (folder == null) {
      throw new InputException("fit needs --out DIR, the folder for its files");
    }
    return fit(
        folder,
        json,
        format.chosen,
        fit -> fit.start(() -> FitFile.read(file, settings), again, overwrite::requireFree));
  }

  private int describe(FitPlan plan, int ranksPerModel) {
    Stream.concat(plan.tryInitialModel().stream(), plan.doubts().stream()).forEach(this::warn);
    plan.description().forEach(line -> out().println(Text.oneLine(line)));
    out().println("Ranks: " + studyLayout().ranks());
    new Policy(ranksPerModel, true).memory(plan.typical().setup(), studyLayout()).requireFits();
    return ExitCode.FINISHED;
  }
}
