package gravogyro.evolution;

import gravogyro.collision.MatrixPlan;
import gravogyro.mixing.Secants;
import java.util.List;
import java.util.stream.Stream;

/**
 * What earlier steps pass on to speed up the iteration of the next.
 *
 * @param secants newest first
 */
record SolverHistory(List<Secants> secants, MatrixPlan plan) {
  static final SolverHistory NONE = new SolverHistory(List.of(), MatrixPlan.NONE);

  /** The steps whose secants are kept. */
  static final int MEMORY = 10;

  SolverHistory with(Secants learnt, MatrixPlan latest) {
    return new SolverHistory(
        Stream.concat(Stream.of(learnt), secants.stream())
            .filter(some -> !some.residuals().isEmpty())
            .limit(MEMORY)
            .toList(),
        latest);
  }
}
