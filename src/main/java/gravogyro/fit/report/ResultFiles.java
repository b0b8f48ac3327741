package gravogyro.fit.report;

import gravogyro.fit.likelihood.FreeKey;
import gravogyro.fit.search.Candidate;
import gravogyro.fit.search.Trial;
import gravogyro.store.Json;
import gravogyro.store.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A fit's result as best.toml, posterior.csv, trials.csv and fit.json. */
public record ResultFiles(FitResult fit) {
  public static final String COST = "minus_two_log_likelihood";

  public String json() {
    Map<String, Object> all = fit.totals();
    all.put("parameters", fields(fit.parameters()));
    all.put("derived", fields(fit.derived()));
    all.put("tables", fit.tables().stream().map(ResultFiles::fields).toList());
    all.put("verdicts", fit.verdicts().stream().map(ResultFiles::fields).toList());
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
    fields.put("chi_squared_with_scatter", result.widened().chiSquared());
    fields.put("background", result.widened().measured().background().orElse(Double.NaN));
    return fields;
  }

  private Map<String, Object> fields(Map<String, Interval> intervals) {
    Map<String, Object> all = new LinkedHashMap<>();
    intervals.forEach((name, interval) -> all.put(name, fields(name, interval)));
    return all;
  }

  private Map<String, Object> fields(String name, Interval interval) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("value", interval.value());
    fields.put("lower", interval.lower());
    fields.put("upper", interval.upper());
    fields.put("measured", fit.measures(name));
    fields.put("grid_error", fit.gridError(name));
    return fields;
  }

  private static Map<String, Object> fields(Verdict verdict) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kind", verdict.kind().name().toLowerCase(Locale.ROOT));
    fields.put("subject", verdict.subject());
    fields.put("message", verdict.message());
    return fields;
  }

  public Table posterior() {
    List<Candidate> points = fit.search().posterior();
    Table table = new Table(points.size());
    for (int row = 0; row < points.size(); row++) {
      setFreeKeys(table, row, points.get(row).shares());
      table.set(row, FitResult.PRESENT_MASS, Optional.of(fit.sizes().get(row).solarMasses()));
      table.set(row, FitResult.PRESENT_RADIUS, Optional.of(fit.sizes().get(row).parsecs()));
      table.set(row, COST, Optional.of(points.get(row).cost()));
    }
    return table;
  }

  public Table trials() {
    Table table = new Table(fit.models());
    for (int row = 0; row < fit.models(); row++) {
      Trial trial = fit.search().trials().get(row);
      table.set(row, "run", trial.run().stream().boxed().findFirst());
      setFreeKeys(table, row, trial.shares());
      table.set(row, COST, Optional.of(fit.plan().cost(trial)));
      table.set(row, "fate", Optional.of(trial.fate()));
    }
    return table;
  }

  private void setFreeKeys(Table table, int row, double[] shares) {
    for (int i = 0; i < shares.length; i++) {
      FreeKey key = fit.plan().family().free().get(i);
      table.set(row, key.name(), Optional.of(key.roundedAt(shares[i])));
    }
  }
}
