package gravogyro.observe.nbody;

import static gravogyro.observe.NamedColumn.column;

import gravogyro.numerics.Quantity;
import gravogyro.observe.sky.Photometry;
import gravogyro.observe.sky.Scale;
import gravogyro.stars.Component;
import gravogyro.stars.Kind;
import gravogyro.stars.MassFunction;
import gravogyro.stars.MassRange;
import java.util.ArrayList;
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
    all.add(column("inclination", "deg", "of the rotation axis; 0 is face-on").of(inclination));
    all.add(column("distance_kpc", "kpc", "distance").of(kiloparsecs));
    photometry.ifPresent(
        light -> all.add(column("extinction", "mag", "in the band").of(light.extinction())));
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
        column("mass_msun", "Msun", "the star's own; of a living star, at birth").of(masses));
    columns.add(
        column("x_arcsec", "arcsec", "to the west, along the major axis")
            .of(stars.each(i -> angle * r[0][i])));
    columns.add(
        column("y_arcsec", "arcsec", "to the north, along the minor axis")
            .of(stars.each(i -> angle * (cos * r[1][i] + sin * r[2][i]))));
    columns.add(
        column("los_velocity_km_s", "km/s", "away from the observer")
            .of(stars.each(i -> scale.kilometresPerSecond() * (sin * v[1][i] - cos * v[2][i]))));
    columns.add(
        column("pm_x_mas_yr", "mas/yr", "proper motion to the west, which is -pmra")
            .of(stars.each(i -> motion * v[0][i])));
    columns.add(
        column("pm_y_mas_yr", "mas/yr", "proper motion to the north")
            .of(stars.each(i -> motion * (cos * v[1][i] + sin * v[2][i]))));
    if (photometry.isPresent()) {
      IntToDoubleFunction magnitude =
          i ->
              components.get(stars.components()[i]).kind() == Kind.LIVING
                  ? photometry.get().magnitude(masses[i], kiloparsecs)
                  : Photometry.DARK;
      String meaning = "apparent, with extinction; 99 for remnants";
      columns.add(column("magnitude", "mag", meaning).of(stars.each(magnitude)));
    }
    return columns;
  }
}
