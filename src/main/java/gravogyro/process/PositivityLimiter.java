package gravogyro.process;

import gravogyro.orbit.Cluster;
import gravogyro.orbit.positivity.Undershoots;
import gravogyro.parallel.Ranks;

/** Keeps f from going below zero, by filling its {@link Undershoots} after each step. */
public record PositivityLimiter() implements ClusterProcess {
  @Override
  public Cluster corrected(Cluster solution, double[] volumes, Ranks ranks) {
    return Undershoots.fill(solution, volumes, ranks);
  }
}
