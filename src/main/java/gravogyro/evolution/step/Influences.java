package gravogyro.evolution.step;

import gravogyro.collision.Terms;
import gravogyro.evolution.Epoch;
import gravogyro.evolution.PhysicalUnits;
import gravogyro.evolution.SolverState;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import gravogyro.process.ClusterProcess;
import gravogyro.process.Step;
import gravogyro.stars.Population;
import gravogyro.tide.JacobiSphere;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that acts on the stars during one step, besides their own potential.
 *
 * @param masses the stellar masses that the processes see
 */
record Influences(Step step, double[] masses, List<ClusterProcess> processes) {
  /** Nothing: the cluster only settles into equilibrium. */
  static Influences none(SolverState past, double time) {
    return new Influences(
        step(past, time, past.latest().population()), past.cluster().masses(), List.of());
  }

  /** The processes, and the ageing of the stars, up to a time. */
  static Influences during(SolverState past, double time, List<ClusterProcess> processes) {
    Population population =
        past.units().map(units -> aged(past, time, units)).orElse(past.latest().population());
    Epoch latest = past.latest();
    double[][] members = Quantity.split(latest.componentMasses(), latest.cluster().components());
    double[] numbers =
        Arrays.stream(population.inherit(latest.population(), members))
            .mapToDouble(one -> one[0])
            .toArray();
    Dense.divide(numbers, population.presentMasses());
    double[] masses = past.setup().dynamicalMasses(numbers, population.presentMasses());
    return new Influences(step(past, time, population), masses, processes);
  }

  /** What the stars have become at the end of the step. */
  Population population() {
    return step.population();
  }

  /** The cluster with the stellar masses that the processes see. */
  Cluster dynamical(Cluster cluster) {
    return cluster.withMasses(masses);
  }

  /** Collective. */
  Terms terms(Cluster cluster, Ranks ranks) {
    Terms terms = Terms.NONE;
    for (ClusterProcess process : processes) {
      terms = terms.and(process.terms(step, cluster, ranks));
    }
    return terms;
  }

  /** What the processes remember after the step. Collective. */
  Map<String, Quantity> stateAfter(Cluster solution, Ranks ranks) {
    Map<String, Quantity> state = new TreeMap<>(step.state());
    for (ClusterProcess process : processes) {
      process
          .stateAfter(step, dynamical(solution), ranks)
          .forEach(one -> state.put(one.name(), one));
    }
    return state;
  }

  private static Step step(SolverState past, double time, Population population) {
    double[] ahead = past.levelsUpTo(time).extrapolation(2);
    Epoch latest = past.latest();
    return new Step(
        time,
        time - latest.time(),
        past.first().cluster(),
        population,
        past.combine(ahead, 0, epoch -> StrictMath.log(Dense.sum(epoch.numbers()))),
        latest.logDensity(),
        latest.state(),
        past.units().map(units -> units.scale().parsecs()));
  }

  private static Population aged(SolverState past, double time, PhysicalUnits units) {
    double[] halfway = past.levelsUpTo((past.time() + time) / 2).extrapolation(1);
    double escape = past.combine(halfway, 0, epoch -> escapeSpeed(past, epoch));
    return past.setup()
        .stars()
        .aged(
            past.latest().population(),
            time * units.megayears(),
            escape * units.scale().kilometresPerSecond());
  }

  /** From the centre. */
  private static double escapeSpeed(SolverState past, Epoch epoch) {
    Cluster cluster = epoch.cluster();
    double energy =
        past.lobe(epoch).map(JacobiSphere::criticalEnergy).orElse(cluster.grid().boundary());
    return Math.sqrt(2 * Math.max(0, energy - cluster.potential().central()));
  }
}
