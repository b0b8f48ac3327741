package gravogyro.run;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.ModelKeys;
import gravogyro.config.Parameters;
import gravogyro.evolution.SolverState;
import gravogyro.model.InitialCluster;
import gravogyro.observe.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a user should know of an initial model. */
public final class ModelAdvice {
  /** Beyond this, its shape is off by a percent or more. */
  private static final double VIRIAL_ERROR = 3e-4;

  /** Of its half-mass radii and its rotation speed, from the exact model's. */
  private static final double DISTORTION = 0.02;

  /** Ostriker & Peebles's (1973) T_rot/|W| = 0.14, as a share of T_kin. */
  private static final double BAR_SPIN = 0.28;

  /** Polyachenko & Shukhman's (1981) limit for 2 T_radial/T_tangential. */
  private static final double BAR_KAPPA = 1.7;

  private static final String BAR =
      ", enough for a bar, which an axisymmetric model cannot follow; ";

  private ModelAdvice() {}

  /** Nothing for a state that has evolved. */
  public static List<String> warnings(SolverState model, Parameters parameters) {
    List<String> warnings = new ArrayList<>();
    if (model.steps() == 0) {
      model
          .exact()
          .flatMap(exact -> distorted(model, exact, parameters))
          .or(() -> coarse(model, parameters))
          .ifPresent(warnings::add);
      warnings.addAll(bars(model.structure()));
    }
    return warnings;
  }

  /** How fast a model turns, if its user may not know: ω0 means something else at each W0. */
  public static Optional<String> spin(SolverState model, Parameters parameters) {
    boolean found = parameters.find(ModelKeys.ENERGY_SHARE).isPresent();
    if (!found && !Keys.realistic(parameters)) {
      return Optional.empty();
    }
    List<Structure.PerPopulation> each = model.structure().populations();
    String shares =
        each.size() == 1
            ? "%s %% of the kinetic energy".formatted(percent(each.get(0).energyShare()))
            : "%s %% of the first population's kinetic energy and %s %% of the second's"
                .formatted(percent(each.get(0).energyShare()), percent(each.get(1).energyShare()));
    return model
        .exact()
        .map(exact -> Decimals.rounded(exact.omega0(), 4))
        .map(omega0 -> "rotation holds %s, with model.omega0 = %s".formatted(shares, omega0));
  }

  private static Optional<String> coarse(SolverState model, Parameters parameters) {
    boolean hasKink =
        parameters.get(ModelKeys.TRUNCATION) < 1 || ModelKeys.twoPopulations(parameters);
    double error = Math.abs(model.latest().virialRatio() - 1);
    String fault = "2T/|W| misses 1 by " + Decimals.rounded(error, 2);
    return Optional.of(explained(fault, hasKink ? "grid.x" : "grid.rays", parameters))
        .filter(unused -> error > VIRIAL_ERROR);
  }

  private static Optional<String> distorted(
      SolverState model, InitialCluster.Exact exact, Parameters parameters) {
    List<Structure.PerPopulation> each = model.structure().populations();
    double size = 0;
    for (int p = 0; p < each.size(); p++) {
      size = Math.max(size, Math.abs(each.get(p).halfMassRadius() / exact.halfMassRadii()[p] - 1));
    }
    if (exact.overflows() && size > DISTORTION) {
      return Optional.of(
          "the outer population reaches beyond the Jacobi radius and is cut off there, so the radius ratio is %s; a smaller tide.filling or cluster makes room for it"
              .formatted(
                  Decimals.rounded(
                      each.get(1).halfMassRadius() / each.get(0).halfMassRadius(), 3)));
    }
    double share = model.latest().rotationalEnergyFraction();
    double speed =
        exact.energyShare() > 1e-4 ? Math.abs(Math.sqrt(share / exact.energyShare()) - 1) : 0;
    double worst = Math.max(size, speed);
    String fault =
        "%s is off by %s %%"
            .formatted(size > speed ? "a half-mass radius" : "its rotation speed", percent(worst));
    return Optional.of(explained(fault, "grid.x", parameters)).filter(unused -> worst > DISTORTION);
  }

  private static List<String> bars(Structure structure) {
    List<String> warnings = new ArrayList<>();
    List<Structure.PerPopulation> each = structure.populations();
    for (int p = 0; p < each.size(); p++) {
      String whose = each.size() == 1 ? "the model" : "population " + (p + 1);
      Structure.PerPopulation stars = each.get(p);
      if (stars.energyShare() > BAR_SPIN) {
        warnings.add(
            "%s has %s %% of its kinetic energy in rotation%sbelow %s %% it should be stable"
                .formatted(whose, percent(stars.energyShare()), BAR, percent(BAR_SPIN)));
      }
      if (stars.kappa() > BAR_KAPPA) {
        warnings.add(
            "%s has radial orbits with κ = %s%sraise model.anisotropy_radius until κ is below %s"
                .formatted(whose, Decimals.rounded(stars.kappa(), 3), BAR, BAR_KAPPA));
      }
    }
    return warnings;
  }

  private static String explained(String fault, String key, Parameters parameters) {
    if (parameters.find(ModelKeys.ANISOTROPY_RADIUS).isPresent() && ModelKeys.rotates(parameters)) {
      return "the third integral is only approximate in so flat and radial a model, and "
          + fault
          + "; raise model.anisotropy_radius, or lower the spin";
    }
    return "the grids are coarse for this model, as %s; raise %s and %s first"
        .formatted(fault, key, Keys.threeIntegrals(parameters) ? "grid.j" : "grid.y");
  }

  private static String percent(double share) {
    return share < 1e-9 ? "0" : Decimals.rounded(100 * share, 2);
  }
}
