package gravogyro.fit.report;

import gravogyro.config.Decimals;
import gravogyro.fit.likelihood.FreeKey;
import gravogyro.fit.report.FitResult.TableResult;
import gravogyro.fit.report.Verdict.Fault;
import gravogyro.fit.search.Search;
import gravogyro.fit.search.Trial;
import gravogyro.run.Accuracy;
import gravogyro.run.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.special.Gamma;

/** Says plainly what is wrong with a fit. */
final class FitChecks {
  /** A χ² is called too large if chance would pass it so seldom. */
  private static final double UNLIKELY = 1e-3;

  /** With more scatter than this, the fit has all but set the table aside. */
  private static final double LARGEST_SCATTER = 0.25;

  /** The share of a key's range that its interval may span. Without data it would span 0.68. */
  private static final double WIDEST = 0.5;

  /** An emulator that errs by less widens the intervals by under a quarter. */
  private static final double HARMLESS_TEMPERATURE = 1.5;

  private final FitResult fit;
  private final Search.Result search;
  private final List<Verdict> verdicts = new ArrayList<>();

  FitChecks(FitResult fit) {
    this.fit = fit;
    search = fit.search();
  }

  List<Verdict> verdicts() {

    fit.best()
        .census()
        .shapeArtefact()
        .ifPresent(why -> add(Fault.ARTEFACT, "", "in the best model, " + why));
    checkWhole();
    fit.tables().forEach(this::checkTable);
    for (int key = 0; key < fit.plan().freeKeys(); key++) {
      checkKey(key);
    }
    checkSearch();
    checkGrids();
    return List.copyOf(verdicts);
  }

  private void checkWhole() {
    List<TableResult> tables = fit.tables();
    double widened =
        tables.stream().mapToDouble(TableResult::chiSquaredWithScatter).reduce(0, Double::sum);
    int freedom = tables.stream().mapToInt(FitChecks::freedom).sum() - fit.plan().freeKeys();
    if (isTooLarge(widened, freedom)) {
      add(
          Fault.POOR_FIT,
          "",
          "the fit is poor: %s, so the intervals are too narrow. Free more keys, or leave the worst tables their scatter"
              .formatted(misfit(widened, fit.points())));
    }
  }

  private void checkTable(TableResult result) {
    String table = result.table().label();
    if (isTooLarge(result.chiSquaredWithScatter(), freedom(result))) {
      String misfit = misfit(result.chiSquaredWithScatter(), result.points());
      add(Fault.POOR_FIT, table, table + " is fitted poorly: " + misfit);
    } else if (isTooLarge(result.published().chiSquared(), freedom(result))) {
      boolean setAside = result.scatter() > LARGEST_SCATTER;
      String how = setAside ? "is in effect not fitted, as it needs" : "is fitted only with";
      String percent = Decimals.rounded(100 * result.scatter(), 2);
      String misfit = misfit(result.published().chiSquared(), result.points());
      add(
          setAside ? Fault.POOR_FIT : Fault.EXTRA_SCATTER,
          table,
          "%s %s %s %% added to its errors; with its own, %s"
              .formatted(table, how, percent, misfit));
    }
    Stream.concat(
            result.published().warnings().stream(),
            result.table().tracer().doubt(fit.best().components()).stream())
        .forEach(warning -> add(Fault.COMPARISON, table, "%s: %s".formatted(table, warning)));
  }

  private void checkKey(int place) {
    FreeKey key = fit.plan().family().free().get(place);
    Interval share = Interval.of(search.best().shares()[place], search.sharesOf(place));
    Optional<Limit> limit = fit.estimates().get(place).limit();
    String unmeasured = fit.plan().unmeasured().get(key.name());
    if (unmeasured != null) {
      add(Fault.UNMEASURED, key.name(), unmeasured);
    }
    if (search.settled() && share.width() > WIDEST) {
      add(
          Fault.UNCONSTRAINED,
          key.name(),
          "the data hardly constrain %s: its interval spans %s %% of its range"
              .formatted(key.name(), Math.round(100 * share.width())));
    } else if (unmeasured == null && limit.isPresent()) {
      add(
          Fault.ON_BOUND,
          key.name(),
          "the posterior of %s piles up at its bound, %s, so it is only a limit: %s"
              .formatted(
                  key.name(),
                  Decimals.exact(limit.get().isUpper() ? key.lower() : key.upper()),
                  limit.get()));
    }
  }

  private void checkSearch() {
    search.lastRound().stream()
        .filter(trial -> !trial.isGood())
        .findFirst()
        .map(Trial::fate)
        .map(
            "the posterior borders on models that do not reach the end, as one did not (%s)"
                ::formatted)
        .ifPresent(message -> add(Fault.NEAR_BAD_MODELS, "", message));
    if (!search.settled()) {
      add(
          Fault.NOT_CONVERGED,
          "",
          "the search had not settled after %s models, so it gives no intervals, and a better model may exist; resume can raise fit.models"
              .formatted(fit.models()));
    } else if (search.temperature() > HARMLESS_TEMPERATURE) {
      add(
          Fault.NOT_CONVERGED,
          "",
          "the last models' χ² was foreseen only to within %s, so the intervals are widened %s times"
              .formatted(
                  Decimals.rounded(search.miss(), 2),
                  Decimals.rounded(Math.sqrt(search.temperature()), 2)));
    }
  }

  private void checkGrids() {
    Accuracy.warnings(Summary.of(fit.bestRun()), fit.bestParameters())
        .forEach(why -> add(Fault.COARSE_GRIDS, "", "in the best model, " + why));
    fit.reruns().recalibrated().stream()
        .filter(trial -> !trial.isGood())
        .findFirst()
        .map(
            trial ->
                "there is no physics_error, as the best model does not reach the end with other constants ("
                    + trial.fate()
                    + ")")
        .ifPresent(message -> add(Fault.NEAR_BAD_MODELS, "", message));
    fit.reruns()
        .finer()
        .filter(trial -> !trial.isGood())
        .map(trial -> "the best model could not be checked on finer grids (" + trial.fate() + ")")
        .ifPresent(message -> add(Fault.COARSE_GRIDS, "", message));
    for (Estimate one : fit.estimates()) {
      double shift = one.gridError().orElse(0.0);
      if (one.interval().filter(interval -> interval.isOutdoneBy(shift)).isPresent()) {
        add(
            Fault.COARSE_GRIDS,
            one.name(),
            "finer grids move %s by %s, more than its statistical error; quote both, or fit again on finer grids"
                .formatted(one.name(), Decimals.rounded(shift, 2)));
      }
    }
  }

  private static String misfit(double chiSquared, int points) {
    return "χ² is %s for %s points".formatted(Decimals.rounded(chiSquared, 4), points);
  }

  private static int freedom(TableResult result) {
    return result.points() - result.table().likelihood().ownParameters();
  }

  private static boolean isTooLarge(double chiSquared, int freedom) {
    return Gamma.regularizedGammaQ(Math.max(1, freedom) / 2.0, chiSquared / 2) < UNLIKELY;
  }

  private void add(Fault kind, String subject, String message) {
    verdicts.add(new Verdict(kind.name().toLowerCase(Locale.ROOT), subject, message));
  }
}
