package gravogyro.config;

import static gravogyro.config.Domain.choice;
import static gravogyro.config.Domain.number;
import static gravogyro.config.Parameter.NONE;
import static gravogyro.config.Parameter.optional;
import static gravogyro.config.Parameter.plain;

import java.util.List;
import java.util.stream.Stream;

/** The parameters of the tide, and of the galaxy that raises it. */
public final class TideKeys {
  public static final Parameter<String> BOUNDARY =
      plain("tide.boundary", "roche", choice("roche", "isolated"))
          .means("A tidal boundary at constant mean density, or no tide")
          .or("isolated", "for a Plummer model", Keys::plummer)
          .or(
              "isolated",
              "in physical units, unless another key asks for a tide, or for the paper",
              TideKeys::alone);

  public static final Parameter<String> ESCAPE =
      plain("tide.escape", "immediate", choice("immediate", "delayed"))
          .means(
              "Stars above the escape energy are gone at once, or linger and can scatter back, as in N-body runs")
          .or(
              "delayed",
              "in a tide once N is known, except for the paper",
              p -> Keys.counted(p) && !isolated(p));

  public static final Parameter<Double> ESCAPE_RATE =
      plain("tide.escape_rate", "2", number(1e-3, 1e3))
          .means(
              "ν in the rate of delayed escape, ν Ω (1 − E/E_crit)²; calibrated on one N-body run")
          .or("3.5", "with three integrals", Keys::threeIntegrals);

  public static final Parameter<Double> FILLING =
      optional("tide.filling", "1", number(1e-4, 1))
          .means("The initial model's own edge, GM/(−E_tid), over the Jacobi radius")
          .or(
              NONE,
              "with galaxy.radius_kpc and cluster.half_mass_radius_pc",
              TideKeys::bothRadiiKnown);

  public static final Parameter<Double> GALACTIC_RADIUS =
      optional("galaxy.radius_kpc", number(1e-3, 1e3))
          .means("The apocentre of the cluster's orbit; needs cluster.mass_msun");

  public static final Parameter<Double> CIRCULAR_SPEED =
      plain("galaxy.circular_speed_km_s", "220", number(1, 2000))
          .means("The galaxy's circular speed there");

  public static final Parameter<Double> ECCENTRICITY =
      plain("galaxy.eccentricity", "0", number(0, 0.95))
          .means("The orbit is taken as a circle of radius galaxy.radius_kpc × (1 − e)");

  public static final Parameter<String> GALACTIC_POTENTIAL =
      plain("galaxy.potential", "logarithmic", choice("logarithmic", "point-mass"))
          .means(
              "The shape of the galaxy, which relates the orbit's frequency Ω to the Jacobi radius");

  public static final Parameter<Double> INCLINATION =
      optional("galaxy.orbit_inclination", number(0, 180))
          .means(
              "Degrees between the orbit and the galaxy's disc. With a value, the disc shocks the cluster twice in each orbit");

  public static final Parameter<Double> DISC_DENSITY =
      optional("galaxy.disc_density_msun_pc2", number(0, 1e5))
          .means(
              "The disc's surface density on the orbit; none is the Milky Way's, 47 exp((8.2 kpc − R)/2.6 kpc)");

  public static final Parameter<Double> DISC_HEIGHT =
      plain("galaxy.disc_height_pc", "300", number(1, 1e4)).means("The disc's scale height");

  static final List<Parameter<?>> ALL =
      List.of(
          BOUNDARY,
          ESCAPE,
          ESCAPE_RATE,
          FILLING,
          GALACTIC_RADIUS,
          CIRCULAR_SPEED,
          ECCENTRICITY,
          GALACTIC_POTENTIAL,
          INCLINATION,
          DISC_DENSITY,
          DISC_HEIGHT);

  private TideKeys() {}

  public static boolean isolated(Parameters p) {
    return p.get(BOUNDARY).equals("isolated");
  }

  public static boolean delayed(Parameters p) {
    return p.get(ESCAPE).equals("delayed");
  }

  static boolean bothRadiiKnown(Parameters p) {
    return p.gives(GALACTIC_RADIUS) && p.gives(Keys.HALF_MASS_PARSECS);
  }

  private static boolean alone(Parameters p) {
    return Keys.physical(p)
        && !Keys.paper(p)
        && Stream.of(GALACTIC_RADIUS, FILLING, ESCAPE, ESCAPE_RATE).noneMatch(p::gives);
  }
}
