package gravogyro.fit.search;

import gravogyro.numerics.Dense;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.random.RandomGenerator;

/**
 * Draws points of the unit cube with the density exp(−cost/2T), by sequential Monte Carlo. They
 * start uniform and are cooled in stages. Each stage weights them, resamples them, and moves them
 * by Metropolis steps along the differences between them. So they find narrow and curved valleys,
 * and several at once, from no starting guess.
 */
record SequentialMonteCarlo(
    ToDoubleFunction<double[]> cost, int dimensions, RandomGenerator random) {
  /** A stage cools until the weights leave this share of the points effective. */
  private static final double SURVIVING = 0.5;

  private static final int SWEEPS_PER_STAGE = 6;
  private static final int LAST_SWEEPS = 20;
  private static final int BISECTIONS = 50;
  private static final double JITTER = 1e-6;

  /** In random order. The seed is a point that has a model, in case chance finds none. */
  List<Candidate> draw(int count, double temperature, double[] seed) {
    List<Candidate> points = new ArrayList<>(List.of(at(seed)));
    while (points.size() < count) {
      points.add(at(DoubleStream.generate(random::nextDouble).limit(dimensions).toArray()));
    }
    double beta = 0;
    while (beta < 1 / temperature) {
      double step = longestStep(points, 1 / temperature - beta);
      beta += step;
      points = resampled(points, weights(points, step));
      mutate(points, beta, SWEEPS_PER_STAGE);
    }
    mutate(points, beta, LAST_SWEEPS);
    for (int i = points.size() - 1; i > 0; i--) {
      Collections.swap(points, i, random.nextInt(i + 1));
    }
    return points;
  }

  private Candidate at(double[] shares) {
    for (double share : shares) {
      if (share < 0 || share > 1) {
        return new Candidate(shares, Double.POSITIVE_INFINITY);
      }
    }
    return new Candidate(shares, cost.applyAsDouble(shares));
  }

  private static double longestStep(List<Candidate> points, double remaining) {
    double wanted = SURVIVING * points.stream().filter(Candidate::isPossible).count();
    if (effective(weights(points, remaining)) >= wanted) {
      return remaining;
    }
    double low = remaining * 1e-100;
    double high = remaining;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(low * high);
      if (effective(weights(points, middle)) >= wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static double[] weights(List<Candidate> points, double step) {
    double least = Collections.min(points, Candidate.BY_COST).cost();
    return points.stream()
        .mapToDouble(p -> StrictMath.exp(step * (least - p.cost()) / 2))
        .toArray();
  }

  private static double effective(double[] weights) {
    return Dense.sum(weights) * Dense.sum(weights) / Dense.dot(weights, weights);
  }

  /** Systematic resampling, in which each point gets its due to within one copy. */
  private List<Candidate> resampled(List<Candidate> points, double[] weights) {
    double spacing = Dense.sum(weights) / points.size();
    double due = spacing * (1 - random.nextDouble());
    List<Candidate> drawn = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      for (due -= weights[i]; due <= 0; due += spacing) {
        drawn.add(points.get(i));
      }
    }
    return drawn;
  }

  /** Strides of several lengths suit both a straight valley and a bent one. */
  private void mutate(List<Candidate> points, double beta, int sweeps) {
    double longest = 2.4 / Math.sqrt(2.0 * dimensions);
    for (int move = 0; move < sweeps * points.size(); move++) {
      Candidate from = points.get(move % points.size());
      double[] one = points.get(random.nextInt(points.size())).shares();
      double[] other = points.get(random.nextInt(points.size())).shares();
      double stride = longest / (1 << random.nextInt(3));
      double[] shares = from.shares().clone();
      for (int i = 0; i < dimensions; i++) {
        shares[i] += stride * (one[i] - other[i]) + JITTER * (random.nextDouble() - 0.5);
      }
      Candidate to = at(shares);
      if (random.nextDouble() < StrictMath.exp(beta * (from.cost() - to.cost()) / 2)) {
        points.set(move % points.size(), to);
      }
    }
  }
}
