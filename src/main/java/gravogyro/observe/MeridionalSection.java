package gravogyro.observe;

import gravogyro.orbit.Cluster;
import gravogyro.orbit.Moments;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Stars anywhere in the (ρ,z) plane, straight from f. An instance is scratch for one thread. */
public final class MeridionalSection {
  private final Cluster cluster;
  private final LocalMoments stars;

  private MeridionalSection(Cluster cluster) {
    this.cluster = cluster;
    stars = new LocalMoments(cluster, cluster.total());
  }

  public static MeridionalSection of(Cluster cluster) {
    return new MeridionalSection(cluster);
  }

  /** Of the components that a test picks. */
  public static MeridionalSection of(Cluster cluster, IntPredicate picked) {
    IntStream components = IntStream.range(0, cluster.components()).filter(picked);
    return of(cluster.with(components.mapToObj(c -> cluster.f()[c]).toArray(double[][]::new)));
  }

  public Moments at(double rho, double z) {
    double potential = Math.max(cluster.potential().at(rho, z), cluster.potential().atNode(0));
    return stars.at(Math.abs(rho), z, potential).get(0);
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
