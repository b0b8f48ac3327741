package gravogyro.fit;

import gravogyro.observe.sky.Scale;
import gravogyro.store.Csv;
import gravogyro.store.Json;
import gravogyro.store.OwnFiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** A fit's result as best.toml, posterior.csv, trials.csv and fit.json. */
record ResultFiles(FitResult fit) {
  private static final String COST = "minus_two_log_likelihood";

  /** fit.json comes last, so that scripts can wait for it. */
  void writeTo(FitFolder folder, OwnFiles own) {
    own.writeText(folder.bestFile(), fit.bestParameters().toToml());
    own.writeText(folder.posteriorFile(), posterior());
    own.writeText(folder.trialsFile(), trials());
    own.writeText(folder.jsonFile(), json());
  }

  String json() {
    Map<String, Object> all = fit.totals();
    all.put("parameters", fields(fit.parameters()));
    all.put("derived", fields(fit.derived()));
    all.put("tables", fit.tables().stream().map(ResultFiles::fields).toList());
    all.put("verdicts", fit.verdicts().stream().map(ResultFiles::fields).toList());
    all.put("present", fit.present());
    return Json.of(all) + "\n";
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
    intervals.forEach((name, interval) -> all.put(name, fields(interval, fit.measures(name))));
    return all;
  }

  private static Map<String, Object> fields(Interval interval, boolean measured) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("value", interval.value());
    fields.put("lower", interval.lower());
    fields.put("upper", interval.upper());
    fields.put("measured", measured);
    return fields;
  }

  private static Map<String, Object> fields(Verdict verdict) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kind", verdict.kind().name().toLowerCase(Locale.ROOT));
    fields.put("subject", verdict.subject());
    fields.put("message", verdict.message());
    return fields;
  }

  private String posterior() {
    List<String> header = new ArrayList<>(fit.parameters().keySet());
    List<double[]> columns = new ArrayList<>();
    IntStream.range(0, header.size()).mapToObj(fit::samples).forEach(columns::add);
    header.addAll(fit.derived().keySet());
    columns.addAll(List.of(fit.sizes(Scale::solarMasses), fit.sizes(Scale::parsecs)));
    header.add(COST);
    columns.add(fit.search().posterior().stream().mapToDouble(Point::cost).toArray());
    StringBuilder csv = new StringBuilder(Csv.row(header));
    for (int sample = 0; sample < columns.get(0).length; sample++) {
      int row = sample;
      csv.append(Csv.row(columns.stream().map(column -> column[row]).toList()));
    }
    return csv.toString();
  }

  private String trials() {
    List<FreeKey> keys = fit.plan().family().free();
    List<Object> header = new ArrayList<>(List.of("run"));
    keys.forEach(key -> header.add(key.name()));
    header.addAll(List.of(COST, "fate"));
    StringBuilder csv = new StringBuilder(Csv.row(header));
    for (Trial trial : fit.search().trials()) {
      List<Object> row = new ArrayList<>(List.of(trial.run().stream().boxed().findFirst()));
      IntStream.range(0, keys.size())
          .forEach(i -> row.add(keys.get(i).roundedAt(trial.shares()[i])));
      row.addAll(List.of(fit.plan().cost(trial), trial.fate()));
      csv.append(Csv.row(row));
    }
    return csv.toString();
  }
}
