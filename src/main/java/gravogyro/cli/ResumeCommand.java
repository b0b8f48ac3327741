package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.fit.FitFolder;
import gravogyro.store.RunFolder;
import gravogyro.survey.SurveyFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "resume",
    description = "Continues a run, survey or fit, or extends a run that has ended.")
final class ResumeCommand extends StudyCommand {
  @Parameters(paramLabel = "DIR", description = "The folder of the run, survey or fit.")
  private Path folder = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a run's title or a key of stop or output, or a fit's fit.models.")
  private List<String> overrides = new ArrayList<>();

  @Mixin private FormatOption format = new FormatOption();

  @Override
  public Integer call() {
    OptionalInt ranksPerModel = ranksPerModel();
    if (new SurveyFolder(folder).holdsPlan()) {
      if (!overrides.isEmpty()) {
        throw new InputException("the models of a survey cannot change, so it takes no --set");
      }
      return survey(folder, survey -> survey.resume(ranksPerModel));
    } else if (new FitFolder(folder).holdsPlan()) {
      return fit(folder, false, format.chosen, fit -> fit.resume(overrides));
    } else if (ranksPerModel.isPresent()) {
      throw new InputException(
          "--ranks-per-model is for a survey or a fit, and " + folder + " holds none");
    } else if (new RunFolder(folder).holdsOnlyInput()) {
      Path file = new RunFolder(folder).parametersFile();
      throw new InputException(
          "no run has begun in %s, and one would replace %s; start it with run %s --out ANOTHER_FOLDER"
              .formatted(folder, file, file));
    }
    return run(folder, run -> run.resume(overrides));
  }
}
