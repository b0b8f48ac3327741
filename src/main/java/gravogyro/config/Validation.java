package gravogyro.config;

import gravogyro.galaxy.KnownCluster;
import java.util.List;
import java.util.Optional;

/** Refuses combinations of parameters that make no sense, or of which a part would be ignored. */
final class Validation {
  private Validation() {}

  static void require(Parameters p) {
    ModelSetup.validate(p);
    refuse(
        Keys.selfConsistent(p)
            && !Keys.isotropic(p)
            && p.get(GridKeys.DIRECTIONS) <= p.get(Keys.LEGENDRE_ORDER),
        "grid.directions must exceed collisions.order, or the highest orders are not resolved");
    refuse(
        Keys.threeIntegrals(p) && Keys.isotropic(p),
        "collisions.isotropic holds f = f(E), so model.integrals must be 2");
    refuse(
        Keys.threeIntegrals(p) && !Keys.selfConsistent(p),
        "a Maxwellian cannot carry anisotropy, so model.integrals = 3 needs collisions.background = self-consistent");
    requireEnoughPoints(p);
    MassSetup.validate(p);
    requireUnits(p);
    requireTide(p);
    requireNumber(p);
    HoleSetup.validate(p);
  }

  private static void requireTide(Parameters p) {
    GalaxySetup.validate(p);
    if (TideKeys.isolated(p)) {
      String none = "tide.boundary is isolated, so there is no tide for ";
      refuse(TideKeys.delayed(p), none + "tide.escape = delayed");
      refuse(p.find(TideKeys.FILLING).orElse(1.0) != 1, none + "tide.filling");
      for (Parameter<?> key :
          List.of(
              TideKeys.GALACTIC_RADIUS,
              TideKeys.POSITION,
              TideKeys.TIDE_TABLE,
              TideKeys.SPIN_TILT)) {
        refuse(p.gives(key), none + key.key());
      }
    } else if (TideKeys.bothRadiiKnown(p)) {
      refuse(
          p.gives(TideKeys.FILLING),
          "in a galaxy, give either cluster.half_mass_radius_pc or tide.filling, as each fixes the other");
    } else {
      refuse(
          p.find(TideKeys.FILLING).isEmpty(),
          "tide.filling needs a value, unless a galaxy and cluster.half_mass_radius_pc fix it");
    }
    if (!TideKeys.delayed(p)) {
      String needs = " needs tide.escape = delayed, and so the number of stars";
      refuse(p.find(TideKeys.FILLING).orElse(1.0) > 1, "tide.filling above 1" + needs);
      for (Parameter<?> key : List.of(TideKeys.POSITION, TideKeys.TIDE_TABLE, TideKeys.SPIN_TILT)) {
        refuse(p.find(key).isPresent(), key.key() + needs);
      }
    }
    refuse(
        Keys.isotropic(p) && p.gives(TideKeys.SPIN_TILT),
        "collisions.isotropic holds f = f(E), so there is no spin for galaxy.spin_tilt");
  }

  private static void requireUnits(Parameters p) {
    if (p.gives(Keys.SOLAR_MASSES)) {
      refuse(
          p.gives(Keys.STARS),
          "give either cluster.stars or cluster.mass_msun, from which the number of stars follows");
      refuse(
          !p.gives(Keys.HALF_MASS_PARSECS) && !TideKeys.inGalaxy(p),
          "cluster.mass_msun needs a size too: cluster.half_mass_radius_pc or galaxy.radius_kpc");
      return;
    }
    refuse(Keys.realistic(p), "preset = realistic needs cluster.mass_msun");
    Optional<KnownCluster> named = TideKeys.named(p);
    if (named.isPresent()) {
      throw new InputException(
          "cluster.name needs the mass at birth, cluster.mass_msun; the catalogue's estimate is "
              + Decimals.exact(named.get().initialMass()));
    }
    for (Parameter<?> physical :
        List.of(
            Keys.HALF_MASS_PARSECS,
            TideKeys.GALACTIC_RADIUS,
            TideKeys.POSITION,
            TideKeys.TIDE_TABLE,
            MassKeys.EVOLUTION,
            Keys.STOP_AGE,
            Keys.SNAPSHOT_AGES)) {
      refuse(
          p.changes(physical), physical.key() + " needs physical units, so give cluster.mass_msun");
    }
  }

  private static void requireNumber(Parameters p) {
    refuse(
        p.get(Keys.OSCILLATIONS).equals("average") && !p.get(Keys.HEATING),
        "binaries.oscillations = average needs binaries.heating = true");
    refuse(
        p.get(Keys.EJECTION) && !p.get(Keys.HEATING),
        "binaries.ejection needs binaries.heating = true");
    Optional<Double> stars = p.stars();
    if (stars.isEmpty()) {
      String needs = " depends on the number of stars, so it needs cluster.stars";
      refuse(p.get(Keys.HEATING), "binaries.heating" + needs);
      refuse(TideKeys.delayed(p), "tide.escape = delayed" + needs);
      refuse(p.changes(Keys.COULOMB_LOGARITHM), "cluster.coulomb_logarithm = current" + needs);
    } else {
      String number =
          p.gives(Keys.STARS)
              ? "cluster.stars"
              : "the number of stars, " + Decimals.rounded(stars.get(), 3) + ",";
      refuse(
          p.get(Keys.COULOMB_FACTOR) * stars.get() <= 1,
          "cluster.coulomb_factor times "
              + number
              + " must exceed 1, for a positive Coulomb logarithm");
    }
  }

  /** With fewer, no point comes near enough to a circular orbit, and f there runs wild. */
  private static void requireEnoughPoints(Parameters p) {
    Parameter<Integer> nodes = Keys.threeIntegrals(p) ? GridKeys.J : GridKeys.Y;
    int intervals =
        Keys.threeIntegrals(p) ? 2 * (p.get(nodes) - 1) : Keys.isotropic(p) ? 0 : p.get(nodes) - 1;
    int rays = Keys.spherical(p) ? 0 : (intervals + 5) / 6;
    int points = Keys.threeIntegrals(p) ? 3 * intervals / 2 : (2 * intervals + 2) / 3;
    refuse(
        p.get(GridKeys.RAYS) < rays || p.get(GridKeys.RAY_POINTS) < points,
        "%s = %s needs grid.rays of at least %s and grid.ray_points of at least %s"
            .formatted(nodes.key(), p.get(nodes), Math.max(1, rays), points));
  }

  static void refuse(boolean invalid, String reason) {
    if (invalid) {
      throw new InputException(reason);
    }
  }
}
