package gravogyro.evolution;

import gravogyro.numerics.Dense;
import java.util.Locale;

/**
 * Ends a run whose grids have lost hold of a component. Black holes can be too few to show in the
 * budgets, yet they drive the core: if a step puts much of their f below zero, filled or not, the
 * run would go on to a wrong age of bounce, or to a disruption that no real cluster has.
 */
final class Positivity {
  /** Of a component's mass. Grids that resolve it leave thousandths at most. */
  private static final double NEGATIVE = 0.1;

  /** A component with a smaller share of the cluster's mass is being born or dying out. */
  private static final double TRACE = 1e-4;

  private Positivity() {}

  static void check(Trajectory past) {
    if (!past.setup.stars().evolve()) {
      return;
    }
    Epoch now = past.latest();
    for (int c = 0; c < now.cluster().components(); c++) {
      double mass = Dense.sum(now.stars()[c]);
      double negative = now.integrals().negativeMasses()[c] + now.integrals().filledMasses()[c];
      if (mass > TRACE * now.mass() && negative > NEGATIVE * mass) {
        throw new StepFailure(
            String.format(
                Locale.ROOT,
                "the grids cannot hold the %s at t = %.6g t_rh, where %.0f %% of a component has a"
                    + " negative f; raise grid.x and grid.y",
                past.setup.stars().kind(now.population().present()[c]).plural(),
                past.time() / past.relaxationTime(),
                100 * negative / mass),
            false);
      }
    }
  }
}
