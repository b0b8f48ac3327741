package gravogyro.process;

import gravogyro.collision.Terms;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import java.util.List;
import java.util.Optional;

/**
 * Something that acts on the stars. It declares here all that the solver must know of it, and
 * overrides only what it needs. Averaging, ranks, steps, budgets, the history and checkpoints
 * follow. Methods that take ranks are collective.
 */
public interface ClusterProcess {
  /** Its terms in the Fokker-Planck equation, for a trial state at the end of the step. */
  default Terms terms(Step step, Cluster cluster, Ranks ranks) {
    return Terms.NONE;
  }

  /**
   * The stellar masses that all processes see, given the components' own, and their members over
   * N(0).
   */
  default double[] dynamicalMasses(double[] numbers, double[] masses) {
    return masses;
  }

  /** The budgets that its sources name. Each gets its own columns in the history. */
  default List<String> budgets() {
    return List.of();
  }

  /**
   * The solution of a step with any correction, or else the very same cluster.
   *
   * @param volumes ∫ ψ d³x d³v of each basis function
   */
  default Cluster corrected(Cluster solution, double[] volumes, Ranks ranks) {
    return solution;
  }

  /** What it remembers from step to step, as it is at first. No other process may use the names. */
  default List<Quantity> initialState() {
    return List.of();
  }

  /** Whatever of that has changed in a step. */
  default List<Quantity> stateAfter(Step step, Cluster solution, Ranks ranks) {
    return List.of();
  }

  /** How much a step changed what it needs to change slowly; 1 counts as much as 1 in ln ρ_c. */
  default double change(ClusterState before, ClusterState after) {
    return 0;
  }

  /** The radius that the grids must resolve, over the core radius. The least one counts. */
  default double resolvedShare(ClusterState now) {
    return 1;
  }

  /** Why no step should be taken from a state, if none should. */
  default Optional<Stop> stop(ClusterState now) {
    return Optional.empty();
  }
}
