package gravogyro.fit.search;

import gravogyro.numerics.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomGenerator;

/**
 * Draws points of the unit cube with the density exp(−cost/2T), by sequential Monte Carlo. They
 * start warm and are cooled in stages. Each stage weights them, resamples them, and moves them by
 * Metropolis steps along the differences between them. So they find narrow and curved valleys, and
 * several at once, from no starting guess.
 */
record SequentialMonteCarlo(
    Function<List<double[]>, double[]> costs, int dimensions, RandomGenerator random) {
  /** A stage cools until the weights leave this share of the points effective. */
  private static final double SURVIVING = 0.5;

  private static final int SWEEPS_PER_STAGE = 8;
  private static final int LAST_SWEEPS = 30;
  private static final int BISECTIONS = 50;
  private static final double JITTER = 1e-6;

  /** The lowest point is sought with so many, which are cooled by this factor. */
  private static final int SEEKERS = 60;

  private static final double QUENCHING = 500;

  /** Points that are uniform in the cube, as at an infinite temperature. */
  List<double[]> uniform(int count) {
    return Stream.generate(
            () -> DoubleStream.generate(random::nextDouble).limit(dimensions).toArray())
        .limit(count)
        .toList();
  }

  /**
   * In random order.
   *
   * @param start points of which at least one has a model; they are repeated to make up the count
   * @param warmth the temperature at which they first spread out
   */
  List<Candidate> draw(List<double[]> start, int count, double warmth, double temperature) {
    List<Candidate> given = at(start);
    List<Candidate> points =
        new ArrayList<>(
            IntStream.range(0, count).mapToObj(i -> given.get(i % given.size())).toList());
    if (Double.isFinite(warmth)) {
      mutate(points, 1 / warmth, LAST_SWEEPS);
    }
    points = cooled(points, 1 / warmth, 1 / temperature);
    mutate(points, 1 / temperature, LAST_SWEEPS);
    for (int i = points.size() - 1; i > 0; i--) {
      Collections.swap(points, i, random.nextInt(i + 1));
    }
    return points;
  }

  /** Goes on from points that were drawn at this temperature, and from the seed. */
  Candidate lowest(List<Candidate> cloud, double temperature, double[] seed) {
    List<Candidate> points = new ArrayList<>(at(List.of(seed)));
    cloud.stream().sorted(Candidate.BY_COST).limit(SEEKERS).forEach(points::add);
    points.addAll(cooled(points, 1 / temperature, QUENCHING / temperature));
    return Collections.min(points, Candidate.BY_COST);
  }

  private List<Candidate> cooled(List<Candidate> start, double firstBeta, double lastBeta) {
    List<Candidate> points = start;
    for (double beta = firstBeta; beta < lastBeta; ) {
      double step = longestStep(points, lastBeta - beta);
      beta += step;
      points = resampled(points, weights(points, step));
      mutate(points, beta, SWEEPS_PER_STAGE);
    }
    return points;
  }

  private List<Candidate> at(List<double[]> choices) {
    double[] found = costs.apply(choices.stream().filter(SequentialMonteCarlo::isInside).toList());
    List<Candidate> points = new ArrayList<>();
    int next = 0;
    for (double[] shares : choices) {
      points.add(
          new Candidate(shares, isInside(shares) ? found[next++] : Double.POSITIVE_INFINITY));
    }
    return points;
  }

  private static boolean isInside(double[] shares) {
    return Arrays.stream(shares).allMatch(share -> share >= 0 && share <= 1);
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

  private void mutate(List<Candidate> points, double beta, int sweeps) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      List<Candidate> offers = at(points.stream().map(from -> proposal(from, points)).toList());
      for (int i = 0; i < offers.size(); i++) {
        double gain = points.get(i).cost() - offers.get(i).cost();
        if (random.nextDouble() < StrictMath.exp(beta * gain / 2)) {
          points.set(i, offers.get(i));
        }
      }
    }
  }

  /** Strides of several lengths suit both a straight valley and a bent one. */
  private double[] proposal(Candidate from, List<Candidate> points) {
    double[] one = points.get(random.nextInt(points.size())).shares();
    double[] other = points.get(random.nextInt(points.size())).shares();
    double stride = 2.4 / Math.sqrt(2.0 * dimensions) / (1 << random.nextInt(3));
    double[] shares = from.shares().clone();
    for (int i = 0; i < dimensions; i++) {
      shares[i] += stride * (one[i] - other[i]) + JITTER * (random.nextDouble() - 0.5);
    }
    return shares;
  }
}
