package gravogyro.fit;

import gravogyro.config.Assignment;
import gravogyro.config.InputException;
import gravogyro.config.Text;
import gravogyro.fit.search.SearchBudget;
import gravogyro.store.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.json.JSONException;
import org.json.JSONObject;

/**
 * The part of a fit's plan that {@code resume} may change.
 *
 * @param models the most that the search tries
 * @param adopted how many numbers belong to the runs of an earlier release's search
 */
public record Allowance(int models, int adopted) {
  /** Nothing if an earlier release began the fit, and none has resumed it since. */
  static Optional<Allowance> read(Path file) {
    try {
      return Optional.of(file)
          .filter(Files::exists)
          .map(present -> new JSONObject(Text.read(present)))
          .map(saved -> new Allowance(saved.getInt("models"), saved.getInt("adopted")));
    } catch (JSONException e) {
      throw new InputException(
          file + " is damaged; remove it, and resume will go on from the runs so far");
    }
  }

  /** For the fit of an earlier release, which has recorded the runs with these numbers. */
  static Allowance adopting(Set<Integer> recorded, SearchBudget budget) {
    return new Allowance(budget.models(), 1 + recorded.stream().max(Integer::compare).orElse(-1));
  }

  /** What resume's settings ask of fit.models, where 0 stands for those that have been tried. */
  static Optional<Integer> asked(List<String> settings, SearchBudget budget, FitFolder folder) {
    Optional<Integer> models = Optional.empty();
    for (String setting : settings) {
      Assignment assignment = Assignment.fromOption(setting);
      if (!assignment.key().equals(FitFile.MODELS)) {
        throw new InputException(
            "once a fit has begun only fit.models can change, not " + assignment.key());
      }
      models =
          Optional.of(
              assignment.whole(0, FitFile.MOST_MODELS) == 0
                  ? tried(folder) + 1
                  : assignment.whole(SearchBudget.fewest(budget.batch()), FitFile.MOST_MODELS));
    }
    return models;
  }

  private static int tried(FitFolder folder) {
    if (BestSoFar.summary(folder).getOrDefault("models", Optional.empty()).orElse(null)
        instanceof Integer models) {
      return models;
    }
    throw new InputException("this fit cannot be wrapped up, as its first batch has not ended");
  }

  String json() {
    return Json.line(new TreeMap<>(Map.of("models", models, "adopted", adopted)));
  }
}
