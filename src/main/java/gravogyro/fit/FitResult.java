package gravogyro.fit;

import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.observe.sky.Scale;
import gravogyro.observe.sky.Units;
import gravogyro.run.Summary;
import gravogyro.store.RunFolder;
import gravogyro.store.SavedCluster;
import gravogyro.survey.QueueFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** What a search has found, with its best run compared anew with every table. */
public final class FitResult {
  private static final String PRESENT_MASS = "present_mass_msun";

  private final FitPlan plan;
  private final Search.Result search;
  private final RunFolder bestRun;
  private final SavedCluster best;
  private final List<TableResult> tables = new ArrayList<>();
  private final List<Scale> sizes;

  FitResult(FitPlan plan, Search.Result search, RunFolder bestRun) {
    this.plan = plan;
    this.search = search;
    this.bestRun = bestRun;
    best = TrialMeasure.lastState(bestRun);
    double[] shares = search.best().shares();
    Units units = new Units(best.scale(), plan.family().value(View.DISTANCE, shares));
    double inclination = plan.family().inclination(shares);
    List<Likelihood.Match> matches = plan.matches(search.best().features(), shares);
    for (Dataset table : plan.tables()) {
      tables.add(
          TableResult.of(
              table, matches.get(table.number() - 1), table.sky(best, inclination), units));
    }
    sizes =
        search.posterior().stream()
            .map(point -> plan.size(search.surrogate().features(point.shares()), point.shares()))
            .toList();
  }

  /** With the tables' own errors. */
  public double chiSquared() {
    return tables.stream()
        .mapToDouble(table -> table.published().chiSquared())
        .reduce(0, Double::sum);
  }

  public int points() {
    return tables.stream().mapToInt(TableResult::points).sum();
  }

  public int models() {
    return search.trials().size();
  }

  /** By the names of the free keys. */
  public Map<String, Interval> parameters() {
    Map<String, Interval> intervals = new LinkedHashMap<>();
    for (int i = 0; i < plan.freeKeys(); i++) {
      FreeKey key = plan.family().free().get(i);
      intervals.put(key.name(), Interval.of(key.roundedAt(search.best().shares()[i]), samples(i)));
    }
    return intervals;
  }

  /** The mass and the half-mass radius now. */
  public Map<String, Interval> derived() {
    Scale size = plan.size(search.best().features(), search.best().shares());
    Map<String, Interval> intervals = new LinkedHashMap<>();
    intervals.put(PRESENT_MASS, Interval.of(size.solarMasses(), sizes(Scale::solarMasses)));
    intervals.put(
        "present_half_mass_radius_pc", Interval.of(size.parsecs(), sizes(Scale::parsecs)));
    return intervals;
  }

  /** Whether a table measures this one of the parameters or of the derived values. */
  public boolean measures(String name) {
    return !plan.unmeasured()
        .containsKey(name.equals(PRESENT_MASS) ? Keys.SOLAR_MASSES.key() : name);
  }

  public String json() {
    return new ResultFiles(this).json();
  }

  /** The main numbers and the intervals, to be read on a screen. */
  public Map<String, Object> brief() {
    Map<String, Object> row = totals();
    for (Map<String, Interval> intervals : List.of(parameters(), derived())) {
      intervals.forEach(
          (key, interval) ->
              row.put(key, interval + (measures(key) ? "" : ", but no table measures it")));
    }
    return row;
  }

  /** A new map, which the reports go on to fill. */
  Map<String, Object> totals() {
    Map<String, Object> totals = new LinkedHashMap<>();
    totals.put("chi_squared", chiSquared());
    totals.put("points", points());
    totals.put("models", models());
    return totals;
  }

  /** The best run's summary, without what depends on the machine or the folder. */
  Map<String, Optional<?>> present() {
    Map<String, Optional<?>> row = new LinkedHashMap<>(Summary.of(bestRun).fields());
    row.keySet().removeIf(key -> key.equals("ranks") || key.endsWith("_seconds"));
    row.put(
        "run",
        Optional.of(
            new QueueFolder(Path.of("")).run(search.best().run().orElseThrow()).path().toString()));
    return row;
  }

  List<Verdict> verdicts() {
    return new FitChecks(this).verdicts();
  }

  /** The posterior's values of one free key. */
  double[] samples(int key) {
    FreeKey free = plan.family().free().get(key);
    return search.posterior().stream().mapToDouble(p -> free.roundedAt(p.shares()[key])).toArray();
  }

  double[] sizes(ToDoubleFunction<Scale> part) {
    return sizes.stream().mapToDouble(part).toArray();
  }

  Parameters bestParameters() {
    return plan.family().parameters(search.best().shares());
  }

  FitPlan plan() {
    return plan;
  }

  Search.Result search() {
    return search;
  }

  RunFolder bestRun() {
    return bestRun;
  }

  SavedCluster best() {
    return best;
  }

  List<TableResult> tables() {
    return tables;
  }
}
