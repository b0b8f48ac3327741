package gravogyro.process;

import gravogyro.collision.Background;
import gravogyro.collision.Terms;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;

/** Two-body relaxation. A larger lnΛ acts like that many more field stars. */
public record Relaxation(Background background, CoulombLogarithm logarithm)
    implements ClusterProcess {
  @Override
  public Terms terms(Step step, Cluster cluster, Ranks ranks) {
    double factor = logarithm.relative(step.logSurvivors());
    return Terms.ofScattering(background.in(factor == 1 ? cluster : cluster.times(factor), ranks));
  }
}
