package gravogyro.observe;

import gravogyro.numerics.GaussRule;
import gravogyro.numerics.QuinticTable;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Sites;
import gravogyro.orbit.VelocityTable;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.util.FastMath;

/**
 * The core as observers define it: the radius at which the surface brightness has fallen to half. A
 * black hole's cusp does not count, so that half is of the value at its radius of influence.
 */
public final class VisibleCore {
  private static final GaussRule DEPTHS = GaussRule.of(48);

  private VisibleCore() {}

  /**
   * Of the sphere that has the profile along θ = 54.74°; 0 if nothing shines.
   *
   * @param light each component's luminosity per unit of mass
   */
  public static double radius(Cluster cluster, double[] light) {
    VelocityTable stars = VelocityTable.of(cluster.basis(), cluster.weighted(light));
    Sites sites = new Sites(cluster, List.of(Diagnostics.neutralRay(cluster)));
    QuinticTable density =
        sites
            .tabulate(
                Ranks.alone(),
                Phase.DIAGNOSTICS,
                1,
                (site, velocities, out, at) -> out[at] = velocities.moments(stars).density())
            .get(0);
    double edge = sites.radius(0, sites.count() - 1);
    double core = cluster.potential().grid().coreRadius();
    DoubleUnaryOperator brightness =
        radius -> {
          double scale = StrictMath.hypot(radius, core);
          double range = FastMath.asinh(Math.sqrt(edge * edge - radius * radius) / scale);
          return scale
              * range
              * DEPTHS.integrate(
                  t -> {
                    double r = StrictMath.hypot(radius, scale * StrictMath.sinh(range * t));
                    return StrictMath.cosh(range * t)
                        * density.value(0, sites.numberOfRadius(0, r));
                  });
        };
    double centre = cluster.influenceRadius();
    double half = brightness.applyAsDouble(centre) / 2;
    return half > 0
        ? new BrentSolver(1e-8, 0, 0)
            .solve(200, r -> brightness.applyAsDouble(r) - half, centre, edge)
        : 0;
  }
}
