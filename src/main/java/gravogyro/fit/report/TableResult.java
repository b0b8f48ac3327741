package gravogyro.fit.report;

import gravogyro.fit.likelihood.Dataset;
import gravogyro.fit.likelihood.Likelihood;
import gravogyro.measured.compare.Comparison;
import gravogyro.measured.compare.Scene;
import gravogyro.observe.sky.Units;

/**
 * One table beside the best run, which is projected anew for it.
 *
 * @param published with the table's own errors, as {@code project --observed} takes them
 * @param widened with the errors that the fit took
 * @param scatter the share of each value that was added to its error, in quadrature
 */
record TableResult(Dataset table, Comparison published, Comparison widened, double scatter) {
  static TableResult of(Dataset table, Likelihood.Match match, Scene scene, Units units) {
    Likelihood likelihood = table.likelihood();
    return new TableResult(
        table,
        new Comparison(likelihood.published(match), scene, units, table.track()),
        new Comparison(likelihood.widened(match), scene, units, table.track()),
        match.scatter());
  }

  int points() {
    return table.measured().points().size();
  }
}
