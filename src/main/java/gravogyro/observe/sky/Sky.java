package gravogyro.observe.sky;

import gravogyro.numerics.Dense;
import gravogyro.orbit.Moments;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * One f, seen from far away at an inclination i. The cluster turns about its Z axis; on the sky x =
 * X lies along the major axis, y = Y cos i + Z sin i, and the depth is l = Y sin i − Z cos i. So i
 * = 0 is face-on, and the side x > 0 recedes. Beyond 90° the cluster turns the other way on the
 * sky.
 *
 * <p>The mean velocity is along e_φ, and v_φ is not correlated with v_r or v_θ. So along any
 * direction n, with the components (a, b, c) along r, θ and φ,
 *
 * <pre>  Σ⟨v_n⟩ = ∫ ρ⟨v_φ⟩ c dl        Σ⟨v_n²⟩ = ∫ ρ⟨(a v_r + b v_θ)²⟩ + ρ⟨v_φ²⟩ c² dl</pre>
 *
 * The integrals use the midpoint rule in asinh(l/b), where b is about the distance from the centre.
 * An instance is scratch for one thread.
 */
public final class Sky {
  private static final double LONGEST_STEP = 0.1;
  private static final int FEWEST_STEPS = 48;
  private static final int PLACES_ON_QUARTER_RING = 12;

  private final MomentField field;
  private final double inclination;
  private final double sin;
  private final double cos;
  private final double finestScale;

  /** Projects the stars with the coefficients {@code f}; the inclination is in degrees. */
  public Sky(Census census, double[] f, double inclination) {
    this(MomentField.ofEach(census, List.of(f)).get(0), finestScale(census), inclination);
  }

  /** The same for several f, which is quicker than one by one. */
  static List<Sky> ofEach(Census census, List<double[]> f, double inclination) {
    return MomentField.ofEach(census, f).stream()
        .map(field -> new Sky(field, finestScale(census), inclination))
        .toList();
  }

  private static double finestScale(Census census) {
    return census.cluster().hole().exists()
        ? Census.cuspScale(census.cluster())
        : census.structure().core().radius() / 4;
  }

  private Sky(MomentField field, double finestScale, double inclination) {
    this.field = field;
    this.finestScale = finestScale;
    this.inclination = inclination;
    sin = StrictMath.sin(Math.toRadians(Math.min(inclination, 180 - inclination)));
    cos = StrictMath.sin(Math.toRadians(90 - inclination)); // Exactly zero when edge-on.
  }

  /** The same stars from another side, for the same thread. */
  public Sky inclinedBy(double degrees) {
    return new Sky(field, finestScale, degrees);
  }

  /** In degrees. */
  public double inclination() {
    return inclination;
  }

  /** On the major axis; a negative radius lies on the approaching side. */
  public SkyMoments major(double radius) {
    return along(Math.abs(radius), radius < 0 ? -1 : 1, 0);
  }

  public SkyMoments minor(double radius) {
    return along(radius, 0, 1);
  }

  public SkyMoments at(double x, double y) {
    double radius = Math.sqrt(x * x + y * y);
    return radius > 0 ? along(radius, x / radius, y / radius) : major(0);
  }

  /** Evenly spaced places on a quarter of a ring, of which the other three are mirror images. */
  public List<SkyMoments> quarterRing(double radius) {
    return IntStream.range(0, PLACES_ON_QUARTER_RING)
        .mapToDouble(place -> (place + 0.5) * Math.PI / 2 / PLACES_ON_QUARTER_RING)
        .mapToObj(angle -> along(radius, StrictMath.cos(angle), StrictMath.sin(angle)))
        .toList();
  }

  /** The mean surface density. */
  public double aroundRing(double radius) {
    double[] places = quarterRing(radius).stream().mapToDouble(SkyMoments::density).toArray();
    return Dense.sum(places) / places.length;
  }

  /**
   * 1 − b/a of the contour of surface density with the semi-major axis a. It is 0 where there are
   * no stars, and 1 where the centre is fainter, as in a torus. The centre takes that of a small
   * contour.
   */
  public double ellipticity(double semiMajor) {
    double radius = Math.max(semiMajor, finestScale / 4);
    double level = major(radius).density();
    if (level == 0 || minor(0).density() <= level) {
      return level == 0 ? 0 : 1;
    }
    return 1
        - new BrentSolver(1e-10, 1e-10 * radius, 0)
                .solve(200, b -> minor(b).density() - level, 0, field.edge(), radius)
            / radius;
  }

  /** The distance over which the sky changes, this far from the centre. */
  double scaleAt(double radius) {
    return Math.sqrt(radius * radius + finestScale * finestScale);
  }

  private SkyMoments along(double radius, double towardsX, double towardsY) {
    if (radius >= field.edge()) {
      return SkyMoments.NONE;
    }
    double x = radius * towardsX;
    double y = radius * towardsY;
    double scale = scaleAt(radius);
    double reach = Math.sqrt(field.edge() * field.edge() - radius * radius) / scale;
    double range = 2 * StrictMath.log(reach + Math.sqrt(1 + reach * reach));
    int steps = Math.max(FEWEST_STEPS, (int) Math.ceil(range / LONGEST_STEP));
    double step = range / steps;
    double density = 0;
    AlongDirection lineOfSight = new AlongDirection();
    AlongDirection radial = new AlongDirection();
    AlongDirection tangential = new AlongDirection();
    double growth = StrictMath.exp(step);
    double exp = StrictMath.exp((step - range) / 2);
    for (int i = 0; i < steps; i++, exp *= growth) {
      double depth = scale * (exp - 1 / exp) / 2;
      double length = scale * (exp + 1 / exp) / 2 * step;
      double distance = Math.sqrt(radius * radius + depth * depth);
      double z = y * sin - depth * cos;
      Moments local = field.at(distance, z);
      if (local.density() == 0) {
        continue;
      }
      double inPlane = y * cos + depth * sin;
      double rho = Math.sqrt(x * x + inPlane * inPlane);
      double perRho = rho > 0 ? 1 / rho : 0; // On the axis, θ and φ are alike.
      double azimuthalX = -inPlane * perRho;
      double azimuthalY = x * cos * perRho;
      double perDistance = distance > 0 ? 1 / distance : 0;
      // e_θ = (z e_r/r − e_Z) r/ρ, and it is mirrored below the equator.
      double polar = Math.signum(z) * distance * perRho;
      double along = depth * perDistance;
      double across = radius * perDistance;
      double slope = z * perDistance;
      density += length * local.density();
      lineOfSight.add(length, local, along, polar * (slope * along + cos), x * sin * perRho);
      radial.add(
          length,
          local,
          across,
          polar * (slope * across - towardsY * sin),
          towardsX * azimuthalX + towardsY * azimuthalY);
      tangential.add(length, local, 0, 0, towardsX * azimuthalY - towardsY * azimuthalX);
    }
    return new SkyMoments(density, lineOfSight.sums(), radial.sums(), tangential.sums());
  }

  /** The running integrals for one direction n. */
  private static final class AlongDirection {
    private double first;
    private double second;

    /** Takes n along r, θ and φ. The second matters only together with the first. */
    void add(double length, Moments local, double a, double b, double c) {
      double meridional = (local.squareSpeed() - local.squareAzimuthal()) / 2;
      double anisotropic =
          local.radialExcess() * (2 * a * a + c * c - 1) / 2 + 2 * a * b * local.shear();
      first += length * local.momentum() * c;
      second +=
          length * (meridional + (local.squareAzimuthal() - meridional) * c * c + anisotropic);
    }

    SkyMoments.Sums sums() {
      return new SkyMoments.Sums(first, second);
    }
  }
}
