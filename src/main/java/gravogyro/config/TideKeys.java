package gravogyro.config;

import static gravogyro.config.Domain.choice;
import static gravogyro.config.Domain.file;
import static gravogyro.config.Domain.number;
import static gravogyro.config.Domain.numbers;
import static gravogyro.config.Parameter.NONE;
import static gravogyro.config.Parameter.optional;
import static gravogyro.config.Parameter.plain;

import gravogyro.galaxy.KnownCluster;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The parameters of the tide, and of the galaxy that raises it. */
public final class TideKeys {
  private static final String CATALOGUED =
      "none; the catalogue's with cluster.name, unless other keys set the tide";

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

  public static final Parameter<Double> COHERENCE =
      plain("tide.coherence_time", "20", number(5, 100))
          .means(
              "How long test orbits are followed to measure the tide's rates, in units of √(r_J³/GM); calibrated on two Monte Carlo runs");
  public static final Parameter<Double> HASTENING =
      plain("tide.hastening", "24", number(0, 1000))
          .means(
              "How much encounters hasten escape and the tide's torque, which matters in small clusters; calibrated on one N-body run");
  public static final Parameter<Double> FILLING =
      optional("tide.filling", "1", number(1e-4, 4))
          .means(
              "The initial model's own edge, GM/(−E_tid), over the Jacobi radius; above 1 needs delayed escape")
          .or(NONE, "in a galaxy, with cluster.half_mass_radius_pc", TideKeys::bothRadiiKnown);

  public static final Parameter<Double> GALACTIC_RADIUS =
      optional("galaxy.radius_kpc", number(1e-3, 1e3))
          .means("The apocentre of an orbit in a simple galaxy; needs cluster.mass_msun");

  public static final Parameter<Double> CIRCULAR_SPEED =
      plain("galaxy.circular_speed_km_s", "220", number(1, 2000))
          .means("The galaxy's circular speed there");

  public static final Parameter<Double> ECCENTRICITY =
      plain("galaxy.eccentricity", "0", number(0, 0.95))
          .means("(apocentre − pericentre)/(apocentre + pericentre) of that orbit");

  public static final Parameter<String> GALACTIC_POTENTIAL =
      plain("galaxy.potential", "logarithmic", choice("logarithmic", "point-mass", "milky-way"))
          .means("A simple galaxy, or the Milky Way of Irrgang et al. (2013)")
          .or(
              "milky-way",
              "with cluster.name or a position",
              p -> p.find(TideKeys.POSITION).isPresent());
  public static final Parameter<Double> INCLINATION =
      optional("galaxy.orbit_inclination", number(0, 180))
          .means(
              "Degrees between the orbit and a simple galaxy's disc, which it has only with a value here");

  public static final Parameter<Double> DISC_DENSITY =
      optional("galaxy.disc_density_msun_pc2", number(0, 1e5))
          .means(
              "The disc's surface density on the orbit; none is the Milky Way's, 47 exp((8.2 kpc − R)/2.6 kpc)");

  public static final Parameter<Double> DISC_HEIGHT =
      plain("galaxy.disc_height_pc", "300", number(1, 1e4))
          .means("The disc's exponential scale height");

  public static final Parameter<List<Double>> POSITION =
      optional("galaxy.position_kpc", numbers(2, 2, -1000, 1000))
          .means("Today's [R, z] in the Milky Way; needs cluster.mass_msun")
          .derived(CATALOGUED, p -> catalogued(p, KnownCluster::position));
  public static final Parameter<List<Double>> VELOCITY =
      optional("galaxy.velocity_km_s", numbers(3, 3, -1000, 1000))
          .means("Today's [v_R, v_φ, v_z] there")
          .derived(CATALOGUED, p -> catalogued(p, KnownCluster::velocity));
  public static final Parameter<String> TIDE_TABLE =
      optional("galaxy.tide_table", file())
          .means(
              "A table of the tidal tensor against time, instead of an orbit; needs cluster.mass_msun");
  public static final Parameter<Double> SPIN_TILT =
      optional("galaxy.spin_tilt", number(0, 180))
          .means(
              "Degrees between the cluster's spin and its orbit's: 0 is prograde, 180 retrograde. None averages over all directions, so a sphere stays one");

  static final List<Parameter<?>> ALL =
      List.of(
          BOUNDARY,
          ESCAPE,
          COHERENCE,
          HASTENING,
          FILLING,
          GALACTIC_RADIUS,
          CIRCULAR_SPEED,
          ECCENTRICITY,
          GALACTIC_POTENTIAL,
          INCLINATION,
          DISC_DENSITY,
          DISC_HEIGHT,
          POSITION,
          VELOCITY,
          TIDE_TABLE,
          SPIN_TILT);

  private TideKeys() {}

  public static boolean isolated(Parameters p) {
    return p.get(BOUNDARY).equals("isolated");
  }

  public static boolean delayed(Parameters p) {
    return p.get(ESCAPE).equals("delayed");
  }

  /** Whether the tide's strength is known in physical units. */
  public static boolean inGalaxy(Parameters p) {
    return p.gives(GALACTIC_RADIUS) || p.find(POSITION).isPresent() || p.gives(TIDE_TABLE);
  }

  /** The catalogue's entry for cluster.name. */
  public static Optional<KnownCluster> named(Parameters p) {
    return p.find(Keys.NAME).map(ClusterNames::cluster);
  }

  /**
   * Whether the tide moves stars. The paper's boundary only removes them, unless there is a disc.
   */
  static boolean stirs(Parameters p) {
    return delayed(p) || p.gives(INCLINATION);
  }

  static boolean bothRadiiKnown(Parameters p) {
    return inGalaxy(p) && p.gives(Keys.HALF_MASS_PARSECS);
  }

  private static String catalogued(Parameters p, Function<KnownCluster, List<Double>> value) {
    boolean otherwise =
        p.gives(GALACTIC_RADIUS)
            || p.gives(TIDE_TABLE)
            || (p.mentions(BOUNDARY) && isolated(p))
            || (p.mentions(GALACTIC_POTENTIAL) && !p.get(GALACTIC_POTENTIAL).equals("milky-way"));
    return named(p).filter(unused -> !otherwise).map(value).map(List::toString).orElse(NONE);
  }

  private static boolean alone(Parameters p) {
    return Keys.physical(p)
        && !Keys.paper(p)
        && !inGalaxy(p)
        && Stream.of(FILLING, ESCAPE, SPIN_TILT).noneMatch(p::gives);
  }
}
