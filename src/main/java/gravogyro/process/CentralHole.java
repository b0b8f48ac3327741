package gravogyro.process;

import gravogyro.collision.Balance;
import gravogyro.collision.Source;
import gravogyro.collision.Terms;
import gravogyro.collision.capture.LossCone;
import gravogyro.gravity.PointMass;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A black hole that rests at the centre, and captures stars through a {@link LossCone}.
 *
 * @param accreted the share of the captured mass that it gains
 * @param timeUnit t0 in dynamical times
 */
public record CentralHole(double initialMass, double accreted, CaptureRadii radii, double timeUnit)
    implements ClusterProcess {
  /** The name of its budget. */
  public static final String BUDGET = "capture";

  /** The grids follow the cusp down to this share of the radius of influence, at most. */
  private static final double DEPTH = 1e-7;

  /** The change of the logarithm of its mass that counts as much as a unit change of ln ρ_c. */
  private static final double GROWTH = 0.7;

  /** Its mass once it has captured so much. */
  public double mass(double captured) {
    return initialMass + accreted * captured;
  }

  /** The radius at which the grids end, and within which they soften the hole. */
  public double softening(double mass, double influenceRadius) {
    return StrictMath.hypot(DEPTH * influenceRadius, radii.least(mass));
  }

  /**
   * Each cone costs a row of the matrix, so only three are solved: for the least radius, which is
   * that of all remnants, and for the least and greatest of the others. Components between two of
   * them share in both, linearly in the root of the radius, as the rate of capture nearly is.
   */
  @Override
  public Terms terms(Step step, Cluster cluster, Ranks ranks) {
    PointMass hole = cluster.hole();
    double[] own = radii.at(step, hole.mass());
    double[] distinct = Arrays.stream(own).distinct().sorted().toArray();
    double[] solved =
        distinct.length <= 3
            ? distinct
            : new double[] {distinct[0], distinct[1], distinct[distinct.length - 1]};
    Source[] sources = new Source[solved.length];
    for (int i = 0; i < solved.length; i++) {
      LossCone cone =
          new LossCone(2 * hole.mass() * solved[i], 2 * hole.mass() * hole.softening(), timeUnit);
      double[] weights = solved.length == 1 ? new double[0] : shares(own, solved, i);
      sources[i] = Source.capture(BUDGET, cluster.basis().angular(), cone, weights);
    }
    return Terms.ofSources(sources);
  }

  @Override
  public List<String> budgets() {
    return List.of(BUDGET);
  }

  /** A source's effect on the whole cluster, in which the accreted mass stays bound. */
  public Balance.Effect afterAccretion(Balance.Effect source, Cluster cluster) {
    double kept = source.budget().equals(BUDGET) ? accreted * source.mass() : 0;
    return new Balance.Effect(
        source.budget(),
        source.mass(),
        source.energy() - kept * cluster.potential().central(),
        source.angularMomentum(),
        source.heat(),
        source.componentMasses());
  }

  @Override
  public double change(ClusterState before, ClusterState after) {
    return StrictMath.log(after.cluster().hole().mass() / before.cluster().hole().mass()) / GROWTH;
  }

  @Override
  public Optional<Stop> stop(ClusterState now) {
    return now.mass() < now.cluster().hole().mass()
        ? Optional.of(new Stop(true, "the central black hole outweighs the stars at", ""))
        : Optional.empty();
  }

  /** Each component's share in one of the cones that are solved. */
  private static double[] shares(double[] own, double[] solved, int cone) {
    double[] roots = Arrays.stream(solved).map(Math::sqrt).toArray();
    return Arrays.stream(own)
        .map(Math::sqrt)
        .map(
            root -> {
              if (root == roots[cone]) {
                return 1;
              }
              double next = roots[root < roots[cone] ? cone - 1 : cone + 1];
              return Math.max(0, (root - next) / (roots[cone] - next));
            })
        .toArray();
  }
}
