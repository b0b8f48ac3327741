package gravogyro.config;

import static gravogyro.config.Domain.choice;
import static gravogyro.config.Domain.number;
import static gravogyro.config.Domain.numbers;
import static gravogyro.config.Domain.text;
import static gravogyro.config.Domain.whole;
import static gravogyro.config.Parameter.NONE;
import static gravogyro.config.Parameter.flag;
import static gravogyro.config.Parameter.optional;
import static gravogyro.config.Parameter.plain;
import static java.util.stream.Collectors.joining;

import gravogyro.galaxy.KnownCluster;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The parameters: each one's key, default, allowed values and meaning. Those of other initial
 * models, the grids, the tide and the stars have classes of their own. To add one, declare it, list
 * it in {@link #ALL} and use it in {@link Setups}.
 */
public final class Keys {
  static final List<String> PRESETS = List.of("idealised", "realistic", "paper");

  private static final String COUNTED = "once N is known, except for the paper";
  private static final String HEATED = "with heating, except for the paper";
  private static final String ENDLESS =
      "for an isolated cluster with heating or a central black hole, and no other end";

  public static final Parameter<String> TITLE =
      plain("title", "", text(200)).means("A name for the run");

  public static final Parameter<String> PRESET =
      plain("preset", "idealised", choice(PRESETS.toArray(String[]::new)))
          .means(
              "The set of defaults: point masses that do not age, a real cluster, or the physics of Einsel & Spurzem (1999)")
          .or(
              "realistic",
              "with cluster.mass_msun, unless masses.values is given",
              p -> physical(p) && !p.gives(MassKeys.VALUES));

  public static final Parameter<String> MODEL_TYPE =
      plain("model.type", "king", choice("king", "plummer"))
          .means("The initial model: King's with its relatives, or Plummer's");
  public static final Parameter<Double> W0 =
      optional("model.w0", "6", number(0.5, 12))
          .means("The King model's central potential W0")
          .or(NONE, "for a Plummer model", Keys::plummer);
  public static final Parameter<Double> OMEGA0 =
      optional("model.omega0", "0", number(0, 100))
          .means("The King model's rotation ω0")
          .or(
              "0.6",
              "for the paper's King model, unless isotropic",
              p -> paper(p) && !plummer(p) && !isotropic(p))
          .or(NONE, "with model.rotational_energy_fraction", p -> p.gives(ModelKeys.ENERGY_SHARE));

  public static final Parameter<Integer> INTEGRALS =
      plain("model.integrals", "3", whole(2, 3))
          .means("f(E,Jz) as in the paper, or f(E,Jz,I3), which gets halos and shapes right")
          .or(
              "2",
              "for the paper, when isotropic, or with a Maxwellian background",
              p -> paper(p) || isotropic(p) || (p.mentions(Keys.BACKGROUND) && !selfConsistent(p)));

  public static final Parameter<String> BACKGROUND =
      plain("collisions.background", "self-consistent", choice("self-consistent", "maxwellian"))
          .means(
              "The field stars: f itself, or the paper's rotating Maxwellian, which makes the core collapse 15–19 % too early")
          .or(
              "maxwellian",
              "for the paper, with two integrals",
              p -> paper(p) && !threeIntegrals(p));
  public static final Parameter<Integer> LEGENDRE_ORDER =
      plain("collisions.order", "6", whole(0, 30))
          .means("The highest Legendre order of the self-consistent background; low ones lose Jz")
          .or("4", "with three integrals", Keys::threeIntegrals);
  public static final Parameter<Boolean> ISOTROPIC =
      flag("collisions.isotropic").means("Hold f = f(E)");

  public static final Parameter<Boolean> HEATING =
      flag("binaries.heating")
          .means("Heating by three-body binaries")
          .or("true", COUNTED, Keys::counted);
  public static final Parameter<Double> HEATING_COEFFICIENT =
      plain("binaries.coefficient", "90", number(1e-3, 1e6))
          .means("C_b in the heating rate per unit mass, C_b G⁵m³ρ²/σ⁷");

  public static final Parameter<Boolean> EJECTION =
      flag("binaries.ejection")
          .means("Binaries throw stars out as they heat, the heaviest first")
          .or("true", HEATED, Keys::heated);
  public static final Parameter<Double> HEAT_PER_EJECTION =
      plain("binaries.heat_per_ejection", "2", number(1, 1e3))
          .means(
              "κ: the heat per unit of ejected mass, over the depth of the central potential; calibrated on eight CMC models");

  public static final Parameter<String> OSCILLATIONS =
      plain("binaries.oscillations", "resolve", choice("resolve", "average"))
          .means(
              "Follow each gravothermal oscillation, or only the mean expansion after the first bounce")
          .or("average", HEATED, Keys::heated);

  public static final Parameter<String> NAME =
      optional(
              "cluster.name",
              new Domain<String>(
                  "the name of a Galactic globular cluster",
                  text -> ClusterNames.spelling(text),
                  Text::quoted))
          .means(
              "Takes the orbit, metallicity, age and distance from the catalogue; needs cluster.mass_msun");

  public static final Parameter<Double> STARS =
      optional("cluster.stars", number(10, 1e12))
          .means(
              "The initial number of stars N, unless it follows from cluster.mass_msun; it brings heating and delayed escape");
  public static final Parameter<Double> SOLAR_MASSES =
      optional("cluster.mass_msun", number(10, 1e11))
          .means(
              "The initial mass, which gives the run physical units; stellar masses are then in M☉");

  public static final Parameter<Double> HALF_MASS_PARSECS =
      optional("cluster.half_mass_radius_pc", number(1e-3, 1e4))
          .means("The initial half-mass radius; in a galaxy, give this or tide.filling");

  public static final Parameter<Double> COULOMB_FACTOR =
      plain("cluster.coulomb_factor", "0.11", number(1e-4, 10))
          .means("γ in lnΛ = ln(γN)")
          .or(
              "0.02",
              "with several masses, or when realistic",
              p -> realistic(p) || MassKeys.several(p))
          .or("0.4", "for the paper", Keys::paper);

  public static final Parameter<String> COULOMB_LOGARITHM =
      plain("cluster.coulomb_logarithm", "initial", choice("initial", "current"))
          .means("Which number of stars lnΛ takes")
          .or("current", COUNTED, Keys::counted);

  public static final Parameter<Double> TIME_STEP =
      plain("time.step", "0.1", number(0.001, 0.5))
          .means("The change of ln ρ_c aimed at per step")
          .or("0.14", "with three integrals", Keys::threeIntegrals);
  public static final Parameter<Integer> TIME_ORDER =
      plain("time.order", "3", whole(1, 4)).means("The order of the backward differences");
  public static final Parameter<Double> TIME_TOLERANCE =
      plain("time.tolerance", "1e-6", number(1e-12, 1e-2))
          .means("A step's iteration ends with a relative correction below this")
          .derived(
              "0.001 time.step³; with stars.evolution, 0.08 time.step³ up to 0.0003, and a tenth of that when isolated",
              Keys::tolerance);
  public static final Parameter<Double> ENERGY_TOLERANCE =
      optional("time.energy_tolerance", number(1e-9, 1))
          .means("A step that changes energy_error by more is taken again, shorter")
          .derived(
              "none; with binaries.ejection, 0.007 time.step²",
              p ->
                  p.get(EJECTION)
                      ? Decimals.rounded(0.007 * p.get(TIME_STEP) * p.get(TIME_STEP), 2)
                      : NONE);
  public static final Parameter<Double> LONGEST_STEP =
      optional("time.max_step_trh", number(1e-9, 1e9)).means("The longest step, in initial t_rh");

  public static final Parameter<Double> STOP_CONTRAST =
      optional("stop.density_contrast", "1e6", number(1, 1e15))
          .means("End at the first step with ρ_c/ρ_c(0) at or above this")
          .or(
              NONE,
              "with heating or a central black hole",
              p -> p.get(HEATING) || HoleKeys.given(p));
  public static final Parameter<Double> STOP_TIME =
      optional("stop.time_trh", number(0, 1e12))
          .means("End at this time, in initial t_rh")
          .or("100", ENDLESS + ", without physical units", p -> !physical(p) && endless(p));
  public static final Parameter<Double> STOP_AGE =
      optional("stop.age_myr", number(0, 1e7))
          .means("End at this age; needs physical units")
          .or("13800", ENDLESS + ", with physical units", p -> physical(p) && endless(p))
          .orElse(
              "the catalogue's with cluster.name",
              p -> knownAge(p).filter(unused -> !p.gives(STOP_TIME)));

  public static final Parameter<Double> STOP_MASS =
      optional("stop.mass_fraction", "0.01", number(0, 1))
          .means("End at the first step with M/M(0) at or below this");

  public static final Parameter<List<Double>> SNAPSHOT_TIMES =
      plain("output.snapshot_times_trh", "[]", numbers(0, 1000, 0, 1e12))
          .means("Take a snapshot at each of these times, in initial t_rh");
  public static final Parameter<List<Double>> SNAPSHOT_AGES =
      plain("output.snapshot_ages_myr", "[]", numbers(0, 1000, 0, 1e7))
          .means("Take a snapshot at each of these ages; needs physical units");

  public static final Parameter<List<Double>> SNAPSHOT_CONTRASTS =
      plain("output.snapshot_contrasts", "[]", numbers(0, 1000, 1, 1e15))
          .means("Take a snapshot at the first step at or past each of these density contrasts");
  public static final Parameter<Double> CHECKPOINT_SECONDS =
      plain("output.checkpoint_seconds", "60", number(0, 1e6))
          .means("The wall-clock time between checkpoints");

  /** In the order of the reference page and of parameters.toml. */
  static final List<Parameter<?>> ALL =
      Stream.<List<Parameter<?>>>of(
              List.of(TITLE, PRESET, MODEL_TYPE, W0, OMEGA0),
              ModelKeys.SHAPE,
              List.of(INTEGRALS),
              ModelKeys.SECOND,
              GridKeys.ALL,
              List.of(BACKGROUND, LEGENDRE_ORDER, ISOTROPIC),
              TideKeys.ALL,
              MassKeys.ALL,
              List.of(HEATING, HEATING_COEFFICIENT, EJECTION, HEAT_PER_EJECTION, OSCILLATIONS),
              HoleKeys.ALL,
              List.of(NAME, STARS, SOLAR_MASSES, HALF_MASS_PARSECS),
              List.of(COULOMB_FACTOR, COULOMB_LOGARITHM),
              List.of(TIME_STEP, TIME_ORDER, TIME_TOLERANCE, ENERGY_TOLERANCE, LONGEST_STEP),
              List.of(STOP_CONTRAST, STOP_TIME, STOP_AGE, STOP_MASS),
              List.of(SNAPSHOT_TIMES, SNAPSHOT_AGES, SNAPSHOT_CONTRASTS, CHECKPOINT_SECONDS))
          .flatMap(List::stream)
          .toList();

  private Keys() {}

  /** The list of all parameters that ends {@code --help}. */
  public static String help() {
    return ALL.stream().map(Parameter::help).collect(joining());
  }

  static Optional<Parameter<?>> named(String key) {
    return ALL.stream().filter(parameter -> parameter.key().equals(key)).findFirst();
  }

  /** In Myr, from the catalogue. */
  public static Optional<Double> knownAge(Parameters parameters) {
    return TideKeys.named(parameters).flatMap(KnownCluster::age).map(gyr -> Math.rint(1000 * gyr));
  }

  /** Whether the cluster rotates, or its tide may turn it. */
  public static boolean turns(Parameters parameters) {
    return ModelKeys.rotates(parameters) || parameters.gives(TideKeys.SPIN_TILT);
  }

  static boolean plummer(Parameters parameters) {
    return parameters.get(MODEL_TYPE).equals("plummer");
  }

  static boolean isotropic(Parameters parameters) {
    return parameters.get(ISOTROPIC);
  }

  static boolean paper(Parameters parameters) {
    return parameters.get(PRESET).equals("paper");
  }

  static boolean physical(Parameters parameters) {
    return parameters.gives(SOLAR_MASSES);
  }

  /** Whether the physics that depends on the number of stars is known, and wanted. */
  static boolean counted(Parameters parameters) {
    return !paper(parameters) && (physical(parameters) || parameters.gives(STARS));
  }

  public static boolean realistic(Parameters parameters) {
    return parameters.get(PRESET).equals("realistic");
  }

  public static boolean selfConsistent(Parameters parameters) {
    return parameters.get(BACKGROUND).equals("self-consistent");
  }

  public static boolean threeIntegrals(Parameters parameters) {
    return parameters.get(INTEGRALS) == 3;
  }

  /** Whether f is known to depend on no direction in space. */
  static boolean spherical(Parameters parameters) {
    return isotropic(parameters) || (threeIntegrals(parameters) && !turns(parameters));
  }

  private static boolean heated(Parameters p) {
    return !paper(p) && p.get(HEATING);
  }

  /** Its core bounces and it keeps its mass, so only a time can end the run. */
  private static boolean endless(Parameters p) {
    return (heated(p) || HoleKeys.given(p))
        && TideKeys.isolated(p)
        && Stream.of(STOP_TIME, STOP_AGE, STOP_MASS).noneMatch(p::mentions);
  }

  /**
   * In proportion to a step's own error, which the kinks of stellar evolution make far larger.
   * Without a tide, so loose an iteration leaves noise in the energy, which shortens the steps.
   */
  private static String tolerance(Parameters p) {
    double cube = StrictMath.pow(p.get(TIME_STEP), 3);
    double evolving = Math.min(0.08 * cube, 3e-4) / (TideKeys.isolated(p) ? 10 : 1);
    return Decimals.rounded(p.get(MassKeys.EVOLUTION) ? evolving : 0.001 * cube, 2);
  }
}
