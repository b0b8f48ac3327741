package gravogyro.process;

import gravogyro.collision.Source;
import gravogyro.collision.Terms;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import gravogyro.tide.Leak;
import gravogyro.tide.Tide;
import java.util.List;

/** The escape of stars from below the boundary, in a tide that has a {@link Leak}. */
public record TidalLeak(Tide tide) implements ClusterProcess {
  private static final String BUDGET = "leak";

  @Override
  public Terms terms(Step step, Cluster cluster, Ranks ranks) {
    return Terms.ofSources(Source.escape(BUDGET, tide.leak(step.first(), cluster).orElseThrow()));
  }

  @Override
  public List<String> budgets() {
    return List.of(BUDGET);
  }
}
