package gravogyro.process;

import gravogyro.collision.Source;
import gravogyro.collision.Terms;
import gravogyro.gravity.Ray;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalRate;
import gravogyro.parallel.Ranks;
import gravogyro.tide.DiscCrossing;
import java.util.List;

/**
 * The kicks of many passages through the galaxy's disc. With three integrals, heating is a
 * diffusion in velocity, so they also turn the halo's radial orbits.
 *
 * @param crossing in Myr
 * @param timeUnit t0 in dynamical times
 */
public record DiscShocks(DiscCrossing crossing, double timeUnit) implements ClusterProcess {
  public static final String BUDGET = "shocks";

  @Override
  public Terms terms(Step step, Cluster cluster, Ranks ranks) {
    DiscCrossing dynamical = crossing.inUnitsOf(step.megayears().orElseThrow() / timeUnit);
    LocalRate heating =
        (points, term) -> {
          Ray ray = cluster.rays().get(points.ray());
          for (int point = 0; point < points.size; point++) {
            double radius = ray.radius(points.position[point]);
            double kinetic = ray.circularEnergy(points.position[point]) - points.potential[point];
            points.terms[points.index(point, term)] +=
                timeUnit * dynamical.heating(radius, 2 * Math.max(0, kinetic) / (radius * radius));
          }
        };
    return Terms.ofSources(Source.heating(BUDGET, heating));
  }

  @Override
  public List<String> budgets() {
    return List.of(BUDGET);
  }
}
