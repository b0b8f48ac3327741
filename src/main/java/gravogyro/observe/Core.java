package gravogyro.observe;

import gravogyro.orbit.Cluster;
import gravogyro.orbit.LegendreTable;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.Moments;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The state at the centre, of all stars or of one component. */
public record Core(double density, double dispersion, double angularVelocity) {
  /** Ω_c is the limit of v_φ/R, taken at this share of the grid's core radius. */
  private static final double OFF_AXIS = 1e-5;

  /** The core of all the stars in some tables together, and then of each table's. */
  static List<Core> of(Cluster cluster, List<LegendreTable> tables) {
    double lever = OFF_AXIS * cluster.potential().grid().coreRadius();
    List<Moments> centre = moments(cluster, 0, tables);
    List<Moments> beside = moments(cluster, lever, tables);
    return IntStream.range(0, centre.size())
        .mapToObj(
            i ->
                new Core(
                    centre.get(i).density(),
                    centre.get(i).dispersion(),
                    beside.get(i).rotation() / lever))
        .toList();
  }

  private static List<Moments> moments(
      Cluster cluster, double axisDistance, List<LegendreTable> tables) {
    LocalVelocities velocities = new LocalVelocities(cluster);
    velocities.moveTo(axisDistance, cluster.potential().central());
    List<Moments> moments = new ArrayList<>(tables.stream().map(velocities::moments).toList());
    moments.add(0, moments.stream().reduce(Moments.NONE, (sum, one) -> sum.plus(1, one)));
    return moments;
  }

  public double radius() {
    return Math.sqrt(9 * dispersion * dispersion / (4 * Math.PI * density));
  }

  /** t_rc in units of t0, for stars of the initial mean mass. */
  public double relaxationTime() {
    return 0.338 * 16 * Math.PI * Math.PI * dispersion * dispersion * dispersion / density;
  }
}
