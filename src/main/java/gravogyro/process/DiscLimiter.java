package gravogyro.process;

import gravogyro.collision.Terms;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;

/**
 * Keeps heavy stars from settling into a thinner disc than the polynomials in Y can hold. Friction
 * in a rotating cluster drives them towards f ∝ exp(a Y), where a is their mass times the ratio of
 * friction to diffusion along Y. Their diffusion is raised so that a stays below the degree n:
 *
 * <pre>  YY → YY (1 + (a/n)⁴)^¼</pre>
 *
 * The change vanishes as n⁻⁴.
 */
public record DiscLimiter() implements ClusterProcess {
  @Override
  public Terms terms(Step step, Cluster cluster, Ranks ranks) {
    return Terms.ofLimiter(DiscLimiter::excess);
  }

  private static double excess(double steepness, double mass) {
    double square = steepness * mass * steepness * mass;
    return Math.sqrt(Math.sqrt(1 + square * square)) - 1;
  }
}
