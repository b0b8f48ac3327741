package gravogyro.observe.sky;

import static gravogyro.numerics.Quantity.scalar;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A cluster's magnitudes and sizes in one band.
 *
 * @param light the projection of the stars with the weights of {@link Tracer.Brightness}
 */
public record BandLight(Photometry photometry, Census census, Projection light, Units units) {
  public List<Quantity> summary() {
    double[] masses = units.linear(Dimension.MASS).convert(census.masses());
    double magnitude =
        Photometry.magnitudeOf(
            Dense.dot(
                masses, new Tracer.Brightness().weights(census, photometry.components(false))));
    List<Quantity> all = new ArrayList<>();
    all.add(scalar("absolute_magnitude", "mag", "of all stars, without extinction", magnitude));
    units
        .kiloparsecs()
        .ifPresent(
            kpc ->
                all.add(
                    scalar(
                        "apparent_magnitude",
                        "mag",
                        "with extinction",
                        magnitude + photometry.modulus(kpc))));
    all.add(
        scalar(
            "central_surface_brightness_mag_arcsec2",
            "mag/arcsec^2",
            "with extinction",
            brightness(0)));
    all.addAll(
        units.express(
            "half_light_radius",
            "the circle with half the light",
            Dimension.LENGTH,
            new int[0],
            light.halfMassRadius()));
    all.addAll(
        units.express(
            "light_core_radius",
            "where the brightness has fallen to half",
            Dimension.LENGTH,
            new int[0],
            light.coreRadius()));
    all.add(
        scalar(
            "isochrone_age_myr",
            "Myr",
            "of the isochrone that was taken",
            photometry.isochrone().age()));
    all.add(scalar("isochrone_metallicity", "1", "its Z", photometry.isochrone().metallicity()));
    return all;
  }

  /** At the radii of the projection. */
  public Quantity profile() {
    return Quantity.vector(
        "surface_brightness_mag_arcsec2",
        "mag/arcsec^2",
        "in the band and with extinction, around the ring; 99 without stars",
        Arrays.stream(light.radii()).map(this::brightness).toArray());
  }

  private double brightness(double radius) {
    double perArea =
        units.linear(Dimension.SURFACE_DENSITY).perModelUnit() * light.sky().aroundRing(radius);
    return Photometry.magnitudeOf(perArea * Photometry.intensityPerLight(photometry.extinction()));
  }
}
