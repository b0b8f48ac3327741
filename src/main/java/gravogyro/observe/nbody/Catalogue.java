package gravogyro.observe.nbody;

import gravogyro.numerics.Quantity;
import gravogyro.observe.sky.Photometry;
import gravogyro.observe.sky.Scale;
import gravogyro.stars.Component;
import gravogyro.stars.Kind;
import gravogyro.stars.MassFunction;
import gravogyro.stars.MassRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;

/**
 * Stars as a telescope sees them, with the axes of {@link gravogyro.observe.sky.Sky}.
 *
 * @param function that of the masses within a living component, unless they are all alike
 * @param inclination in degrees
 */
public record Catalogue(
    List<Component> components,
    Optional<MassFunction> function,
    Optional<Photometry> photometry,
    Scale scale,
    double inclination,
    double kiloparsecs) {

  /** The axes as the observer sees them: x to the right, and y up. */
  public static final String AXES = "+x is west and +y is north, so pm_x is -pmra";

  /** How the cluster is seen. */
  public List<Quantity> view() {
    List<Quantity> all = new ArrayList<>();
    all.add(
        Quantity.scalar("inclination", "deg", "of the rotation axis; 0 is face-on", inclination));
    all.add(Quantity.scalar("distance_kpc", "kpc", "distance", kiloparsecs));
    photometry.ifPresent(
        light -> all.add(Quantity.scalar("extinction", "mag", "in the band", light.extinction())));
    return all;
  }

  /** A living star gets a mass at random from its bin, and a remnant its component's mean. */
  public List<Quantity> columns(Particles stars, long seed) {
    RandomGenerator random = new MersenneTwister(~seed);
    List<MassRange> births =
        components.stream()
            .map(one -> photometry.map(light -> light.births(one)).orElse(one.births()))
            .toList();
    double[] masses = new double[stars.count()];
    for (int star = 0; star < masses.length; star++) {
      int c = stars.components()[star];
      masses[star] =
          function.isPresent() && components.get(c).kind() == Kind.LIVING
              ? function.get().quantile(births.get(c), random.nextDouble())
              : components.get(c).mass();
    }
    double angle = scale.arcseconds(kiloparsecs);
    double motion = scale.milliarcsecondsPerYear(kiloparsecs);
    double sin = StrictMath.sin(Math.toRadians(inclination));
    double cos = StrictMath.cos(Math.toRadians(inclination));
    double[][] r = stars.positions();
    double[][] v = stars.velocities();
    List<Quantity> columns = new ArrayList<>();
    columns.add(
        Quantity.vector("mass_msun", "Msun", "the star's own; of a living star, at birth", masses));
    columns.add(
        column(
            stars,
            "x_arcsec",
            "arcsec",
            "to the west, along the major axis",
            i -> angle * r[0][i]));
    columns.add(
        column(
            stars,
            "y_arcsec",
            "arcsec",
            "to the north, along the minor axis",
            i -> angle * (cos * r[1][i] + sin * r[2][i])));
    columns.add(
        column(
            stars,
            "los_velocity_km_s",
            "km/s",
            "away from the observer",
            i -> scale.kilometresPerSecond() * (sin * v[1][i] - cos * v[2][i])));
    columns.add(
        column(
            stars,
            "pm_x_mas_yr",
            "mas/yr",
            "proper motion to the west, which is -pmra",
            i -> motion * v[0][i]));
    columns.add(
        column(
            stars,
            "pm_y_mas_yr",
            "mas/yr",
            "proper motion to the north",
            i -> motion * (cos * v[1][i] + sin * v[2][i])));
    photometry.ifPresent(
        light ->
            columns.add(
                column(
                    stars,
                    "magnitude",
                    "mag",
                    "apparent, with extinction; 99 for remnants",
                    i ->
                        components.get(stars.components()[i]).kind() == Kind.LIVING
                            ? light.magnitude(masses[i], kiloparsecs)
                            : Photometry.DARK)));
    return columns;
  }

  private static Quantity column(
      Particles stars, String name, String unit, String description, IntToDoubleFunction ofStar) {
    double[] values = new double[stars.count()];
    Arrays.setAll(values, ofStar);
    return Quantity.vector(name, unit, description, values);
  }
}
