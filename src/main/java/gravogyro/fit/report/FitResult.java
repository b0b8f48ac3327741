package gravogyro.fit.report;

import static java.util.Objects.requireNonNull;

import gravogyro.config.Parameters;
import gravogyro.fit.likelihood.Dataset;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.likelihood.Likelihood;
import gravogyro.fit.likelihood.View;
import gravogyro.fit.search.Search;
import gravogyro.fit.search.SearchBudget;
import gravogyro.fit.search.Trial;
import gravogyro.measured.compare.Comparison;
import gravogyro.measured.compare.Scene;
import gravogyro.numerics.Dense;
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
import java.util.stream.IntStream;

/**
 * What a search has found, with its best run compared anew with every table.
 *
 * @param samples the {@link FitPlan#reported} values of each point of the posterior
 * @param estimates of the free keys, and then of the derived values
 */
public record FitResult(
    FitPlan plan,
    Search.Result search,
    RunFolder bestRun,
    SavedCluster best,
    List<TableResult> tables,
    List<Map<String, Double>> samples,
    Reruns reruns,
    List<Estimate> estimates) {
  /**
   * One table beside the best run, which is projected anew for it.
   *
   * @param published with the table's own errors, as {@code project --observed} takes them
   * @param widened with the errors that the fit took
   */
  record TableResult(
      Dataset table, Comparison published, Comparison widened, Likelihood.Match match) {
    /** The share of each value that was added to its error, in quadrature. */
    double scatter() {
      return match.scatter();
    }

    /** Neighbouring rows share a part of a fitted scatter. */
    double chiSquaredWithScatter() {
      return table.likelihood().fitsScatter() && scatter() > 0
          ? match.chiSquared()
          : widened.chiSquared();
    }

    int points() {
      return table.measured().points().size();
    }
  }

  public static FitResult of(FitPlan plan, Search.Result search, RunFolder bestRun, Reruns reruns) {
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
      tables.add(new TableResult(table, published, widened, match));
    }
    List<double[]> features = search.features();
    List<Map<String, Double>> samples =
        IntStream.range(0, features.size())
            .mapToObj(i -> plan.reported(features.get(i), search.posterior().get(i).shares()))
            .toList();
    return new FitResult(
        plan,
        search,
        bestRun,
        best,
        tables,
        samples,
        reruns,
        estimates(plan, search, features, samples, reruns));
  }

  private static List<Estimate> estimates(
      FitPlan plan,
      Search.Result search,
      List<double[]> features,
      List<Map<String, Double>> samples,
      Reruns reruns) {
    Optional<Map<String, Double>> ofGrids =
        reruns
            .finer()
            .filter(Trial::isGood)
            .map(trial -> Shifts.of(plan, search, features, samples, trial));
    List<Map<String, Double>> ofConstants =
        reruns.recalibrated().stream().allMatch(Trial::isGood)
            ? reruns.recalibrated().stream()
                .map(trial -> Shifts.of(plan, search, features, samples, trial))
                .toList()
            : List.of();
    List<Estimate> all = new ArrayList<>();
    plan.reported(search.best().features(), search.best().shares())
        .forEach(
            (name, value) -> {
              double[] shifts = column(ofConstants, name);
              all.add(
                  new Estimate(
                      name,
                      value,
                      Optional.of(Interval.of(value, column(samples, name)))
                          .filter(unused -> search.settled()),
                      limit(plan, search, all.size()),
                      plan.measures(name),
                      ofGrids.map(found -> found.get(name)),
                      Optional.of(Math.sqrt(Dense.dot(shifts, shifts)))
                          .filter(unused -> shifts.length > 0)));
            });
    return all;
  }

  private static Optional<Limit> limit(FitPlan plan, Search.Result search, int place) {
    return place < plan.freeKeys() && search.settled()
        ? Limit.of(plan.family().free().get(place), search.sharesOf(place))
        : Optional.empty();
  }

  static double[] column(List<Map<String, Double>> rows, String name) {
    return rows.stream().mapToDouble(values -> requireNonNull(values.get(name))).toArray();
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
    return SearchBudget.spentOn(search.trials());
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
    estimates.forEach(one -> row.put(one.name(), one.toString()));
    return row;
  }

  /** A new map, which the reports go on to fill. */
  Map<String, Object> totals() {
    Map<String, Object> totals = new LinkedHashMap<>();
    totals.put("chi_squared", chiSquared());
    reruns
        .finer()
        .filter(Trial::isGood)
        .ifPresent(trial -> totals.put("chi_squared_on_finer_grids", plan.chiSquared(trial)));
    totals.put("points", points());
    totals.put("models", models());
    totals.put("settled", search.settled());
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
    return column(samples, name);
  }

  public Parameters bestParameters() {
    return plan.family().parameters(search.best().shares());
  }
}
