package gravogyro.observe;

import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.Moments;
import gravogyro.orbit.VelocityTable;
import java.util.Collections;
import java.util.List;

/** The moments of several f at one place at a time. An instance is scratch for one thread. */
public final class LocalMoments {
  private final Cluster cluster;
  private final List<VelocityTable> tables;
  private final LocalVelocities velocities;

  public LocalMoments(Cluster cluster, List<VelocityTable> tables) {
    this.cluster = cluster;
    this.tables = tables;
    velocities = cluster.velocities();
  }

  public LocalMoments(Cluster cluster, double[] f) {
    this(cluster, List.of(VelocityTable.of(cluster.basis(), f)));
  }

  /** Those of each f, which beyond the boundary are {@link Moments#NONE}. */
  public List<Moments> at(double axisDistance, double z, double potential) {
    if (cluster.escapeSpeed(potential) == 0) {
      return Collections.nCopies(tables.size(), Moments.NONE);
    }
    velocities.moveTo(axisDistance, Math.abs(z), potential);
    return tables.stream().map(velocities::moments).toList();
  }
}
