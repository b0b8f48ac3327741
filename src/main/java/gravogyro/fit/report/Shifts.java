package gravogyro.fit.report;

import static gravogyro.numerics.Dense.mean;

import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fit.search.Candidate;
import gravogyro.fit.search.Search;
import gravogyro.fit.search.Trial;
import gravogyro.numerics.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.MathArrays;

/** How a fit's values move if every model changes as the best one has in a rerun. */
final class Shifts {
  private Shifts() {}

  /**
   * By the values' names. Each sample of the posterior has its features, and those values {@code
   * before}.
   */
  static Map<String, Double> of(
      FitPlan plan,
      Search.Result search,
      List<double[]> features,
      List<Map<String, Double>> before,
      Trial changed) {
    double[] change = MathArrays.ebeSubtract(changed.features(), search.best().features());

    List<Map<String, Double>> after = new ArrayList<>();
    double[] added = new double[search.posterior().size()];
    for (Candidate point : search.posterior()) {
      double[] moved = MathArrays.ebeAdd(features.get(after.size()), change);
      added[after.size()] =
          (plan.cost(moved, point.shares()) - point.cost()) / search.temperature();

      after.add(plan.reported(moved, point.shares()));
    }
    Map<String, Double> shifts = new HashMap<>();
    for (String name : before.get(0).keySet()) {
      double[] values = FitResult.column(before, name);
      shifts.put(
          name, mean(FitResult.column(after, name)) - mean(values) + response(values, added));
    }
    return shifts;
  }

  /**
   * The change of a posterior's mean when each sample's −2 ln L grows by some amount. It is
   * −cov(value, amount)/2, which for a linear model is exact however large the change.
   */
  static double response(double[] values, double[] amounts) {
    double mean = mean(values);
    return -Dense.dot(Arrays.stream(values).map(value -> value - mean).toArray(), amounts)
        / (2 * values.length);
  }
}
