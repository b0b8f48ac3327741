package gravogyro.observe;

import gravogyro.orbit.Cluster;
import gravogyro.orbit.Moments;
import gravogyro.orbit.VelocityTable;
import java.util.ArrayList;
import java.util.List;

/**
 * The state at the centre, or at a black hole's radius of influence, of all stars or of one
 * component.
 */
public record Core(double density, double dispersion, double angularVelocity) {
  /** Ω_c is the limit of v_φ/R, taken at this share of the grid's core radius. */
  private static final double OFF_AXIS = 1e-5;

  /** The core of all the stars in some tables together, and then of each table's. */
  static List<Core> of(Cluster cluster, List<VelocityTable> tables) {
    double influence = cluster.influenceRadius();
    double lever = Math.max(influence, OFF_AXIS * cluster.potential().grid().coreRadius());
    LocalMoments local = new LocalMoments(cluster, tables);
    List<Moments> centre = local.at(influence, 0, cluster.potential().central());
    List<Moments> beside = local.at(lever, 0, cluster.potential().central());
    List<Core> cores = new ArrayList<>(List.of(of(sum(centre), sum(beside), lever)));
    for (int c = 0; c < tables.size(); c++) {
      cores.add(of(centre.get(c), beside.get(c), lever));
    }
    return cores;
  }

  private static Core of(Moments centre, Moments beside, double lever) {
    return new Core(centre.density(), centre.dispersion(), beside.rotation() / lever);
  }

  private static Moments sum(List<Moments> each) {
    return each.stream().reduce(Moments.NONE, (sum, one) -> sum.plus(1, one));
  }

  public double radius() {
    return Math.sqrt(9 * dispersion * dispersion / (4 * Math.PI * density));
  }

  /** t_rc in units of t0, for stars of the initial mean mass. */
  public double relaxationTime() {
    return 0.338 * 16 * Math.PI * Math.PI * dispersion * dispersion * dispersion / density;
  }
}
