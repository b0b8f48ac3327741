package gravogyro.evolution;

import gravogyro.numerics.Dense;
import gravogyro.orbit.Cluster;
import gravogyro.process.Discreteness;
import gravogyro.stars.Kind;

/**
 * Ends a run whose grids have lost hold of a component. Black holes can be too few to show in the
 * budgets, yet they drive the core: the run would go on to a wrong age of bounce, or to a collapse
 * or a disruption that no real cluster has.
 */
final class LostComponents {
  /** Of a component's mass, filled or not. Grids that resolve it leave hundredths at most. */
  private static final double NEGATIVE = 0.1;

  /** A component with a smaller share of the cluster's mass is being born or dying out. */
  private static final double TRACE = 1e-4;

  private LostComponents() {}

  static void check(Trajectory past) {
    if (!past.setup.stars().evolve()) {
      return;
    }

    double[] numbers = past.latest().numbers();
    boolean capped = past.setup.processes().stream().anyMatch(Discreteness.class::isInstance);
    double stars = past.units().orElseThrow().stars();
    for (int c = 0; c < numbers.length; c++) {
      Kind kind = past.setup.stars().kind(past.latest().population().present()[c]);
      checkSign(past, c, kind);
      // What ejection leaves of the last black hole acts like lighter stars, and is only noise.
      if (kind == Kind.BLACK_HOLE && !(capped && stars * numbers[c] < 1)) {
        checkSpeeds(past, c, kind);
      }
    }
  }

  private static void checkSign(Trajectory past, int c, Kind kind) {
    Epoch now = past.latest();
    double mass = Dense.sum(now.stars()[c]);
    double negative =
        Math.max(now.integrals().negativeMasses()[c], now.integrals().filledMasses()[c]);
    if (mass > TRACE * now.mass() && negative > NEGATIVE * mass) {
      String angular = past.setup.resolution().hasThirdIntegral() ? "grid.j" : "grid.y";
      long percent = Math.round(100 * negative / mass);
      throw failure(
          past, kind, percent + " % of a component has a negative f; raise grid.x and " + angular);
    }
  }

  /** Stars that are slower than one speed's share of the escape speed fall between the speeds. */
  private static void checkSpeeds(Trajectory past, int c, Kind kind) {
    Cluster cluster = past.cluster();
    double share =
        cluster.escapeSpeed(cluster.potential().central()) / cluster.basis().speeds().size();
    double dispersion = past.latest().structure().components().get(c).core().dispersion();
    if (dispersion > 0 && dispersion < share) {
      throw failure(past, kind, "they have grown too cold; double grid.speeds");
    }
  }

  private static StepFailure failure(Trajectory past, Kind kind, String cause) {
    String event = "the grids cannot hold the " + kind.plural() + " at";
    return StepFailure.of(past, false, event, ", where " + cause);
  }
}
