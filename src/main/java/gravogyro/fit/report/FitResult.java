package gravogyro.fit.report;

import static java.util.Objects.requireNonNull;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.fit.likelihood.Dataset;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.likelihood.Likelihood;
import gravogyro.fit.likelihood.View;
import gravogyro.fit.search.Search;
import gravogyro.fit.search.Trial;
import gravogyro.measured.compare.Comparison;
import gravogyro.measured.compare.Scene;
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

/**
 * What a search has found, with its best run compared anew with every table.
 *
 * @param samples the {@link FitPlan#reported} values of each point of the posterior
 * @param finer the best model on finer grids, if it was tried; and {@code check} what follows, if
 *     it ran to its end
 */
public record FitResult(
    FitPlan plan,
    Search.Result search,
    RunFolder bestRun,
    SavedCluster best,
    List<TableResult> tables,
    List<Map<String, Double>> samples,
    Optional<Trial> finer,
    Optional<GridCheck> check) {
  /**
   * A free key or a derived value.
   *
   * @param measured whether a table measures it
   * @param gridError how far it moves on finer grids
   */
  record Estimate(String name, Interval interval, boolean measured, Optional<Double> gridError) {}

  /**
   * One table beside the best run, which is projected anew for it.
   *
   * @param published with the table's own errors, as {@code project --observed} takes them
   * @param widened with the errors that the fit took
   * @param scatter the share of each value that was added to its error, in quadrature
   */
  record TableResult(Dataset table, Comparison published, Comparison widened, double scatter) {
    int points() {
      return table.measured().points().size();
    }
  }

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
      Likelihood.Match match = matches.get(table.number() - 1);
      Likelihood errors = table.likelihood();
      Comparison published = new Comparison(errors.published(match), scene, units, table.track());
      Comparison widened = new Comparison(errors.widened(match), scene, units, table.track());
      tables.add(new TableResult(table, published, widened, match.scatter()));
    }
    List<Map<String, Double>> samples =
        search.posterior().stream()
            .map(at -> plan.reported(search.surrogate().features(at.shares()), at.shares()))
            .toList();
    Optional<GridCheck> check =
        finer.filter(Trial::isGood).map(trial -> GridCheck.of(plan, search, trial));
    return new FitResult(plan, search, bestRun, best, tables, samples, finer, check);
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

  /** The free keys, and then the mass and the half-mass radius now. */
  List<Estimate> estimates() {
    Map<String, Double> values = plan.reported(search.best().features(), search.best().shares());
    return values.entrySet().stream().map(one -> estimate(one.getKey(), one.getValue())).toList();
  }

  private Estimate estimate(String name, double value) {
    String key = name.equals(FitPlan.PRESENT_MASS) ? Keys.SOLAR_MASSES.key() : name;
    return new Estimate(
        name,
        Interval.of(value, samplesOf(name)),
        !plan.unmeasured().containsKey(key),
        check.map(found -> found.shifts().get(name)));
  }

  /** Those of the free keys. */
  List<Estimate> parameters() {
    return estimates().subList(0, plan.freeKeys());
  }

  public String json() {
    return new ResultFiles(this).json();
  }

  /** The main numbers and the intervals, to be read on a screen. */
  public Map<String, Object> brief() {
    Map<String, Object> row = totals();
    for (Estimate one : estimates()) {
      Optional<String> shift =
          one.gridError.map(error -> "; finer grids move it by " + Decimals.rounded(error, 2));
      String doubt = one.measured ? "" : ", but no table measures it";
      row.put(one.name, one.interval + shift.orElse("") + doubt);
    }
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

  double[] samplesOf(String name) {
    return samples.stream().mapToDouble(values -> requireNonNull(values.get(name))).toArray();
  }

  public Parameters bestParameters() {
    return plan.family().parameters(search.best().shares());
  }
}
