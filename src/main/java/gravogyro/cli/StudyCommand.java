package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.fit.Fit;
import gravogyro.fit.FitFolder;
import gravogyro.fit.report.FitResult;
import gravogyro.plot.drawing.FigureFormat;
import gravogyro.survey.Survey;
import gravogyro.survey.SurveyFolder;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that starts or resumes a survey or a fit. */
abstract class StudyCommand extends ParallelCommand {
  @Option(
      names = "--ranks-per-model",
      paramLabel = "K",
      description = "The ranks that work on each model of a survey. Default: 1, or as it began.")
  private @Nullable Integer ranksPerModel;

  OptionalInt ranksPerModel() {
    if (ranksPerModel != null && ranksPerModel < 1) {
      throw new InputException("--ranks-per-model must be at least 1, not " + ranksPerModel);
    }
    return ranksPerModel == null ? OptionalInt.empty() : OptionalInt.of(ranksPerModel);
  }

  /** Prints how many models ended in each way, if {@code action} brings them all to an end. */
  int survey(Path folder, ToIntFunction<Survey> action) {
    Consumer<Map<String, Long>> report = counts -> print(Rows.listing(counts));
    return withResources(
        folder,
        studyLayout(),
        given -> action.applyAsInt(new Survey(new SurveyFolder(folder), given, report)));
  }

  /** Prints the result, if {@code action} brings the fit to an end. */
  int fit(Path folder, boolean json, FigureFormat format, ToIntFunction<Fit> action) {
    int perModel = ranksPerModel().orElse(1);
    Consumer<FitResult> report = fit -> print(json ? fit.json() : Rows.listing(fit.brief()));
    return withResources(
        folder,
        studyLayout(),
        given ->
            action.applyAsInt(new Fit(new FitFolder(folder), given, perModel, format, report)));
  }
}
