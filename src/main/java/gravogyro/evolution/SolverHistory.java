package gravogyro.evolution;

import gravogyro.mixing.Secants;
import java.util.List;
import java.util.stream.Stream;

/**
 * What earlier steps pass on to speed up the iteration of the next.
 *
 * @param secants newest first
 */
public record SolverHistory(List<Secants> secants) {
  public static final SolverHistory NONE = new SolverHistory(List.of());

  /** The steps whose secants are kept. */
  public static final int MEMORY = 5;

  public SolverHistory with(Secants learnt) {
    return new SolverHistory(
        Stream.concat(Stream.of(learnt), secants.stream())
            .filter(some -> !some.residuals().isEmpty())
            .limit(MEMORY)
            .toList());
  }
}
