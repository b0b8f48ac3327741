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
import gravogyro.stars.Stars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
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
  private static final int STREAMING = 7;

  /**
   * Those columns come for all stars, then for each of two populations, and then the components.
   */
  private static final int COLUMNS = 8;

  private Diagnostics() {}

  /** With all stars as members. */
  public static Structure measure(Cluster cluster, Ranks ranks) {
    return measure(cluster, Double.POSITIVE_INFINITY, 1, ranks);
  }

  /**
   * The radii that hold shares of the mass are those of the members, the stars within a radius.
   *
   * @param populations how many take turns among the components
   */
  public static Structure measure(Cluster cluster, double members, int populations, Ranks ranks) {
    List<VelocityTable> tables =
        VelocityTable.of(cluster.basis(), cluster.f(), Phase.DIAGNOSTICS, ranks);
    List<MassProfile> profiles = profiles(cluster, tables, populations, ranks);
    MassProfile neutral = profiles.get(profiles.size() - 1);
    Sphere sphere = new Sphere(profiles, cluster.basis().latitudes().weights());
    Ray equator = cluster.equator();
    double equatorial = equator.radius(equator.turningPoint(cluster.grid().boundary()));
    double outer = Math.max(equatorial, profiles.get(profiles.size() - 2).edge());
    double half = sphere.mean(ray -> ray.inside(MASS, members)) / 2;
    double neutralMass = neutral.inside(MASS, members);
    double halfMassRadius = halfMassRadius(sphere, 0, members, outer);
    List<Structure.PerPopulation> each = new ArrayList<>();
    for (int p = 0; p < populations; p++) {
      int at = populations == 1 ? 0 : (1 + p) * COLUMNS;
      double own = at == 0 ? halfMassRadius : halfMassRadius(sphere, at, members, outer);
      each.add(population(sphere, at, members, own, halfMassRadius));
    }
    List<Core> cores = Core.of(cluster, tables);
    List<Structure.PerComponent> components = new ArrayList<>();
    for (int c = 0; c < cluster.components(); c++) {
      int column = firstComponent(populations) + c;
      components.add(
          new Structure.PerComponent(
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
        List.copyOf(components),
        kappa(sphere, 0),
        dispersion(sphere, halfMassRadius),
        List.copyOf(each));
  }

  private static int firstComponent(int populations) {
    return (populations == 1 ? 1 : 1 + populations) * COLUMNS;
  }

  /** Of the stars whose columns start at {@code at}; 0 if there are none. */
  private static double halfMassRadius(Sphere sphere, int at, double members, double outer) {
    double half = sphere.mean(ray -> ray.inside(at + MASS, members)) / 2;
    MassProfile neutral = sphere.profiles.get(sphere.profiles.size() - 1);
    double guess = neutral.radiusHolding(at + MASS, neutral.inside(at + MASS, members) / 2);
    UnivariateFunction excess = r -> sphere.mean(ray -> ray.inside(at + MASS, r)) - half;
    return half > 0 && guess > 0 && guess < outer && excess.value(outer) > 0
        ? new BrentSolver(1e-12, 0).solve(200, excess, 0, outer, guess)
        : Math.max(0, guess);
  }

  private static Structure.PerPopulation population(
      Sphere sphere, int at, double members, double halfMassRadius, double commonRadius) {
    double inShell = sphere.mean(ray -> ray.inShell(at + MASS, commonRadius));
    double kinetic = sphere.mean(ray -> ray.total(at + KINETIC));
    return new Structure.PerPopulation(
        halfMassRadius,
        sphere.mean(ray -> ray.inside(at + MOMENTUM, members)),
        kinetic > 0 ? sphere.mean(ray -> ray.total(at + ROTATIONAL)) / kinetic : 0,
        inShell > 0 ? sphere.mean(ray -> ray.inShell(at + STREAMING, commonRadius)) / inShell : 0,
        kappa(sphere, at));
  }

  private static double kappa(Sphere sphere, int at) {
    double radial = sphere.mean(ray -> ray.total(at + RADIAL));
    double tangential = 2 * sphere.mean(ray -> ray.total(at + KINETIC)) - radial;
    return tangential > 0 ? 2 * radial / tangential : 0;
  }

  /** In one dimension, over the sphere of a radius. */
  private static double dispersion(Sphere sphere, double radius) {
    double pressure =
        sphere.mean(ray -> ray.inShell(RADIAL, radius) + ray.inShell(TANGENTIAL, radius));
    double mass = sphere.mean(ray -> ray.inShell(MASS, radius));
    return pressure > 0 && mass > 0 ? Math.sqrt(pressure / (3 * mass)) : 0;
  }

  /** The profiles along the rays of the orbit averages, and last along the ray where P₂ = 0. */
  private static List<MassProfile> profiles(
      Cluster cluster, List<VelocityTable> tables, int populations, Ranks ranks) {
    List<Ray> rays = new ArrayList<>(cluster.rays());
    rays.add(neutralRay(cluster));
    Sites sites = new Sites(cluster, rays);
    int first = firstComponent(populations);
    int columns = first + cluster.components();
    List<QuinticTable> shells =
        sites.tabulate(
            ranks,
            Phase.DIAGNOSTICS,
            columns,
            (site, velocities, out, at) -> {
              double volume = 4 * Math.PI * site.radius() * site.radius() * site.spacing();
              Moments all = Moments.NONE;
              Moments[] each = {Moments.NONE, Moments.NONE};
              for (int c = 0; c < tables.size(); c++) {
                Moments own = velocities.moments(tables.get(c));
                out[at + first + c] = volume * own.density();
                all = all.plus(volume, own);
                int p = Stars.populationIndex(c, populations);
                each[p] = each[p].plus(volume, own);
              }
              store(all, site, velocities.escapeSpeed(), out, at);
              for (int p = 1; p * COLUMNS < first; p++) {
                store(each[p - 1], site, velocities.escapeSpeed(), out, at + p * COLUMNS);
              }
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

  private static void store(
      Moments stars, Sites.Site site, double escapeSpeed, double[] out, int at) {
    // Where f is only discretisation error, its mean velocity can be anything.
    double rotation = Math.min(Math.abs(stars.rotation()), escapeSpeed);
    out[at + MASS] = stars.density();
    out[at + STREAMING] = stars.momentum();
    out[at + MOMENTUM] = stars.momentum() * site.axisDistance();
    out[at + KINETIC] = stars.squareSpeed() / 2;
    out[at + AZIMUTHAL] = flattening(stars, site) / 2;
    out[at + RADIAL] = stars.squareMeridional(1, 0);
    out[at + TANGENTIAL] =
        stars.squareSpeed() - out[at + RADIAL] - stars.density() * rotation * rotation;
    out[at + ROTATIONAL] = stars.density() * rotation * rotation / 2;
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
        .read(cluster.potential())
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
