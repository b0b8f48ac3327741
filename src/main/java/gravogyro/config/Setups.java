package gravogyro.config;

import gravogyro.collision.Scattering;
import gravogyro.evolution.Setup;
import gravogyro.evolution.Stepping;
import gravogyro.model.Boundary;
import gravogyro.model.InitialModel;
import gravogyro.model.MassSpectrum;
import gravogyro.orbit.Resolution;
import java.util.List;

/** Turns parameters into what the physics takes, and refuses combinations that make no sense. */
final class Setups {
  private Setups() {}

  static Setup from(Parameters p) {
    return new Setup(
        Keys.plummer(p)
            ? new InitialModel.Plummer()
            : new InitialModel.King(p.get(Keys.W0), p.get(Keys.OMEGA0)),
        masses(p),
        Keys.isolated(p) ? Boundary.ISOLATED : Boundary.ROCHE,
        selfConsistent(p)
            ? new Scattering.SelfConsistent(p.get(Keys.LEGENDRE_ORDER))
            : new Scattering.Maxwellian(),
        p.get(Keys.HEATING) ? heating(p) : 0,
        new Resolution(
            p.get(Keys.GRID_X),
            Keys.isotropic(p) ? 1 : p.get(Keys.GRID_Y),
            p.get(Keys.GRID_RHO),
            p.get(Keys.GRID_Z),
            p.get(Keys.GRID_RAYS),
            p.get(Keys.GRID_RAY_POINTS),
            p.get(Keys.GRID_SPEEDS),
            p.get(Keys.GRID_DIRECTIONS)),
        new Stepping(
            p.get(Keys.TIME_STEP),
            p.get(Keys.TIME_ORDER),
            p.get(Keys.TIME_TOLERANCE),
            p.find(Keys.LONGEST_STEP).orElse(Double.POSITIVE_INFINITY)));
  }

  static void requireSense(Parameters p) {
    boolean rotates = p.get(Keys.OMEGA0) != 0;
    if (Keys.plummer(p)) {
      refuse(rotates, "a Plummer model does not rotate, so model.omega0 must be 0");
      refuse(p.find(Keys.W0).isPresent(), "a Plummer model has no W0, so model.w0 must be none");
      refuse(!Keys.isolated(p), "a Plummer model has no edge, so tide.boundary must be isolated");
    } else {
      refuse(p.find(Keys.W0).isEmpty(), "a King model needs model.w0");
    }
    refuse(
        Keys.isotropic(p) && rotates,
        "collisions.isotropic holds f = f(E), which cannot rotate, so model.omega0 must be 0");
    refuse(
        selfConsistent(p)
            && !Keys.isotropic(p)
            && p.get(Keys.GRID_DIRECTIONS) <= p.get(Keys.LEGENDRE_ORDER),
        "grid.directions must exceed collisions.order, or the highest orders are not resolved");
    refuse(
        p.get(Keys.HEATING) && p.find(Keys.STARS).isEmpty(),
        "binaries.heating depends on the number of stars, so it needs cluster.stars");
    refuse(
        p.find(Keys.STARS).isPresent() && coulombLogarithm(p) <= 0,
        "cluster.coulomb_factor times cluster.stars must exceed 1, for a positive Coulomb logarithm");
    requireEnoughPoints(p);
    requireOneMassSpectrum(p);
  }

  static List<String> doubts(Parameters p) {
    return p.find(Keys.MASS_SLOPE).filter(slope -> slope > 0).map(Decimals::exact).stream()
        .map(
            slope ->
                "masses.slope = %s makes heavy stars commoner than light ones, as dN/dm ∝ m^slope; did you mean -%s?"
                    .formatted(slope, slope))
        .toList();
  }

  /** With fewer, no point comes near enough to a circular orbit, and f there runs wild. */
  private static void requireEnoughPoints(Parameters p) {
    int intervals = Keys.isotropic(p) ? 0 : p.get(Keys.GRID_Y) - 1;
    int rays = (intervals + 5) / 6;
    int points = (2 * intervals + 2) / 3;
    refuse(
        p.get(Keys.GRID_RAYS) < rays || p.get(Keys.GRID_RAY_POINTS) < points,
        "grid.y = %s needs grid.rays of at least %s and grid.ray_points of at least %s"
            .formatted(p.get(Keys.GRID_Y), rays, points));
  }

  private static void requireOneMassSpectrum(Parameters p) {
    if (Keys.powerLaw(p)) {
      refuse(
          p.find(Keys.MASS_VALUES).isPresent() || p.find(Keys.MASS_FRACTIONS).isPresent(),
          "give either masses.values and masses.fractions, or a power law by masses.bins, not both");
      refuse(p.find(Keys.MASS_SLOPE).isEmpty(), "masses.bins needs masses.slope");
      List<Double> range = p.get(Keys.MASS_RANGE);
      refuse(range.get(0) >= range.get(1), "masses.range must go from a lower to a higher mass");
    } else {
      refuse(
          p.find(Keys.MASS_SLOPE).isPresent() || p.find(Keys.MASS_RANGE).isPresent(),
          "masses.slope and masses.range describe a power law, which needs masses.bins");
      int values = p.get(Keys.MASS_VALUES).size();
      int fractions = p.get(Keys.MASS_FRACTIONS).size();
      refuse(
          values != fractions,
          "masses.values and masses.fractions must have the same length, not %s and %s"
              .formatted(values, fractions));
    }
  }

  private static MassSpectrum masses(Parameters p) {
    if (!Keys.powerLaw(p)) {
      return MassSpectrum.of(array(p.get(Keys.MASS_VALUES)), array(p.get(Keys.MASS_FRACTIONS)));
    }
    int bins = p.get(Keys.MASS_BINS);
    double slope = p.get(Keys.MASS_SLOPE);
    List<Double> range = p.get(Keys.MASS_RANGE);
    double width = StrictMath.log(range.get(1) / range.get(0)) / bins;
    // The bins of a power law are similar: from each to the next, the mean stellar mass grows by
    // the ratio of the edges, and the total mass by that ratio to the power slope + 2.
    double[] masses = new double[bins];
    double[] shares = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      masses[bin] = StrictMath.exp(bin * width);
      shares[bin] = StrictMath.exp(bin * width * (slope + 2));
    }
    return MassSpectrum.of(masses, shares);
  }

  private static double heating(Parameters p) {
    double stars = p.get(Keys.STARS);
    return p.get(Keys.HEATING_COEFFICIENT)
        / (16 * Math.PI * Math.PI * stars * stars * coulombLogarithm(p));
  }

  private static double coulombLogarithm(Parameters p) {
    return StrictMath.log(p.get(Keys.COULOMB_FACTOR) * p.get(Keys.STARS));
  }

  private static boolean selfConsistent(Parameters p) {
    return p.get(Keys.BACKGROUND).equals("self-consistent");
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static void refuse(boolean senseless, String reason) {
    if (senseless) {
      throw new InputException(reason);
    }
  }
}
