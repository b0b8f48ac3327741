package gravogyro.config;

import static gravogyro.config.Domain.number;
import static gravogyro.config.Parameter.optional;
import static gravogyro.config.Parameter.plain;

import java.util.List;

/** The parameters of a central black hole. */
public final class HoleKeys {
  /** Of the stars' initial mass. */
  static final double HEAVIEST = 0.3;

  public static final Parameter<Double> MASS_FRACTION =
      optional("central_hole.mass_fraction", number(1e-7, HEAVIEST))
          .means(
              "The initial mass of a central black hole, over that of the stars; needs the number of stars");
  public static final Parameter<Double> SOLAR_MASSES =
      optional("central_hole.mass_msun", number(1, 1e10))
          .means("The same in M☉; needs physical units");
  public static final Parameter<Double> CAPTURE_RADIUS =
      optional("central_hole.capture_radius", number(1e-12, 0.01))
          .means(
              "The pericentre within which stars are lost at the start, in King radii. It grows as the cube root of the hole's mass. With physical units, each component otherwise has its own");
  public static final Parameter<Double> ACCRETED =
      plain("central_hole.accreted_fraction", "1", number(0, 1))
          .means("The share of the captured mass that the hole gains");

  static final List<Parameter<?>> ALL =
      List.of(MASS_FRACTION, SOLAR_MASSES, CAPTURE_RADIUS, ACCRETED);

  private HoleKeys() {}

  public static boolean given(Parameters p) {
    return p.gives(MASS_FRACTION) || p.gives(SOLAR_MASSES);
  }
}
