package gravogyro.evolution;

import gravogyro.collision.Preconditioner;
import gravogyro.mixing.Secants;
import java.util.List;
import java.util.stream.Stream;

/**
 * What earlier steps pass on to speed up the iteration of the next.
 *
 * @param secants newest first
 */
record SolverHistory(List<Secants> secants, Preconditioner.State matrices) {
  static final SolverHistory NONE = new SolverHistory(List.of(), Preconditioner.State.NONE);

  /** The steps whose secants are kept. */
  static final int MEMORY = 10;

  SolverHistory with(Secants learnt, Preconditioner.State latest) {
    return new SolverHistory(
        Stream.concat(Stream.of(learnt), secants.stream())
            .filter(some -> !some.residuals().isEmpty())
            .limit(MEMORY)
            .toList(),
        latest);
  }
}
