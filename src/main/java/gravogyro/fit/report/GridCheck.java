package gravogyro.fit.report;

import gravogyro.config.Decimals;
import gravogyro.config.GridKeys;
import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.config.Parameter;
import gravogyro.config.Parameters;
import gravogyro.fit.likelihood.Family;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.likelihood.FreeKey;
import gravogyro.fit.search.Candidate;
import gravogyro.fit.search.Minimiser;
import gravogyro.fit.search.Search;
import gravogyro.fit.search.Trial;
import gravogyro.observe.sky.Scale;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.util.MathArrays;

/**
 * What finer grids do to a fit. The best model is run again on them. Its change is added to every
 * emulated model, and the best point is sought once more.
 *
 * @param chiSquared of the finer run, with the tables' own errors
 * @param shifts of the free keys and the derived values, by their names
 */
public record GridCheck(double chiSquared, Map<String, Double> shifts) {
  private static final double FINER = 4.0 / 3;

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

  static GridCheck of(FitPlan plan, Search.Result search, Trial fine) {
    double[] change = MathArrays.ebeSubtract(fine.features(), search.best().features());
    UnaryOperator<double[]> corrected =
        shares -> MathArrays.ebeAdd(search.surrogate().features(shares), change);
    double[] before = lowest(plan, search, search.surrogate()::features);
    double[] after = lowest(plan, search, corrected);
    Map<String, Double> shifts = new LinkedHashMap<>();
    for (int i = 0; i < plan.freeKeys(); i++) {
      FreeKey key = plan.family().free().get(i);
      shifts.put(key.name(), key.at(after[i]) - key.at(before[i]));
    }
    Scale coarse = plan.size(search.surrogate().features(before), before);
    Scale finer = plan.size(corrected.apply(after), after);
    shifts.put(FitPlan.PRESENT_MASS, finer.solarMasses() - coarse.solarMasses());
    shifts.put(FitPlan.PRESENT_RADIUS, finer.parsecs() - coarse.parsecs());
    return new GridCheck(plan.chiSquared(fine), shifts);
  }

  private static double[] lowest(
      FitPlan plan, Search.Result search, UnaryOperator<double[]> features) {
    ToDoubleFunction<double[]> cost = shares -> plan.cost(features.apply(shares), shares);
    List<Candidate> cloud =
        search.posterior().stream()
            .map(point -> new Candidate(point.shares(), cost.applyAsDouble(point.shares())))
            .toList();
    return Minimiser.from(cloud, cost, plan.budget().seed()).shares();
  }
}
