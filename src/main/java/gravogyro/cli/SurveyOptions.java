package gravogyro.cli;

import gravogyro.config.InputException;
import gravogyro.survey.Survey;
import gravogyro.survey.SurveyFolder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code survey} and the {@code resume} of one share. */
final class SurveyOptions {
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
  int survey(
      Path folder, Subcommand command, AttemptOptions options, ToIntFunction<Survey> action) {
    Consumer<Map<String, Long>> report =
        counts -> {
          Map<String, Optional<?>> row = new LinkedHashMap<>();
          counts.forEach((status, count) -> row.put(status, Optional.of(count)));
          command.out().print(Rows.listing(row));
          command.out().flush();
        };
    return options.allot(
        folder,
        command,
        resources -> action.applyAsInt(new Survey(new SurveyFolder(folder), resources, report)));
  }
}
