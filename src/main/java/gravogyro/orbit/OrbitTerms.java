package gravogyro.orbit;

import java.util.BitSet;
import java.util.List;

/**
 * All that is averaged over orbits.
 *
 * @param coefficients the motion is the last of them
 * @param heats marks the rates that heat all stars alike
 */
public record OrbitTerms(
    Motion motion, List<LocalTerms> coefficients, List<LocalRate> rates, BitSet heats) {
  /** The coefficients with one thread's own scratch. */
  public List<LocalTerms> forWorker() {
    return coefficients.stream().map(LocalTerms::forWorker).toList();
  }
}
