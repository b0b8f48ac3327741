package gravogyro.run;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.evolution.Trajectory;
import java.util.Optional;

/** The errors of a state that is computed too coarsely, and what to tell the user about them. */
public record Accuracy(boolean initial, double virialError, double energyError, double jzError) {
  /** Beyond this, an initial model's shape is off by a percent or more. */
  private static final double VIRIAL_ERROR = 3e-4;

  private static final double CONSERVATION_ERROR = 5e-3;

  /** Coarse steps and grids spoil the energy too, so they explain no error this much larger. */
  private static final double JZ_ALONE = 10;

  private static final int SUFFICIENT_ORDER = 6;

  /** What is wrong, and which parameter to change; nothing, if the state is accurate. */
  public static Optional<String> warning(Trajectory state, Parameters parameters) {
    Accuracy found =
        new Accuracy(
            state.steps() == 0,
            Math.abs(state.measured("virial_ratio") - 1),
            Math.abs(state.measured("energy_error")),
            Math.abs(state.measured("angular_momentum_error")));
    boolean coarse = found.startsCoarsely() || found.conservationError() > CONSERVATION_ERROR;
    return coarse ? Optional.of(found.explain(parameters)) : Optional.empty();
  }

  String explain(Parameters parameters) {
    boolean selfConsistent = parameters.get(Keys.BACKGROUND).equals("self-consistent");
    int order = parameters.get(Keys.LEGENDRE_ORDER);
    if (startsCoarsely()) {
      return "the grids are coarse for this model, as 2T/|W| misses 1 by "
          + Decimals.rounded(virialError, 2)
          + "; raise grid.rays and grid.y first";
    } else if (jzError > JZ_ALONE * energyError && selfConsistent && order < SUFFICIENT_ORDER) {
      return "Jz is conserved only to %s, as collisions.order = %s misses some of the field stars' rotation; raise it to %s"
          .formatted(Decimals.rounded(jzError, 2), order, SUFFICIENT_ORDER);
    }
    return "energy or Jz is conserved only to "
        + Decimals.rounded(conservationError(), 2)
        + "; lower time.step, or enlarge the grids"
        + (selfConsistent ? " and collisions.order" : "");
  }

  private boolean startsCoarsely() {
    return initial && virialError > VIRIAL_ERROR;
  }

  private double conservationError() {
    return Math.max(energyError, jzError);
  }
}
