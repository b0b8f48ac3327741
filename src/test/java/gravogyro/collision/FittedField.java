package gravogyro.collision;

import gravogyro.fixture.Maxwellian;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.Sites;
import gravogyro.orbit.VelocityTable;
import java.util.Arrays;

/** The Maxwellian background fitted at any place, rather than interpolated between sites. */
public final class FittedField {
  private final int components;
  private final LocalVelocities velocities;
  private final MaxwellianFit fit;

  public FittedField(Cluster cluster) {
    components = cluster.components();
    velocities = cluster.velocities();
    fit = new MaxwellianFit(cluster, VelocityTable.of(cluster));
  }

  /** Each component's Maxwellian at a place inside the boundary. */
  public Maxwellian[] at(double rho, double z, double potential) {
    velocities.moveTo(rho, 0, potential);
    int columns = MaxwellianFit.COLUMNS;
    double[] out = new double[columns * components];
    fit.measure(new Sites.Site(Math.hypot(rho, z), rho, z, 1), velocities, out, 0);
    double escape = velocities.escapeSpeed();
    Maxwellian[] fields = new Maxwellian[components];
    Arrays.setAll(
        fields,
        b ->
            new Maxwellian(
                out[columns * b] * Math.pow(escape, 5),
                escape / out[columns * b + 1],
                escape * out[columns * b + 2]));
    return fields;
  }
}
