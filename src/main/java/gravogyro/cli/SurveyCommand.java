package gravogyro.cli;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.parallel.Launch;
import gravogyro.queue.Policy;
import gravogyro.queue.QueueFolder;
import gravogyro.run.ExitCode;
import gravogyro.survey.InitialModelCheck;
import gravogyro.survey.InputFile;
import gravogyro.survey.Plan;
import gravogyro.survey.Requirements;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "survey", description = "Evolves many clusters, and makes a table of the results.")
final class SurveyCommand extends StudyCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE.toml", description = "Parameters, as for run.")
  private @Nullable Path file;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides one parameter.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--vary",
      paramLabel = "KEY=VALUES",
      description = "A,B,C or FROM:TO:COUNT or FROM:TO:COUNT:log. All combinations are run.")
  private List<String> variations = new ArrayList<>();

  @Option(
      names = "--models",
      paramLabel = "FILE.csv",
      description = "A list of models: keys in the header, and a model in each row.")
  private @Nullable Path list;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Take N points of a Sobol sequence in the ranges FROM:TO or FROM:TO:log.")
  private @Nullable Integer sample;

  @Option(names = "--seed", paramLabel = "S", description = "Chooses the sample. Default: 0.")
  private @Nullable Long seed;

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for the survey's files.")
  private @Nullable Path folder;

  @Option(names = "--table-only", description = "Remove each run's folder once it has its row.")
  private boolean tableOnly;

  @Option(
      names = "--dry-run",
      description = "Check every model, print their number and disk space, and write nothing.")
  private boolean dryRun;

  /** For the Python package, whose cells are run again. */
  @Option(names = "--again", hidden = true)
  private boolean again;

  @Override
  public Integer call() {
    int points = upTo("--sample", sample, QueueFolder.MOST_MODELS).orElse(0);
    if (seed != null && sample == null) {
      throw new InputException("--seed is for --sample");
    } else if (dryRun) {
      return Launch.leads() ? describe(plan(points)) : ExitCode.FINISHED;
    } else if (folder == null) {
      throw new InputException("survey needs --out DIR, the folder for its files");
    }
    return survey(folder, survey -> survey.start(() -> plan(points), again));
  }

  private Plan plan(int points) {
    return new Plan(
        Optional.ofNullable(file).map(InputFile::read),
        settings,
        Optional.ofNullable(list).map(InputFile::read),
        variations,
        points,
        seed == null ? 0 : seed,
        new Policy(ranksPerModel().orElse(1), !tableOnly),
        OptionalInt.empty());
  }

  private int describe(Plan plan) {
    Requirements requirements =
        Requirements.of(plan, studyLayout(), commandLine().getErr()::println);
    requirements.doubts().forEach(this::warn);
    InitialModelCheck.ofEnds(plan).forEach(this::warn);
    out().println("Models: " + requirements.models());
    out().println("Ranks: " + studyLayout().ranks());
    out().println("Disk space: about " + Decimals.rounded(requirements.bytes() / 1e6, 2) + " MB");
    out().println("Files in runs/: " + requirements.files());
    out().println("Memory: " + requirements.memory());
    return ExitCode.FINISHED;
  }
}
