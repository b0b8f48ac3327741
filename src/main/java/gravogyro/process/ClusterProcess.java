package gravogyro.process;

import gravogyro.collision.Terms;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import java.util.List;

/**
 * Something that acts on the stars. It declares here all that the solver must know of it, and
 * overrides only what it needs. Averaging, ranks, budgets, the history and checkpoints follow.
 * Methods that take ranks are collective.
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
}
