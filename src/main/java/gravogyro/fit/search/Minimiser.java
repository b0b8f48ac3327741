package gravogyro.fit.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.MersenneTwister;

/**
 * Finds the least cost in the unit cube by CMA-ES, which minds neither walls nor narrow valleys.
 */
final class Minimiser {
  private static final int GENERATIONS = 150;
  private static final int OFFSPRING = 14;

  /** What a point without a model costs more than the start, as CMA-ES needs finite costs. */
  private static final double PENALTY = 1e4;

  private Minimiser() {}

  /** Starts from the best point of a cloud, with steps that suit its size. */
  static Candidate from(List<Candidate> cloud, ToDoubleFunction<double[]> cost, long seed) {
    Candidate start = Collections.min(cloud, Candidate.BY_COST);
    int dimensions = start.shares().length;
    double[] steps = new double[dimensions];
    Arrays.setAll(steps, key -> Math.max(1e-6, extent(cloud, key) / 20));
    double[] ones = new double[dimensions];
    Arrays.fill(ones, 1);
    double[] found =
        new CMAESOptimizer(GENERATIONS, 0, true, 0, 0, new MersenneTwister(seed), false, null)
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(x -> Math.min(cost.applyAsDouble(x), start.cost() + PENALTY)),
                GoalType.MINIMIZE,
                new InitialGuess(start.shares()),
                new SimpleBounds(new double[dimensions], ones),
                new CMAESOptimizer.Sigma(steps),
                new CMAESOptimizer.PopulationSize(OFFSPRING))
            .getPoint();
    Candidate end = new Candidate(found, cost.applyAsDouble(found));
    return end.cost() < start.cost() ? end : start;
  }

  private static double extent(List<Candidate> cloud, int key) {
    DoubleSummaryStatistics seen =
        cloud.stream().mapToDouble(point -> point.shares()[key]).summaryStatistics();
    return seen.getMax() - seen.getMin();
  }
}
