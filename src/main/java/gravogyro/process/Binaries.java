package gravogyro.process;

import gravogyro.collision.Source;
import gravogyro.collision.Terms;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import java.util.List;
import java.util.Optional;

/**
 * Three-body binaries, which heat the cluster and may eject stars.
 *
 * @param strength C_b/(16π² N² lnΛ)
 * @param averaged whether a {@link Thermostat} keeps the core from oscillating
 */
public record Binaries(double strength, boolean averaged, Optional<Ejection> ejection)
    implements ClusterProcess {
  private static final String BUDGET = "binaries";
  private static final String HIGHEST = "highest_intensity";

  @Override
  public Terms terms(Step step, Cluster cluster, Ranks ranks) {
    Thermostat thermostat = new Thermostat(highest(step), step.logDensity(), step.length());
    double massPerHeat = ejection.map(some -> some.massPerHeat(cluster)).orElse(0.0);
    BinaryHeating rates = new BinaryHeating(cluster, strength, thermostat, massPerHeat, ranks);
    Source heating = Source.heating(BUDGET, rates.heating());
    return ejection.isEmpty()
        ? Terms.ofSources(heating)
        : Terms.ofSources(
            heating,
            Source.escape(Ejection.BUDGET, rates.ejection(), Ejection.weights(cluster.masses())));
  }

  @Override
  public List<String> budgets() {
    return ejection.isEmpty() ? List.of(BUDGET) : List.of(BUDGET, Ejection.BUDGET);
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
