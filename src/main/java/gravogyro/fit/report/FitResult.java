package gravogyro.fit.report;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.fit.likelihood.Dataset;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.likelihood.FreeKey;
import gravogyro.fit.likelihood.Likelihood;
import gravogyro.fit.likelihood.View;
import gravogyro.fit.search.Search;
import gravogyro.fit.search.Trial;
import gravogyro.measured.compare.Scene;
import gravogyro.observe.sky.Scale;
import gravogyro.observe.sky.Units;
import gravogyro.queue.QueueFolder;
import gravogyro.run.Summary;
import gravogyro.store.RunFolder;
import gravogyro.store.SavedCluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * What a search has found, with its best run compared anew with every table.
 *
 * @param sizes the present mass and radius of each sample of the posterior
 * @param finer the best model on finer grids, if it was tried; and {@code check} what follows, if
 *     it ran to its end
 */
public record FitResult(
    FitPlan plan,
    Search.Result search,
    RunFolder bestRun,
    SavedCluster best,
    List<TableResult> tables,
    List<Scale> sizes,
    Optional<Trial> finer,
    Optional<GridCheck> check) {
  public static final String PRESENT_MASS = "present_mass_msun";
  public static final String PRESENT_RADIUS = "present_half_mass_radius_pc";

  public static FitResult of(
      FitPlan plan, Search.Result search, RunFolder bestRun, Optional<Trial> finer) {
    SavedCluster best = bestRun.lastState();
    double[] shares = search.best().shares();
    Units units = new Units(best.scale(), plan.family().value(View.DISTANCE, shares));
    double inclination = plan.family().inclination(shares);
    List<Likelihood.Match> matches = plan.matches(search.best().features(), shares);
    List<TableResult> tables = new ArrayList<>();
    for (Dataset table : plan.tables()) {
      Scene scene = table.stars().scene(best, inclination);
      tables.add(TableResult.of(table, matches.get(table.number() - 1), scene, units));
    }
    List<Scale> sizes =
        search.posterior().stream()
            .map(point -> plan.size(search.surrogate().features(point.shares()), point.shares()))
            .toList();
    Optional<GridCheck> check =
        finer.filter(Trial::isGood).map(trial -> GridCheck.of(plan, search, trial));
    return new FitResult(plan, search, bestRun, best, tables, sizes, finer, check);
  }

  /** How far one of the {@link #intervals} moves on finer grids. */
  Optional<Double> gridError(String name) {
    return check.map(found -> found.shifts().get(name));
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
    intervals.put(PRESENT_RADIUS, Interval.of(size.parsecs(), sizes(Scale::parsecs)));
    return intervals;
  }

  /** The parameters, and then the derived values. */
  Map<String, Interval> intervals() {
    Map<String, Interval> all = parameters();
    all.putAll(derived());
    return all;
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
    intervals()
        .forEach(
            (key, i) ->
                row.put(
                    key,
                    i
                        + gridError(key)
                            .map(shift -> "; finer grids move it by " + Decimals.rounded(shift, 2))
                            .orElse("")
                        + (measures(key) ? "" : ", but no table measures it")));
    return row;
  }

  /** A new map, which the reports go on to fill. */
  Map<String, Object> totals() {
    Map<String, Object> totals = new LinkedHashMap<>();
    totals.put("chi_squared", chiSquared());
    check.ifPresent(found -> totals.put("chi_squared_on_finer_grids", found.chiSquared()));
    totals.put("points", points());
    totals.put("models", models());
    return totals;
  }

  /** The best run's summary, without what depends on the machine or the folder. */
  Map<String, Optional<?>> present() {
    Map<String, Optional<?>> row = new LinkedHashMap<>(Summary.of(bestRun).fields());
    row.keySet().removeIf(key -> key.equals("ranks") || key.endsWith("_seconds"));
    RunFolder relative = new QueueFolder(Path.of("")).run(search.best().run().orElseThrow());
    row.put("run", Optional.of(relative.path().toString()));
    return row;
  }

  public List<Verdict> verdicts() {
    return new FitChecks(this).verdicts();
  }

  /** The posterior's values of one free key. */
  double[] samples(int key) {
    FreeKey free = plan.family().free().get(key);
    return search.posterior().stream().mapToDouble(p -> free.roundedAt(p.shares()[key])).toArray();
  }

  private double[] sizes(ToDoubleFunction<Scale> part) {
    return sizes.stream().mapToDouble(part).toArray();
  }

  public Parameters bestParameters() {
    return plan.family().parameters(search.best().shares());
  }
}
