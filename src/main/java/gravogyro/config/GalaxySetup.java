package gravogyro.config;

import static gravogyro.config.Validation.refuse;

import gravogyro.observe.sky.Scale;
import gravogyro.tide.DiscCrossing;
import gravogyro.tide.GalacticOrbit;
import gravogyro.tide.GalacticPotential;
import java.util.Optional;

/** Checks the keys of [galaxy], and turns them into an orbit. */
final class GalaxySetup {
  /** The Milky Way's disc of stars and gas at the Sun, in M☉/pc². */
  private static final double SOLAR_DISC_DENSITY = 47;

  private static final double SOLAR_PARSECS = 8200;
  private static final double DISC_SCALE_PARSECS = 2600;

  /** An orbit must rise so many scale heights to leave the disc. */
  private static final double CLEARANCE = 2;

  private GalaxySetup() {}

  static GalacticPotential potential(Parameters p) {
    return p.get(TideKeys.GALACTIC_POTENTIAL).equals("point-mass")
        ? GalacticPotential.POINT_MASS
        : GalacticPotential.LOGARITHMIC;
  }

  static Optional<Double> jacobiParsecs(Parameters p) {
    return orbit(p).map(orbit -> orbit.jacobiRadius(gravity(p.get(Keys.SOLAR_MASSES))));
  }

  /** In Myr. */
  static Optional<DiscCrossing> crossing(Parameters p) {
    return orbit(p)
        .filter(unused -> p.gives(TideKeys.INCLINATION))
        .map(
            orbit ->
                orbit.crossing(
                    sine(p), gravity(discDensity(p, orbit)), p.get(TideKeys.DISC_HEIGHT)));
  }

  static void validate(Parameters p) {
    boolean shocked = p.gives(TideKeys.INCLINATION);
    refuse(
        !p.gives(TideKeys.GALACTIC_RADIUS)
            && (p.changes(TideKeys.ECCENTRICITY) || p.changes(TideKeys.CIRCULAR_SPEED) || shocked),
        "galaxy.eccentricity, galaxy.circular_speed_km_s and galaxy.orbit_inclination describe an orbit, which needs galaxy.radius_kpc");
    refuse(
        !shocked && (p.gives(TideKeys.DISC_DENSITY) || p.changes(TideKeys.DISC_HEIGHT)),
        "the disc acts only on an orbit that crosses it, so give galaxy.orbit_inclination");
    if (shocked) {
      double rise = sine(p) * orbit(p).orElseThrow().parsecs();
      refuse(
          rise < CLEARANCE * p.get(TideKeys.DISC_HEIGHT),
          "this orbit rises only %s pc, so it never leaves the disc and is not shocked; leave out galaxy.orbit_inclination, which is in degrees"
              .formatted(Math.round(rise)));
    }
  }

  private static Optional<GalacticOrbit> orbit(Parameters p) {
    return p.find(TideKeys.GALACTIC_RADIUS)
        .map(
            apocentre ->
                new GalacticOrbit(
                    potential(p),
                    apocentre,
                    p.get(TideKeys.CIRCULAR_SPEED),
                    p.get(TideKeys.ECCENTRICITY)));
  }

  private static double sine(Parameters p) {
    return StrictMath.sin(Math.toRadians(p.get(TideKeys.INCLINATION)));
  }

  private static double discDensity(Parameters p, GalacticOrbit orbit) {
    return p.find(TideKeys.DISC_DENSITY)
        .orElse(
            SOLAR_DISC_DENSITY
                * StrictMath.exp((SOLAR_PARSECS - orbit.parsecs()) / DISC_SCALE_PARSECS));
  }

  /** G M, in pc (km/s)². */
  private static double gravity(double solarMasses) {
    double speedAtOneParsec = new Scale(solarMasses, 1).kilometresPerSecond();
    return speedAtOneParsec * speedAtOneParsec;
  }
}
