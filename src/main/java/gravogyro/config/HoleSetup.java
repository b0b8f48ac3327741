package gravogyro.config;

import static gravogyro.config.Validation.refuse;

import gravogyro.process.CaptureRadii;
import gravogyro.process.CentralHole;
import gravogyro.stars.Stars;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Checks the parameters of a central black hole, and turns them into one. */
final class HoleSetup {
  /** A lighter hole, in masses of the heaviest stars, wanders through the core and has no cusp. */
  private static final double LIGHTEST = 10;

  private HoleSetup() {}

  static Optional<CentralHole> hole(Parameters p, Stars stars, Optional<Double> timeUnit) {
    return mass(p)
        .map(
            mass ->
                new CentralHole(
                    mass,
                    p.get(HoleKeys.ACCRETED),
                    p.find(HoleKeys.CAPTURE_RADIUS)
                        .<CaptureRadii>map(radius -> new CaptureRadii.Given(radius, mass))
                        .orElseGet(() -> new CaptureRadii.OfStars(stars, p.get(Keys.SOLAR_MASSES))),
                    timeUnit.orElseThrow()));
  }

  static void validate(Parameters p) {
    if (!HoleKeys.given(p)) {
      for (Parameter<?> key : List.of(HoleKeys.CAPTURE_RADIUS, HoleKeys.ACCRETED)) {
        refuse(
            p.changes(key),
            key.key()
                + " needs a hole, so give central_hole.mass_fraction or central_hole.mass_msun");
      }
      return;
    }
    refuse(
        p.gives(HoleKeys.MASS_FRACTION) && p.gives(HoleKeys.SOLAR_MASSES),
        "give either central_hole.mass_fraction or central_hole.mass_msun");
    if (!Keys.physical(p)) {
      refuse(
          p.gives(HoleKeys.SOLAR_MASSES),
          "central_hole.mass_msun needs physical units, so give cluster.mass_msun");
      refuse(
          p.stars().isEmpty(),
          "a central black hole's loss cone depends on the number of stars, so it needs cluster.stars");
      refuse(
          !p.gives(HoleKeys.CAPTURE_RADIUS),
          "without physical units, a central black hole needs central_hole.capture_radius");
    }
    refuse(
        !Keys.selfConsistent(p),
        "a cusp is far from Maxwellian, so a central black hole needs collisions.background = self-consistent");
    requireMassInRange(p);
  }

  private static void requireMassInRange(Parameters p) {
    Parameter<Double> key =
        p.gives(HoleKeys.SOLAR_MASSES) ? HoleKeys.SOLAR_MASSES : HoleKeys.MASS_FRACTION;
    double mass = mass(p).orElseThrow();
    double unit = p.get(key) / mass;
    double heaviest =
        Arrays.stream(MassSetup.stars(p).atBirth().presentMasses()).max().orElseThrow();
    double least = LIGHTEST * heaviest / p.stars().orElseThrow();
    String given = key.key() + " = " + key.toToml(p);
    refuse(
        mass < least,
        "%s is too light to stay at the centre: it needs ten times the mass of the heaviest stars, so at least %s"
            .formatted(given, Decimals.rounded(1.005 * least * unit, 3)));
    refuse(
        mass > HoleKeys.HEAVIEST,
        "%s is above %s of the stars' mass".formatted(given, HoleKeys.HEAVIEST));
  }

  /** Over the stars' initial mass. */
  private static Optional<Double> mass(Parameters p) {
    return p.find(HoleKeys.MASS_FRACTION)
        .or(() -> p.find(HoleKeys.SOLAR_MASSES).map(mass -> mass / p.get(Keys.SOLAR_MASSES)));
  }
}
