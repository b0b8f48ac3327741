package gravogyro.config;

import static gravogyro.config.Validation.refuse;

import gravogyro.galaxy.GalacticOrbit;
import gravogyro.galaxy.GalacticPotential;
import gravogyro.galaxy.MilkyWay;
import gravogyro.galaxy.SimpleGalaxy;
import gravogyro.galaxy.TidalHistory;
import gravogyro.tide.response.Stages;
import gravogyro.tide.response.TidalResponse;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks the keys of [galaxy], and turns them into an orbit and its tide. */
public final class GalaxySetup {
  /** Without physical units only the shape of the tide matters, so any radius serves. */
  private static final double ANY_RADIUS = 10;

  /** Nearer to the centre than this, in kpc, the Milky Way's model means nothing. */
  private static final double NUCLEUS = 0.01;

  /** An orbit must be bound by this share of the escape speed, to come back in any time. */
  private static final double FASTEST = 0.97;

  private GalaxySetup() {}

  /** The cluster's orbit, if its parameters give one. */
  public static Optional<GalacticOrbit> orbit(Parameters p) {
    return p.find(TideKeys.POSITION)
        .map(place -> new MilkyWay().orbit(place, p.get(TideKeys.VELOCITY)))
        .or(() -> p.find(TideKeys.GALACTIC_RADIUS).map(unused -> simpleOrbit(p)));
  }

  static TidalResponse response(Parameters p, Optional<TidalHistory> table) {
    double coherence = p.get(TideKeys.COHERENCE);
    return new TidalResponse(() -> stages(p, table, coherence), coherence);
  }

  static void validate(Parameters p) {
    boolean placed = p.find(TideKeys.POSITION).isPresent();
    refuse(
        Stream.of(TideKeys.GALACTIC_RADIUS, TideKeys.POSITION, TideKeys.TIDE_TABLE)
                .filter(p::gives)
                .count()
            > 1,
        "give only one of galaxy.radius_kpc, galaxy.position_kpc and galaxy.tide_table, as each sets the tide");
    refuse(
        placed != p.find(TideKeys.VELOCITY).isPresent(),
        "an orbit in the Milky Way needs both galaxy.position_kpc and galaxy.velocity_km_s");
    refuse(
        placed != p.get(TideKeys.GALACTIC_POTENTIAL).equals("milky-way"),
        "galaxy.potential = milky-way goes with cluster.name or galaxy.position_kpc, and the others with galaxy.radius_kpc");
    refuse(
        p.gives(TideKeys.TIDE_TABLE) && p.changes(TideKeys.GALACTIC_POTENTIAL),
        "galaxy.tide_table takes the place of galaxy.potential, so leave that out");
    boolean shocked = p.gives(TideKeys.INCLINATION);
    refuse(
        !p.gives(TideKeys.GALACTIC_RADIUS)
            && (p.changes(TideKeys.ECCENTRICITY) || p.changes(TideKeys.CIRCULAR_SPEED) || shocked),
        "galaxy.eccentricity, galaxy.circular_speed_km_s and galaxy.orbit_inclination describe an orbit, which needs galaxy.radius_kpc");
    refuse(
        !shocked && (p.gives(TideKeys.DISC_DENSITY) || p.changes(TideKeys.DISC_HEIGHT)),
        "the disc acts only on an orbit that crosses it, so give galaxy.orbit_inclination");
    if (placed) {
      requireBound(p.get(TideKeys.POSITION), p.get(TideKeys.VELOCITY));
    }
  }

  private static void requireBound(List<Double> place, List<Double> velocity) {
    refuse(
        place.get(0) < 0 || norm(place) < NUCLEUS,
        "galaxy.position_kpc is [R, z], with R of at least 0, and %s kpc or more from the centre"
            .formatted(NUCLEUS));
    double most = FASTEST * new MilkyWay().escapeSpeed(place.get(0), place.get(1));
    refuse(
        norm(velocity) > most,
        "galaxy.velocity_km_s is a speed of %s km/s, but from this place only orbits below %s km/s come back"
            .formatted(Decimals.rounded(norm(velocity), 4), Math.round(Math.floor(most))));
  }

  /** In a simple galaxy, r_J is that of the circle whose radius is the apocentre times 1 − e. */
  private static Stages stages(Parameters p, Optional<TidalHistory> table, double coherence) {
    if (p.gives(TideKeys.TIDE_TABLE)) {
      return Stages.of(
          table.orElseThrow(() -> new IllegalStateException("galaxy.tide_table has not been read")),
          coherence);
    }
    GalacticOrbit orbit = orbit(p).orElseGet(() -> simpleOrbit(p));
    TidalHistory history = orbit.history(Stages.steadyPhase(coherence));
    return Stages.steady(
        history,
        orbit.galaxy() instanceof SimpleGalaxy galaxy
            ? galaxy.stretch(galaxy.radius() * (1 - p.get(TideKeys.ECCENTRICITY)))
            : history.typicalStretch(history.start(), history.end()));
  }

  private static GalacticOrbit simpleOrbit(Parameters p) {
    Optional<Double> inclination = p.find(TideKeys.INCLINATION);
    SimpleGalaxy.Disc disc =
        new SimpleGalaxy.Disc(p.find(TideKeys.DISC_DENSITY), p.get(TideKeys.DISC_HEIGHT) / 1000);
    return new SimpleGalaxy(
            p.get(TideKeys.GALACTIC_POTENTIAL).equals("point-mass"),
            p.find(TideKeys.GALACTIC_RADIUS).orElse(ANY_RADIUS),
            p.get(TideKeys.CIRCULAR_SPEED) * GalacticPotential.KM_S,
            inclination.map(unused -> disc))
        .orbit(p.get(TideKeys.ECCENTRICITY), Math.toRadians(inclination.orElse(0.0)));
  }

  private static double norm(List<Double> vector) {
    return Math.sqrt(vector.stream().mapToDouble(x -> x * x).reduce(0, Double::sum));
  }
}
