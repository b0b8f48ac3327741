package gravogyro.observe;

import gravogyro.gravity.Ray;
import gravogyro.gravity.RayFan;
import gravogyro.numerics.QuinticTable;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Moments;
import gravogyro.orbit.Sites;
import gravogyro.orbit.VelocityTable;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Measures a cluster's {@link Structure} from the moments of f along rays. */
public final class Diagnostics {
  @SuppressWarnings("MutablePublicArray") // Read only.
  public static final double[] LAGRANGE_FRACTIONS = {
    0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.75, 0.9
  };

  private static final int MASS = 0;
  private static final int KINETIC = 1;
  private static final int AZIMUTHAL = 2;
  private static final int ROTATIONAL = 3;
  private static final int MOMENTUM = 4;
  private static final int RADIAL = 5;
  private static final int TANGENTIAL = 6;
  private static final int COMPONENT_MASS = 7;

  private Diagnostics() {}

  /** With all stars as members. */
  public static Structure measure(Cluster cluster, Ranks ranks) {
    return measure(cluster, Double.POSITIVE_INFINITY, ranks);
  }

  /** The radii that hold shares of the mass are those of the members, the stars within a radius. */
  public static Structure measure(Cluster cluster, double members, Ranks ranks) {
    List<VelocityTable> tables =
        VelocityTable.of(cluster.basis(), cluster.f(), Phase.DIAGNOSTICS, ranks);
    List<MassProfile> profiles = profiles(cluster, tables, ranks);
    MassProfile neutral = profiles.get(profiles.size() - 1);
    Sphere sphere = new Sphere(profiles, cluster.basis().latitudes().weights());
    Ray equator = cluster.equator();
    double equatorial = equator.radius(equator.turningPoint(cluster.grid().boundary()));
    double outer = Math.max(equatorial, profiles.get(profiles.size() - 2).edge());
    double half = sphere.mean(ray -> ray.inside(MASS, members)) / 2;
    double neutralMass = neutral.inside(MASS, members);
    double guess = neutral.radiusHolding(MASS, neutralMass / 2);
    double halfMassRadius =
        new BrentSolver(1e-12, 0)
            .solve(200, r -> sphere.mean(ray -> ray.inside(MASS, r)) - half, 0, outer, guess);
    List<Core> cores = Core.of(cluster, tables);
    List<Structure.Component> components = new ArrayList<>();
    for (int c = 0; c < cluster.components(); c++) {
      int column = COMPONENT_MASS + c;
      components.add(
          new Structure.Component(
              cores.get(1 + c),
              lagrangeRadii(neutral, column, neutral.inside(column, members)),
              sphere.mean(ray -> ray.outside(column, members))));
    }
    double[] radii = lagrangeRadii(neutral, MASS, neutralMass);
    return new Structure(
        cores.get(0),
        halfMassRadius,
        neutral.edge(),
        equatorial,
        outer,
        sphere.mean(ray -> ray.total(ROTATIONAL)),
        Ellipticity.dynamical(
            sphere.mean(ray -> ray.total(AZIMUTHAL)), sphere.mean(ray -> ray.total(KINETIC))),
        radii,
        Arrays.stream(radii).map(radius -> anisotropy(sphere, radius)).toArray(),
        lagrangeRadii(neutral, MASS, neutralMass / (2 * half)),
        new Structure.Outside(
            members,
            sphere.mean(ray -> ray.outside(MASS, members)),
            sphere.mean(ray -> ray.outside(MOMENTUM, members))),
        List.copyOf(components));
  }

  /** The profiles along the rays of the orbit averages, and last along the ray where P₂ = 0. */
  private static List<MassProfile> profiles(
      Cluster cluster, List<VelocityTable> tables, Ranks ranks) {
    List<Ray> rays = new ArrayList<>(cluster.rays());
    rays.add(neutralRay(cluster));
    Sites sites = new Sites(cluster, rays);
    int columns = COMPONENT_MASS + cluster.components();
    List<QuinticTable> shells =
        sites.tabulate(
            ranks,
            Phase.DIAGNOSTICS,
            columns,
            (site, velocities, out, at) -> {
              double volume = 4 * Math.PI * site.radius() * site.radius() * site.spacing();
              Moments all = Moments.NONE;
              for (int c = 0; c < tables.size(); c++) {
                Moments own = velocities.moments(tables.get(c));
                out[at + COMPONENT_MASS + c] = volume * own.density();
                all = all.plus(volume, own);
              }
              // Where f is only discretisation error, its mean velocity can be anything.
              double rotation = Math.min(Math.abs(all.rotation()), velocities.escapeSpeed());
              out[at + MASS] = all.density();
              out[at + MOMENTUM] = all.momentum() * site.axisDistance();
              out[at + KINETIC] = all.squareSpeed() / 2;
              out[at + AZIMUTHAL] = flattening(all, site) / 2;
              out[at + RADIAL] = all.squareMeridional(1, 0);
              out[at + TANGENTIAL] =
                  all.squareSpeed() - out[at + RADIAL] - all.density() * rotation * rotation;
              out[at + ROTATIONAL] = all.density() * rotation * rotation / 2;
            });
    MassProfile[] profiles = new MassProfile[rays.size()];
    ranks.locally(
        Phase.DIAGNOSTICS,
        profiles.length,
        (from, to) -> {
          for (int ray = from; ray < to; ray++) {
            profiles[ray] = new MassProfile(sites, ray, shells.get(ray), columns);
          }
        });
    return List.of(profiles);
  }

  /** ∫ f (v² − 2v_z²), which sets the shape. Without a third integral it is ∫ f v_φ². */
  private static double flattening(Moments all, Sites.Site site) {
    double square = site.radius() * site.radius();
    double cosine = site.z() * site.z() - site.axisDistance() * site.axisDistance();
    double tilted = all.radialExcess() * cosine - 4 * all.shear() * site.z() * site.axisDistance();
    return all.squareAzimuthal() - (square > 0 ? tilted / square : 0);
  }

  /** β = 1 − (σ_θ² + σ_φ²)/(2σ_r²) over the sphere of a radius. */
  private static double anisotropy(Sphere sphere, double radius) {
    double radial = sphere.mean(ray -> ray.inShell(RADIAL, radius));
    return radial > 0 ? 1 - sphere.mean(ray -> ray.inShell(TANGENTIAL, radius)) / (2 * radial) : 0;
  }

  /** The ray where P₂ = 0. */
  static Ray neutralRay(Cluster cluster) {
    return new RayFan(cluster.potential().grid(), Math.sqrt(1.0 / 3))
        .read(cluster.potential().values())
        .get(0);
  }

  /** The profiles along the rays, with the weights of their latitudes. */
  private record Sphere(List<MassProfile> profiles, double[] weights) {
    double mean(ToDoubleFunction<MassProfile> amount) {
      double sum = 0;
      for (int ray = 0; ray < weights.length; ray++) {
        sum += weights[ray] * amount.applyAsDouble(profiles.get(ray));
      }
      return sum;
    }
  }

  private static double[] lagrangeRadii(MassProfile profile, int column, double mass) {
    return Arrays.stream(LAGRANGE_FRACTIONS)
        .map(share -> profile.radiusHolding(column, share * mass))
        .toArray();
  }
}
