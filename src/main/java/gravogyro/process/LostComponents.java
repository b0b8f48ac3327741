package gravogyro.process;

import gravogyro.orbit.Cluster;
import gravogyro.stars.Kind;
import gravogyro.stars.Stars;
import java.util.Optional;

/**
 * Ends a run whose grids have lost hold of a component. Black holes can be too few to show in the
 * budgets, yet they drive the core: the run would go on to a wrong age of bounce, or to a collapse
 * or a disruption that no real cluster has.
 *
 * @param angularKey the key that refines the basis at one energy
 */
public record LostComponents(Stars stars, Optional<Discreteness> cap, String angularKey)
    implements ClusterProcess {
  /** Of a component's mass, filled or not. Grids that resolve it leave hundredths at most. */
  private static final double NEGATIVE = 0.1;

  /** A component with a smaller share of the cluster's mass is being born or dying out. */
  private static final double TRACE = 1e-4;

  @Override
  public Optional<Stop> stop(ClusterState now) {
    for (int c = 0; c < now.cluster().components(); c++) {
      Kind kind = stars.kind(now.population().present()[c]);
      double mass = now.massOnGrid(c);
      if (mass > TRACE * now.mass() && now.undershoot(c) > NEGATIVE * mass) {
        long percent = Math.round(100 * now.undershoot(c) / mass);
        return lost(
            kind, percent + " % of a component has a negative f; raise grid.x and " + angularKey);
      }
      // What ejection leaves of the last black hole acts like lighter stars, and is only noise.
      boolean noise = cap.isPresent() && cap.get().stars() * now.numbers()[c] < 1;
      if (kind == Kind.BLACK_HOLE && !noise && isTooCold(now, c)) {
        return lost(kind, "they have grown too cold; double grid.speeds");
      }
    }
    return Optional.empty();
  }

  /** Stars that are slower than one speed's share of the escape speed fall between the speeds. */
  private static boolean isTooCold(ClusterState now, int c) {
    Cluster cluster = now.cluster();
    double share =
        cluster.escapeSpeed(cluster.potential().central()) * cluster.basis().speeds().slowest();
    double dispersion = now.centralDispersions()[c];
    return dispersion > 0 && dispersion < share;
  }

  private static Optional<Stop> lost(Kind kind, String cause) {
    String event = "the grids cannot hold the " + kind.plural() + " at";
    return Optional.of(new Stop(false, event, ", where " + cause));
  }
}
