package gravogyro.evolution;

import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * All that the next step depends on: the first state, the latest few, and what the iteration
 * learnt.
 */
public final class Trajectory {
  /** The states kept: enough for the predictor. */
  static final int MEMORY = 5;

  final Epoch first;

  /** Newest first. */
  final List<Epoch> recent;

  final Experience experience;
  private final int steps;
  private final List<Quantity> measurements;

  Trajectory(Epoch first, List<Epoch> recent, Experience experience, int steps) {
    this.first = first;
    this.recent = recent;
    this.experience = experience;
    this.steps = steps;
    measurements = List.copyOf(Measurements.of(this));
  }

  static Trajectory startingAt(Epoch first) {
    return new Trajectory(first, List.of(first), Experience.NONE, 0);
  }

  Trajectory then(Epoch next, Experience learnt) {
    return new Trajectory(
        first,
        Stream.concat(Stream.of(next), recent.stream()).limit(MEMORY).toList(),
        learnt,
        steps + 1);
  }

  /**
   * The same states without the experience, which misleads when the problem has changed abruptly.
   */
  Trajectory forgetful() {
    return new Trajectory(first, recent, Experience.NONE, steps);
  }

  Epoch latest() {
    return recent.get(0);
  }

  /** The sum over the recent states of a quantity times the weights from index {@code from} on. */
  double combine(double[] weights, int from, ToDoubleFunction<Epoch> quantity) {
    double sum = 0;
    for (int i = from; i < weights.length; i++) {
      sum += weights[i] * quantity.applyAsDouble(recent.get(i - from));
    }
    return sum;
  }

  double[] times() {
    return recent.stream().mapToDouble(Epoch::time).toArray();
  }

  /** The times of the recent states, and of a new one. */
  TimeLevels levelsUpTo(double time) {
    return new TimeLevels(
        DoubleStream.concat(DoubleStream.of(time), DoubleStream.of(times())).toArray());
  }

  public int steps() {
    return steps;
  }

  /** The time in units of t0. */
  public double time() {
    return latest().time();
  }

  /** The initial half-mass relaxation time in units of t0. */
  public double relaxationTime() {
    return first.structure().relaxationTime(first.totals().mass());
  }

  public Cluster cluster() {
    return latest().cluster();
  }

  /** The latest state's row of the history. */
  public List<Quantity> measurements() {
    return measurements;
  }

  public double measured(String name) {
    return measurements.stream()
        .filter(quantity -> quantity.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no measurement is called " + name))
        .value();
  }
}
