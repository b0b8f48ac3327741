package gravogyro.fit.report;

import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.report.FitResult.TableResult;
import gravogyro.fit.search.Candidate;
import gravogyro.fit.search.Trial;
import gravogyro.store.Json;
import gravogyro.store.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A fit's result as best.toml, posterior.csv, trials.csv and fit.json. */
public record ResultFiles(FitResult fit) {
  public static final String COST = "minus_two_log_likelihood";

  public String json() {
    Map<String, Object> all = fit.totals();
    all.put("parameters", fields(fit.parameters()));
    all.put("derived", fields(fit.estimates().stream().skip(fit.plan().freeKeys()).toList()));
    all.put("tables", fit.tables().stream().map(ResultFiles::fields).toList());
    all.put("verdicts", fit.verdicts());
    all.put("present", fit.present());
    return Json.line(all);
  }

  static Map<String, Object> fields(TableResult result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("file", result.table().file());
    fields.put("quantity", result.table().measured().quantity().key());
    fields.put("points", result.points());
    fields.put("chi_squared", result.published().chiSquared());
    fields.put("scatter", result.scatter());
    fields.put("chi_squared_with_scatter", result.chiSquaredWithScatter());
    fields.put("background", result.widened().measured().background().orElse(Double.NaN));
    return fields;
  }

  private static Map<String, Object> fields(List<Estimate> estimates) {
    Map<String, Object> all = new LinkedHashMap<>();
    estimates.forEach(one -> all.put(one.name(), one.fields()));
    return all;
  }

  public Table posterior() {
    List<Candidate> points = fit.search().posterior();
    Table table = new Table(points.size());
    for (int row = 0; row < points.size(); row++) {
      set(table, row, fit.samples().get(row));
      table.set(row, COST, Optional.of(points.get(row).cost()));
    }
    return table;
  }

  public static Table trials(FitPlan plan, List<Trial> trials) {
    Table table = new Table(trials.size());
    for (int row = 0; row < trials.size(); row++) {
      Trial trial = trials.get(row);
      table.set(row, "run", trial.run().stream().boxed().findFirst());
      table.set(row, "sketch", Optional.of(trial.isSketch()));
      set(table, row, plan.family().reported(trial.shares()));
      table.set(row, COST, Optional.of(plan.cost(trial)));
      table.set(row, "fate", Optional.of(trial.fate()));
    }
    return table;
  }

  private static void set(Table table, int row, Map<String, Double> values) {
    values.forEach((name, value) -> table.set(row, name, Optional.of(value)));
  }
}
