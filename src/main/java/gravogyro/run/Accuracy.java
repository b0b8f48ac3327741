package gravogyro.run;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Judges a run by its worst step, and names what would make it more accurate. */
public final class Accuracy {
  private static final double CONSERVATION_ERROR = 5e-3;
  private static final double VIRIAL_ERROR = 1e-2;

  /** Below this order, the background misses some of the field stars' rotation. */
  private static final int SUFFICIENT_ORDER = 4;

  private Accuracy() {}

  public static List<String> warnings(Summary run, Parameters parameters) {
    return Stream.of(
            beyond(CONSERVATION_ERROR, run, "energy_error")
                .map(
                    "energy is conserved only to %s; lower time.step, and then raise grid.x"
                        ::formatted),
            beyond(CONSERVATION_ERROR, run, "angular_momentum_error")
                .map(size -> "Jz is conserved only to " + size + "; " + cureForJz(parameters)),
            beyond(VIRIAL_ERROR, run, "virial_error")
                .map(size -> "2T/|W| misses 1 by up to " + size + "; " + cureForVirial(parameters)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static String cureForJz(Parameters parameters) {
    return Keys.selfConsistent(parameters) && parameters.get(Keys.LEGENDRE_ORDER) < SUFFICIENT_ORDER
        ? "raise collisions.order to 6, as lower ones miss some of the field stars' rotation"
        : "raise grid.x";
  }

  private static String cureForVirial(Parameters parameters) {
    return Keys.threeIntegrals(parameters)
        ? "the third integral is only approximate in so flat a cluster, and finer grids do not help; model.integrals = 2 has no such error, but a wrong shape"
        : "raise grid.x and grid.y";
  }

  /** The size of an error, as text, if it exceeds the limit. */
  private static Optional<String> beyond(double limit, Summary run, String error) {
    return run.number(error).map(Math::abs).filter(x -> x > limit).map(x -> Decimals.rounded(x, 2));
  }
}
