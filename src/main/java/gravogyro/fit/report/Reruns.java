package gravogyro.fit.report;

import gravogyro.config.Decimals;
import gravogyro.config.GridKeys;
import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.config.Parameter;
import gravogyro.config.Parameters;
import gravogyro.config.TideKeys;
import gravogyro.fit.likelihood.Family;
import gravogyro.fit.search.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The best model, run again with something changed that is uncertain.
 *
 * @param finer on finer grids, if that was asked for
 * @param recalibrated once for each calibrated constant that acts on it
 */
public record Reruns(Optional<Trial> finer, List<Trial> recalibrated) {
  public static final Reruns NONE = new Reruns(Optional.empty(), List.of());

  private static final double FINER = 4.0 / 3;

  /** By about this factor a constant can grow before the runs that set it are missed. */
  private static final double LEEWAY = 1.3;

  /** A KEY=VALUE for each. */
  public static List<String> recalibrations(Parameters model) {
    return Stream.of(Keys.HEAT_PER_EJECTION, TideKeys.COHERENCE)
        .filter(
            key ->
                key.equals(TideKeys.COHERENCE) ? TideKeys.delayed(model) : model.get(Keys.EJECTION))
        .map(key -> key.key() + "=" + Decimals.rounded(LEEWAY * model.get(key), 3))
        .toList();
  }

  /** A third finer than the model's own grids, and never coarser than the defaults. */
  public static Parameters refined(Family family, double[] shares) {
    Parameters own = family.trial(shares);
    Parameters usual = family.withDefaultGrids().trial(shares);
    List<String> finer = new ArrayList<>();
    for (Parameter<Integer> key :
        List.of(
            GridKeys.X,
            GridKeys.RHO,
            GridKeys.Z,
            GridKeys.RAY_POINTS,
            GridKeys.SPEEDS,
            GridKeys.RAYS)) {
      finer.add(key.key() + "=" + Math.max(usual.get(key), Math.round(FINER * own.get(key))));
    }
    for (Parameter<Integer> key :
        List.of(GridKeys.Y, GridKeys.J, GridKeys.DIRECTIONS, Keys.LEGENDRE_ORDER)) {
      finer.add(key.key() + "=" + Math.max(usual.get(key), own.get(key)));
    }
    if (own.get(MassKeys.EVOLUTION)) {
      long bins = Math.round(FINER * own.get(MassKeys.BINS));
      finer.add(MassKeys.BINS.key() + "=" + Math.max(usual.find(MassKeys.BINS).orElse(0), bins));
    }
    double step = Math.min(usual.get(Keys.TIME_STEP), own.get(Keys.TIME_STEP) / FINER);
    finer.add(Keys.TIME_STEP.key() + "=" + Decimals.rounded(step, 3));
    double tolerance = Math.min(usual.get(Keys.TIME_TOLERANCE), own.get(Keys.TIME_TOLERANCE));
    finer.add(Keys.TIME_TOLERANCE.key() + "=" + tolerance);
    return own.with(finer);
  }
}
