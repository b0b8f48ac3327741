package gravogyro.process;

import gravogyro.collision.Source;
import gravogyro.collision.Terms;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import java.util.List;

/**
 * Three-body binaries, which heat the cluster.
 *
 * @param strength C_b/(16π² N² lnΛ)
 * @param averaged whether a {@link Thermostat} keeps the core from oscillating
 */
public record Binaries(double strength, boolean averaged) implements ClusterProcess {
  private static final String BUDGET = "binaries";
  private static final String HIGHEST = "highest_intensity";

  @Override
  public Terms terms(Step step, Cluster cluster, Ranks ranks) {
    Thermostat thermostat = new Thermostat(highest(step), step.logDensity(), step.length());
    return Terms.ofSources(
        Source.heating(BUDGET, new BinaryHeating(cluster, strength, thermostat, ranks)));
  }

  @Override
  public List<String> budgets() {
    return List.of(BUDGET);
  }

  @Override
  public List<Quantity> initialState() {
    return state(0);
  }

  @Override
  public List<Quantity> stateAfter(Step step, Cluster solution, Ranks ranks) {
    double intensity =
        averaged ? strength * BinaryHeating.intensityPerStrength(solution, ranks) : 0;
    return state(Math.max(highest(step), intensity));
  }

  private static double highest(Step step) {
    return Quantity.require(step.state(), HIGHEST).value();
  }

  private static List<Quantity> state(double highest) {
    return List.of(Quantity.scalar(HIGHEST, "1", "of the heating so far", highest));
  }
}
