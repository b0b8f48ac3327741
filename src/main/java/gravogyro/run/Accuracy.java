package gravogyro.run;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import java.util.ArrayList;
import java.util.List;

/** Judges a run by its worst step, and names what would make it more accurate. */
public final class Accuracy {
  private static final double CONSERVATION_ERROR = 5e-3;
  private static final double VIRIAL_ERROR = 1e-2;

  /** Below this order, the background misses some of the field stars' rotation. */
  private static final int SUFFICIENT_ORDER = 4;

  private Accuracy() {}

  public static List<String> warnings(Summary run, Parameters parameters) {
    List<String> warnings = new ArrayList<>();
    double energy = size(run, "energy_error");
    if (energy > CONSERVATION_ERROR) {
      warnings.add(
          "energy is conserved only to %s; lower time.step, and then raise grid.x"
              .formatted(Decimals.rounded(energy, 2)));
    }
    double momentum = size(run, "angular_momentum_error");
    if (momentum > CONSERVATION_ERROR) {
      warnings.add(
          "Jz is conserved only to %s; %s"
              .formatted(Decimals.rounded(momentum, 2), cureForJz(parameters)));
    }
    double virial = size(run, "virial_error");
    if (virial > VIRIAL_ERROR) {
      warnings.add(
          "2T/|W| misses 1 by up to %s; %s"
              .formatted(Decimals.rounded(virial, 2), cureForVirial(parameters)));
    }
    return warnings;
  }

  private static String cureForJz(Parameters parameters) {
    boolean selfConsistent = parameters.get(Keys.BACKGROUND).equals("self-consistent");
    return selfConsistent && parameters.get(Keys.LEGENDRE_ORDER) < SUFFICIENT_ORDER
        ? "raise collisions.order to 6, as lower ones miss some of the field stars' rotation"
        : "raise grid.x";
  }

  private static String cureForVirial(Parameters parameters) {
    return Keys.threeIntegrals(parameters)
        ? "the third integral is only approximate in so flat a cluster, and finer grids do not help; model.integrals = 2 has no such error, but a wrong shape"
        : "raise grid.x and grid.y";
  }

  private static double size(Summary run, String error) {
    return Math.abs(run.number(error).orElse(0.0));
  }
}
