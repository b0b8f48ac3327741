package gravogyro.fit.report;

import gravogyro.config.Decimals;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A free key or a derived value.
 *
 * @param interval none while the search has not settled
 * @param measured whether a table measures it
 * @param gridError how far it moves on finer grids
 * @param physicsError how far it moves with the calibrated constants, added in quadrature
 */
record Estimate(
    String name,
    double value,
    Optional<Interval> interval,
    Optional<Limit> limit,
    boolean measured,
    Optional<Double> gridError,
    Optional<Double> physicsError) {
  /** As in fit.json. */
  Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("value", value);
    fields.put("lower", interval.map(Interval::lower));
    fields.put("upper", interval.map(Interval::upper));
    fields.put("lower_limit", limit.filter(one -> !one.isUpper()).map(Limit::value));
    fields.put("upper_limit", limit.filter(Limit::isUpper).map(Limit::value));
    fields.put("measured", measured);
    fields.put("grid_error", gridError);
    fields.put("physics_error", physicsError);
    return fields;
  }

  @Override
  public String toString() {
    return limit
            .map(Limit::toString)
            .or(() -> interval.map(Interval::toString))
            .orElse(Decimals.rounded(value, 4) + " so far")
        + gridError
            .map(error -> "; finer grids move it by " + Decimals.rounded(error, 2))
            .orElse("")
        + physicsError
            .map(error -> "; the calibration moves it by " + Decimals.rounded(error, 2))
            .orElse("")
        + (measured ? "" : ", but no table measures it");
  }
}
