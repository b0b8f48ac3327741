package gravogyro.evolution;

import gravogyro.model.InitialCluster;
import gravogyro.observe.Structure;
import gravogyro.orbit.Cluster;
import gravogyro.tide.JacobiSphere;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * All that the next step depends on: the first state, the latest few, and what the iteration
 * learnt.
 *
 * @param recent newest first
 * @param exact the model that this state stands for, if it has just been made from one
 */
public record SolverState(
    Setup setup,
    Epoch first,
    List<Epoch> recent,
    SolverHistory solverHistory,
    int steps,
    Optional<InitialCluster.Exact> exact) {
  /** The states kept: enough for the predictor. */
  public static final int MEMORY = 5;

  public SolverState(
      Setup setup, Epoch first, List<Epoch> recent, SolverHistory solverHistory, int steps) {
    this(setup, first, recent, solverHistory, steps, Optional.empty());
  }

  public static SolverState startingAt(Setup setup, Epoch first) {
    return new SolverState(setup, first, List.of(first), SolverHistory.NONE, 0);
  }

  public SolverState madeFrom(Optional<InitialCluster.Exact> model) {
    return new SolverState(setup, first, recent, solverHistory, steps, model);
  }

  public Structure structure() {
    return latest().structure();
  }

  public SolverState then(Epoch next, SolverHistory learnt) {
    List<Epoch> kept = Stream.concat(Stream.of(next), recent.stream()).limit(MEMORY).toList();
    return new SolverState(setup, first, kept, learnt, steps + 1);
  }

  /**
   * The same states without what the iteration learnt, which misleads when the problem has changed
   * abruptly.
   */
  public SolverState withoutSolverHistory() {
    return new SolverState(setup, first, recent, SolverHistory.NONE, steps);
  }

  public Epoch latest() {
    return recent.get(0);
  }

  /** The sum over the recent states of a quantity times the weights from index {@code from} on. */
  public double combine(double[] weights, int from, ToDoubleFunction<Epoch> quantity) {
    double sum = 0;
    for (int i = from; i < weights.length; i++) {
      sum += weights[i] * quantity.applyAsDouble(recent.get(i - from));
    }
    return sum;
  }

  public double[] times() {
    return recent.stream().mapToDouble(Epoch::time).toArray();
  }

  /** The times of the recent states, and of a new one. */
  public TimeLevels levelsUpTo(double time) {
    return new TimeLevels(
        DoubleStream.concat(DoubleStream.of(time), DoubleStream.of(times())).toArray());
  }

  /** What holds the members at one of this cluster's epochs, if escapers linger. */
  public Optional<JacobiSphere> lobe(Epoch epoch) {
    return setup.tide().sphere(first.cluster(), epoch.cluster(), epoch.time());
  }

  /** Nothing, unless the set-up gives the cluster's mass and size. */
  public Optional<PhysicalUnits> units() {
    double jacobiRadius = setup.tide().initialJacobiRadius(first.cluster());
    return setup
        .size()
        .scale(first.structure(), jacobiRadius)
        .map(
            scale ->
                new PhysicalUnits(
                    scale,
                    scale.megayears() * setup.size().timeUnit().orElseThrow(),
                    scale.solarMasses() / setup.stars().meanMass()));
  }

  /**
   * M/|dM/dt| over the latest step, in crossing times √(8 r_h³/GM). Infinite at the start, or if
   * the number of stars is not known.
   */
  public double crossingsToLoseAll() {
    if (steps == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double radius = latest().structure().halfMassRadius();
    double crossing = Math.sqrt(8 * radius * radius * radius / latest().mass());
    double timeUnit = setup.size().timeUnit().orElse(Double.POSITIVE_INFINITY);
    return latest().lifetimeSince(recent.get(1)) * timeUnit / crossing;
  }

  /** The time in units of t0. */
  public double time() {
    return latest().time();
  }

  /** The initial half-mass relaxation time in units of t0. */
  public double relaxationTime() {
    return first.structure().relaxationTime(first.mass());
  }

  /** The time in initial half-mass relaxation times. */
  public double timeTrh() {
    return time() / relaxationTime();
  }

  /** (now + lost − heating)/initial − 1. */
  public double energyError() {
    return latest().conservedEnergy() / first.totals().energy() - 1;
  }

  public Cluster cluster() {
    return latest().cluster();
  }
}
