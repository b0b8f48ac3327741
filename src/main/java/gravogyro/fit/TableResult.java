package gravogyro.fit;

import gravogyro.measured.Comparison;
import gravogyro.observe.sky.Sky;
import gravogyro.observe.sky.Units;

/**
 * One table beside the best run, which is projected anew for it.
 *
 * @param published with the table's own errors, as {@code project --observed} takes them
 * @param widened with the errors that the fit took
 * @param scatter the share of each value that was added to its error, in quadrature
 */
record TableResult(Dataset table, Comparison published, Comparison widened, double scatter) {
  static TableResult of(Dataset table, Likelihood.Match match, Sky sky, Units units) {
    Likelihood likelihood = table.likelihood();
    return new TableResult(
        table,
        new Comparison(likelihood.published(match), sky, units, table.track()),
        new Comparison(likelihood.widened(match), sky, units, table.track()),
        match.scatter());
  }

  int points() {
    return table.measured().points().size();
  }
}
