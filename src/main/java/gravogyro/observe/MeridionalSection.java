package gravogyro.observe;

import gravogyro.orbit.Cluster;
import gravogyro.orbit.LegendreTable;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.Moments;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Stars anywhere in the (ρ,z) plane, straight from f. An instance is scratch for one thread. */
public final class MeridionalSection {
  private final Cluster cluster;
  private final LegendreTable stars;
  private final LocalVelocities velocities;

  private MeridionalSection(Cluster cluster, double[] f) {
    this.cluster = cluster;
    stars = LegendreTable.of(cluster.basis(), f);
    velocities = new LocalVelocities(cluster);
  }

  public static MeridionalSection of(Cluster cluster) {
    return new MeridionalSection(cluster, cluster.total());
  }

  public static MeridionalSection ofComponent(Cluster cluster, int component) {
    return new MeridionalSection(cluster, cluster.f()[component]);
  }

  /** Of the components that a test picks. */
  public static MeridionalSection ofSome(Cluster cluster, IntPredicate picked) {
    double[][] f =
        IntStream.range(0, cluster.components())
            .filter(picked)
            .mapToObj(c -> cluster.f()[c])
            .toArray(double[][]::new);
    return of(cluster.with(f));
  }

  public Moments at(double rho, double z) {
    double potential = Math.max(cluster.potential().at(rho, z), cluster.potential().central());
    if (cluster.escapeSpeed(potential) == 0) {
      return Moments.NONE;
    }
    velocities.moveTo(Math.abs(rho), potential);
    return velocities.moments(stars);
  }

  /** The mean v_φ on the equator. */
  public double rotation(double radius) {
    return at(radius, 0).rotation();
  }

  /**
   * e = 1 − b/a of the isodensity surface that meets the equator at a and the axis at b. It is NaN
   * outside the cluster, and where the surface is a torus.
   */
  public double ellipticity(double a) {
    double level = at(a, 0).density();
    UnivariateFunction excess = b -> at(0, b).density() - level;
    if (!(level > 0 && excess.value(0) > 0)) {
      return Double.NaN;
    }
    double beyond = a;
    while (excess.value(beyond) > 0) {
      beyond *= 2;
    }
    return 1 - new BrentSolver(1e-10, 0, 0).solve(500, excess, 0, beyond) / a;
  }
}
