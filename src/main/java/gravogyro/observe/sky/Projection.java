package gravogyro.observe.sky;

import gravogyro.gravity.Axis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;

/** All that is reported of one set of stars, in the model's units: profiles, a map and sizes. */
public final class Projection {
  private static final int PROFILE_RADII = 128;
  private static final int STEPS_ACROSS_PEAK = 64;

  /** An isolated cluster's boundary is too far out for a map, which ends at so many r_h instead. */
  private static final double WIDEST_FIELD = 10;

  /** Further out than this share of the mass, f may be no more than discretisation error. */
  private static final double RESOLVED_MASS = 0.999;

  /**
   * How the cluster is looked at.
   *
   * @param inclination in degrees from face-on
   * @param halfWidth of the map; by default it just holds the cluster
   * @param pixels along a side of the map; odd
   */
  public record Viewpoint(double inclination, OptionalDouble halfWidth, int pixels) {}

  private final Sky sky;
  private final Rings rings;
  private final double[] radii;
  private final List<SkyMoments> major;
  private final List<SkyMoments> minor;
  private final SkyMap map;
  private final Apertures apertures;
  private final double halfMassRadius;
  private final double outskirts;
  private final double influenceRadius;

  public Projection(Census census, double[] f, Viewpoint view) {
    this(census, new Sky(census, f, view.inclination), view);
  }

  private Projection(Census census, Sky sky, Viewpoint view) {
    this.sky = sky;
    influenceRadius = census.cluster().influenceRadius();
    Axis axis = census.radialAxis(PROFILE_RADII);
    radii = axis.radii();
    rings = new Rings(sky, axis);
    major = Arrays.stream(radii).mapToObj(sky::major).toList();
    minor = Arrays.stream(radii).mapToObj(sky::minor).toList();
    double widest = WIDEST_FIELD * census.structure().halfMassRadius();
    double halfWidth = view.halfWidth.orElse(Math.min(census.structure().outerRadius(), widest));
    map = new SkyMap(rings, halfWidth, view.pixels);
    apertures = new Apertures(rings, radii);
    halfMassRadius = apertures.radiusHolding(0.5);
    outskirts = apertures.radiusHolding(RESOLVED_MASS);
  }

  /** The stars with {@code f} first, and then each mass component if there are several. */
  public static List<Projection> withComponents(Census census, double[] f, Viewpoint view) {
    List<double[]> all = new ArrayList<>(List.of(f));
    if (census.cluster().components() > 1) {
      all.addAll(List.of(census.cluster().f()));
    }
    return Sky.ofEach(census, all, view.inclination).parallelStream()
        .map(sky -> new Projection(census, sky, view))
        .toList();
  }

  /** The mean surface density on the ring of one of the {@link #radii}. */
  double aroundRing(int node) {
    return rings.density(node);
  }

  /** At the centre, or at a black hole's radius of influence. */
  public SkyMoments centre() {
    return sky.major(influenceRadius);
  }

  public Sky sky() {
    return sky;
  }

  /** The radii of the profiles, from the centre to beyond the boundary. */
  public double[] radii() {
    return radii.clone();
  }

  public double[] majorAxis(Observable observable) {
    return major.stream().mapToDouble(observable::of).toArray();
  }

  public double[] minorAxis(Observable observable) {
    return minor.stream().mapToDouble(observable::of).toArray();
  }

  public SkyMap map() {
    return map;
  }

  /** The surface density's integral over the whole sky. */
  public double mass() {
    return apertures.mass();
  }

  /** The radius of the circle that holds half the mass. */
  public double halfMassRadius() {
    return halfMassRadius;
  }

  /**
   * Where Σ, averaged around a ring, has fallen to half its value at the centre, or at a black
   * hole's radius of influence; 0 without stars.
   */
  public double coreRadius() {
    double half = centre().density() / 2;
    return half > 0
        ? new BrentSolver(1e-8, 0, 0)
            .solve(200, r -> sky.aroundRing(r) - half, influenceRadius, radii[radii.length - 1])
        : 0;
  }

  /** The radius of the circle that holds all but a thousandth of the mass. */
  public double outskirts() {
    return outskirts;
  }

  /** √(⟨V²⟩/⟨σ²⟩) along the line of sight, inside the half-mass radius. */
  public double rotationOverDispersion() {
    return apertures.inside(halfMassRadius).rotationOverDispersion();
  }

  /** The mean line-of-sight velocity of greatest size on the major axis, inside the outskirts. */
  public double peakRotation() {
    double[] curve = majorAxis(Observable.LOS_VELOCITY);
    int peak = 1;
    for (int node = 2; node + 1 < radii.length && radii[node] < outskirts; node++) {
      peak = Math.abs(curve[node]) > Math.abs(curve[peak]) ? node : peak;
    }
    double inner = radii[peak - 1];
    double step = (radii[peak + 1] - inner) / STEPS_ACROSS_PEAK;
    return IntStream.rangeClosed(0, STEPS_ACROSS_PEAK)
        .mapToDouble(i -> Observable.LOS_VELOCITY.of(sky.major(inner + i * step)))
        .reduce(0, (most, here) -> Math.abs(here) > Math.abs(most) ? here : most);
  }

  /** The ellipticity at each radius; the centre, which has no contour, takes its neighbour's. */
  public double[] ellipticities() {
    return Arrays.stream(radii).map(radius -> ellipticity(Math.max(radius, radii[1]))).toArray();
  }

  /**
   * 1 − b/a of the contour of surface density with the semi-major axis a. It is 0 where there are
   * no stars, and 1 in the hole or on the crest of a torus, where no contour encloses all that is
   * denser.
   */
  public double ellipticity(double semiMajor) {
    double level = sky.major(semiMajor).density();

    boolean denserOutside =
        IntStream.range(0, radii.length)
            .anyMatch(i -> radii[i] > semiMajor && major.get(i).density() > level);
    return level > 0 && denserOutside ? 1 : sky.ellipticity(semiMajor);
  }
}
