package gravogyro.fit;

import static java.util.stream.Collectors.joining;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Text;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.report.ResultFiles;
import gravogyro.fit.search.SearchBudget;
import gravogyro.fit.search.Trial;
import gravogyro.store.Json;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/**
 * How far a fit has come.
 *
 * @param values the best model's cost, free keys and present size; empty if no model is usable yet
 */
public record BestSoFar(int models, Map<String, Double> values) {
  static BestSoFar of(FitPlan plan, List<Trial> trials) {
    Map<String, Double> values = new LinkedHashMap<>();
    Optional<Trial> best = Trial.best(trials, plan);
    if (best.isPresent()) {
      values.put(ResultFiles.COST, plan.cost(best.get()));
      values.putAll(plan.reported(best.get().features(), best.get().shares()));
    }
    return new BestSoFar(SearchBudget.spentOn(trials), values);
  }

  /** The row of a fit in {@code summary}. */
  public static Map<String, Optional<?>> summary(FitFolder folder) {
    Map<String, Optional<?>> row = new LinkedHashMap<>();
    row.put("fit", Optional.of(folder.queue().top().path().toString()));
    row.put("status", Optional.of(folder.isFinished() ? "finished" : "unfinished"));
    try {
      JSONObject saved =
          Files.exists(folder.progressFile)
              ? new JSONObject(Text.read(folder.progressFile))
              : new JSONObject();
      row.put("models", Optional.ofNullable(saved.opt("models")));
      for (Object pair : saved.optJSONArray("best", new JSONArray())) {
        JSONArray field = (JSONArray) pair;
        row.put(field.getString(0), Optional.of(field.optDouble(1)));
      }
    } catch (JSONException | ClassCastException e) {
      throw new InputException(folder.progressFile + " is damaged; resume writes it again");
    }
    return row;
  }

  /** The values are pairs, since they have an order. */
  String json() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("models", models);
    all.put(
        "best",
        values.entrySet().stream().map(one -> List.of(one.getKey(), one.getValue())).toList());
    return Json.line(all);
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .filter(one -> !one.getKey().equals(ResultFiles.COST))
        .map(one -> one.getKey() + " = " + Decimals.rounded(one.getValue(), 4))
        .collect(joining(", "));
  }
}
