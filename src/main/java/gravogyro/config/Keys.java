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

import java.util.List;
import java.util.stream.Stream;

/**
 * The parameters: each one's key, default, allowed values and meaning. Those of other initial
 * models, the grids, the tide and the stars have classes of their own. To add one, declare it, list
 * it in {@link #ALL} and use it in {@link Setups}.
 */
public final class Keys {
  public static final Parameter<String> TITLE = plain("title", "", text(200), "A name for the run");

  public static final Parameter<String> PRESET =
      plain(
          "preset",
          "paper",
          choice("paper", "realistic"),
          "The set of defaults: the paper's idealised cluster, or a real one, which needs cluster.mass_msun");

  public static final Parameter<String> MODEL_TYPE =
      plain(
          "model.type",
          "king",
          choice("king", "plummer"),
          "The initial model: King's with its relatives, or Plummer's");
  public static final Parameter<Double> W0 =
      optional("model.w0", "6", number(0.5, 12), "The King model's central potential W0")
          .or(NONE, "for a Plummer model", Keys::plummer);
  public static final Parameter<Double> OMEGA0 =
      optional("model.omega0", "0.6", number(0, 100), "The King model's rotation ω0")
          .or("0", "for a Plummer model or when isotropic", p -> plummer(p) || isotropic(p))
          .or(NONE, "with model.rotational_energy_fraction", p -> p.gives(ModelKeys.ENERGY_SHARE));

  public static final Parameter<Integer> INTEGRALS =
      plain(
              "model.integrals",
              "2",
              whole(2, 3),
              "f(E,Jz) as in the paper, or f(E,Jz,I3), which gets halos and shapes right")
          .or(
              "3",
              "when realistic, unless isotropic or with a Maxwellian background",
              Keys::wantsThirdIntegral);

  public static final Parameter<String> BACKGROUND =
      plain(
              "collisions.background",
              "maxwellian",
              choice("maxwellian", "self-consistent"),
              "The field stars: the paper's rotating Maxwellian, or f itself, which is needed to match N-body runs")
          .or(
              "self-consistent",
              "when realistic, or with three integrals",
              p -> realistic(p) || threeIntegrals(p));
  public static final Parameter<Integer> LEGENDRE_ORDER =
      plain(
              "collisions.order",
              "6",
              whole(0, 30),
              "The highest Legendre order of the self-consistent background; low ones lose Jz")
          .or("4", "with three integrals", Keys::threeIntegrals);
  public static final Parameter<Boolean> ISOTROPIC = flag("collisions.isotropic", "Hold f = f(E)");

  public static final Parameter<Boolean> HEATING =
      flag("binaries.heating", "Heating by three-body binaries")
          .or("true", "when realistic", Keys::realistic);
  public static final Parameter<Double> HEATING_COEFFICIENT =
      plain(
          "binaries.coefficient",
          "90",
          number(1e-3, 1e6),
          "C_b in the heating rate per unit mass, C_b G⁵m³ρ²/σ⁷");

  public static final Parameter<Boolean> EJECTION =
      flag("binaries.ejection", "Binaries throw stars out as they heat, the heaviest first")
          .or("true", "when realistic and heated", p -> realistic(p) && p.get(HEATING));
  public static final Parameter<Double> HEAT_PER_EJECTION =
      plain(
          "binaries.heat_per_ejection",
          "2",
          number(1, 1e3),
          "κ: the heat per unit of ejected mass, over the depth of the central potential; calibrated on eight CMC models");

  public static final Parameter<String> OSCILLATIONS =
      plain(
              "binaries.oscillations",
              "resolve",
              choice("resolve", "average"),
              "Follow each gravothermal oscillation, or only the mean expansion after the first bounce")
          .or("average", "when realistic and heated", p -> realistic(p) && p.get(HEATING));

  public static final Parameter<Double> STARS =
      optional(
          "cluster.stars",
          number(10, 1e12),
          "The initial number of stars N; heating and delayed escape need it, unless it follows from cluster.mass_msun");
  public static final Parameter<Double> SOLAR_MASSES =
      optional(
          "cluster.mass_msun",
          number(10, 1e11),
          "The initial mass, which gives the run physical units; stellar masses are then in M☉");

  public static final Parameter<Double> HALF_MASS_PARSECS =
      optional(
          "cluster.half_mass_radius_pc",
          number(1e-3, 1e4),
          "The initial half-mass radius; in a galaxy, give this or tide.filling");

  public static final Parameter<Double> COULOMB_FACTOR =
      plain(
              "cluster.coulomb_factor",
              "0.4",
              number(1e-4, 10),
              "γ in lnΛ = ln(γN); N-body runs of equal masses need 0.11")
          .or("0.02", "when realistic", Keys::realistic);

  public static final Parameter<String> COULOMB_LOGARITHM =
      plain(
              "cluster.coulomb_logarithm",
              "initial",
              choice("initial", "current"),
              "Which number of stars lnΛ takes")
          .or("current", "when realistic", Keys::realistic);

  public static final Parameter<Double> TIME_STEP =
      plain("time.step", "0.1", number(0.001, 0.5), "The change of ln ρ_c aimed at per step");
  public static final Parameter<Integer> TIME_ORDER =
      plain("time.order", "3", whole(1, 4), "The order of the backward differences");
  public static final Parameter<Double> TIME_TOLERANCE =
      plain(
              "time.tolerance",
              "1e-7",
              number(1e-12, 1e-2),
              "The relative correction at which a step's iteration ends")
          .or("1e-6", "with stars.evolution", p -> p.get(MassKeys.EVOLUTION));
  public static final Parameter<Double> ENERGY_TOLERANCE =
      optional(
              "time.energy_tolerance",
              number(1e-9, 1),
              "A step that changes energy_error by more is taken again, shorter")
          .derived(
              "none; with binaries.ejection, 0.01 time.step² + 2 time.tolerance",
              p ->
                  p.get(EJECTION)
                      ? Decimals.rounded(
                          0.01 * p.get(TIME_STEP) * p.get(TIME_STEP) + 2 * p.get(TIME_TOLERANCE), 2)
                      : NONE);
  public static final Parameter<Double> LONGEST_STEP =
      optional("time.max_step_trh", number(1e-9, 1e9), "The longest step, in initial t_rh");

  public static final Parameter<Double> STOP_CONTRAST =
      optional(
              "stop.density_contrast",
              "1e6",
              number(1, 1e15),
              "End at the first step with ρ_c/ρ_c(0) at or above this")
          .or(NONE, "with heating", p -> p.get(HEATING));
  public static final Parameter<Double> STOP_TIME =
      optional("stop.time_trh", number(0, 1e12), "End at this time, in initial t_rh");
  public static final Parameter<Double> STOP_AGE =
      optional("stop.age_myr", number(0, 1e7), "End at this age; needs physical units");

  public static final Parameter<Double> STOP_MASS =
      optional(
          "stop.mass_fraction",
          "0.01",
          number(0, 1),
          "End at the first step with M/M(0) at or below this");

  public static final Parameter<List<Double>> SNAPSHOT_TIMES =
      plain(
          "output.snapshot_times_trh",
          "[]",
          numbers(0, 1000, 0, 1e12),
          "Take a snapshot at each of these times, in initial t_rh");
  public static final Parameter<List<Double>> SNAPSHOT_AGES =
      plain(
          "output.snapshot_ages_myr",
          "[]",
          numbers(0, 1000, 0, 1e7),
          "Take a snapshot at each of these ages; needs physical units");

  public static final Parameter<List<Double>> SNAPSHOT_CONTRASTS =
      plain(
          "output.snapshot_contrasts",
          "[]",
          numbers(0, 1000, 1, 1e15),
          "Take a snapshot at the first step at or past each of these density contrasts");
  public static final Parameter<Double> CHECKPOINT_SECONDS =
      plain(
          "output.checkpoint_seconds",
          "60",
          number(0, 1e6),
          "The wall-clock time between checkpoints");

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
              List.of(STARS, SOLAR_MASSES, HALF_MASS_PARSECS, COULOMB_FACTOR, COULOMB_LOGARITHM),
              List.of(TIME_STEP, TIME_ORDER, TIME_TOLERANCE, ENERGY_TOLERANCE, LONGEST_STEP),
              List.of(STOP_CONTRAST, STOP_TIME, STOP_AGE, STOP_MASS),
              List.of(SNAPSHOT_TIMES, SNAPSHOT_AGES, SNAPSHOT_CONTRASTS, CHECKPOINT_SECONDS))
          .flatMap(List::stream)
          .toList();

  private Keys() {}

  static boolean plummer(Parameters parameters) {
    return parameters.get(MODEL_TYPE).equals("plummer");
  }

  static boolean isotropic(Parameters parameters) {
    return parameters.get(ISOTROPIC);
  }

  public static boolean realistic(Parameters parameters) {
    return parameters.get(PRESET).equals("realistic");
  }

  static boolean selfConsistent(Parameters parameters) {
    return parameters.get(BACKGROUND).equals("self-consistent");
  }

  public static boolean threeIntegrals(Parameters parameters) {
    return parameters.get(INTEGRALS) == 3;
  }

  /** Whether f is known to depend on no direction in space. */
  static boolean spherical(Parameters parameters) {
    return isotropic(parameters) || (threeIntegrals(parameters) && !ModelKeys.rotates(parameters));
  }

  private static boolean wantsThirdIntegral(Parameters p) {
    return realistic(p) && !isotropic(p) && (!p.mentions(BACKGROUND) || selfConsistent(p));
  }
}
