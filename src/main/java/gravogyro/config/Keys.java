package gravogyro.config;

import static gravogyro.config.Domain.choice;
import static gravogyro.config.Domain.flag;
import static gravogyro.config.Domain.number;
import static gravogyro.config.Domain.numbers;
import static gravogyro.config.Domain.steps;
import static gravogyro.config.Domain.text;
import static gravogyro.config.Domain.whole;
import static gravogyro.config.Parameter.NONE;
import static gravogyro.config.Parameter.optional;
import static gravogyro.config.Parameter.plain;

import java.util.List;

/**
 * Every parameter: its key, default, allowed values and meaning. To add one, declare it here, list
 * it in {@link #ALL} and use it in {@link Setups}.
 */
public final class Keys {
  private static final int MOST_COMPONENTS = 64;

  public static final Parameter<String> TITLE = plain("title", "", text(200), "A name for the run");

  public static final Parameter<String> MODEL_TYPE =
      plain("model.type", "king", choice("king", "plummer"), "The initial model");
  public static final Parameter<Double> W0 =
      optional("model.w0", "6", number(0.5, 12), "The King model's central potential W0")
          .or(NONE, "for a Plummer model", Keys::plummer);
  public static final Parameter<Double> OMEGA0 =
      plain("model.omega0", "0.6", number(0, 100), "The King model's rotation ω0")
          .or("0", "for a Plummer model or when isotropic", p -> plummer(p) || isotropic(p));

  public static final Parameter<Integer> GRID_X =
      plain("grid.x", "48", whole(12, 1000), "Cubic B-splines in the energy coordinate X")
          .or("64", "when isolated", Keys::isolated);
  public static final Parameter<Integer> GRID_Y =
      plain(
              "grid.y",
              "13",
              steps("an odd number", 5, 81, 2),
              "Nodes in Y, the scaled Jz; unused when isotropic")
          .or("25", "for a fast rotator", Keys::fastRotator);
  public static final Parameter<Integer> GRID_RHO =
      plain("grid.rho", "48", whole(20, 400), "Nodes along the cylindrical radius")
          .or("72", "when isolated", Keys::isolated);
  public static final Parameter<Integer> GRID_Z =
      plain("grid.z", "48", whole(20, 400), "Nodes along the rotation axis")
          .or("72", "when isolated", Keys::isolated);
  public static final Parameter<Integer> GRID_RAYS =
      plain("grid.rays", "4", whole(1, 32), "Rays of fixed latitude in an orbit average")
          .derived(
              "(grid.y + 11)/6, and at least 4, or 8 for a fast rotator",
              p -> String.valueOf(Math.max(fastRotator(p) ? 8 : 4, (p.get(GRID_Y) + 11) / 6)))
          .or("1", "when isotropic", Keys::isotropic);
  public static final Parameter<Integer> GRID_RAY_POINTS =
      plain("grid.ray_points", "20", whole(8, 256), "Gauss points on each ray")
          .derived(
              "2 (grid.y + 11)/3, and at least 20",
              p -> String.valueOf(Math.max(20, 2 * (p.get(GRID_Y) + 11) / 3)));
  public static final Parameter<Integer> GRID_SPEEDS =
      plain("grid.speeds", "16", whole(8, 128), "Gauss points in speed at each place")
          .or("24", "with several masses", Keys::severalMasses);
  public static final Parameter<Integer> GRID_DIRECTIONS =
      plain(
              "grid.directions",
              "8",
              steps("a multiple of 8", 8, 64, 8),
              "Gauss points in the direction of the velocity at each place")
          .derived(
              "the smallest that is at least collisions.order + 2",
              p -> String.valueOf((p.get(Keys.LEGENDRE_ORDER) + 2 + 7) / 8 * 8));

  public static final Parameter<String> BACKGROUND =
      plain(
          "collisions.background",
          "maxwellian",
          choice("maxwellian", "self-consistent"),
          "The field stars: the paper's rotating Maxwellian, or f itself, which is needed to match N-body runs");
  public static final Parameter<Integer> LEGENDRE_ORDER =
      plain(
          "collisions.order",
          "6",
          whole(0, 30),
          "The highest Legendre order of the self-consistent background; low ones lose Jz");
  public static final Parameter<Boolean> ISOTROPIC =
      plain("collisions.isotropic", "false", flag(), "Hold f = f(E)");

  public static final Parameter<String> BOUNDARY =
      plain(
              "tide.boundary",
              "roche",
              choice("roche", "isolated"),
              "A tidal boundary at constant mean density, or no tide")
          .or("isolated", "for a Plummer model", Keys::plummer);

  public static final Parameter<List<Double>> MASS_VALUES =
      optional(
              "masses.values",
              "[1]",
              numbers(1, MOST_COMPONENTS, 1e-6, 1e6),
              "The stellar mass of each component, in any unit")
          .or(NONE, "with masses.bins", Keys::powerLaw);
  public static final Parameter<List<Double>> MASS_FRACTIONS =
      optional(
              "masses.fractions",
              "[1]",
              numbers(1, MOST_COMPONENTS, 1e-12, 1e12),
              "Each component's share of the total mass; they are scaled to sum to 1")
          .or(NONE, "with masses.bins", Keys::powerLaw);
  public static final Parameter<Integer> MASS_BINS =
      optional(
          "masses.bins",
          NONE,
          whole(1, MOST_COMPONENTS),
          "Cut a power law into this many logarithmic bins, each with its mean stellar mass");
  public static final Parameter<Double> MASS_SLOPE =
      optional(
              "masses.slope",
              NONE,
              number(-10, 10),
              "The power law's exponent, with its sign: dN/dm ∝ m^slope")
          .or("-2.35", "with masses.bins", Keys::powerLaw);
  public static final Parameter<List<Double>> MASS_RANGE =
      optional(
              "masses.range",
              NONE,
              numbers(2, 2, 1e-6, 1e6),
              "The power law's least and greatest stellar mass")
          .or("[0.1, 1]", "with masses.bins", Keys::powerLaw);

  public static final Parameter<Boolean> HEATING =
      plain("binaries.heating", "false", flag(), "Heating by three-body binaries");
  public static final Parameter<Double> HEATING_COEFFICIENT =
      plain(
          "binaries.coefficient",
          "90",
          number(1e-3, 1e6),
          "C_b in the heating rate per unit mass, C_b G⁵m³ρ²/σ⁷");

  public static final Parameter<Double> STARS =
      optional(
          "cluster.stars",
          NONE,
          number(10, 1e12),
          "The initial number of stars N; needed for heating and physical units");
  public static final Parameter<Double> COULOMB_FACTOR =
      plain(
          "cluster.coulomb_factor",
          "0.4",
          number(1e-4, 10),
          "γ in lnΛ = ln(γN); N-body runs of equal masses need 0.11");

  public static final Parameter<Double> TIME_STEP =
      plain("time.step", "0.1", number(0.001, 0.5), "The change of ln ρ_c aimed at per step");
  public static final Parameter<Integer> TIME_ORDER =
      plain("time.order", "3", whole(1, 4), "The order of the backward differences");
  public static final Parameter<Double> TIME_TOLERANCE =
      plain(
          "time.tolerance",
          "1e-7",
          number(1e-12, 1e-2),
          "The relative correction at which a step's iteration ends");
  public static final Parameter<Double> LONGEST_STEP =
      optional("time.max_step_trh", NONE, number(1e-9, 1e9), "The longest step, in initial t_rh");

  public static final Parameter<Double> STOP_CONTRAST =
      optional(
              "stop.density_contrast",
              "1e6",
              number(1, 1e15),
              "End at the first step with ρ_c/ρ_c(0) at or above this")
          .or(NONE, "with heating", p -> p.get(HEATING));
  public static final Parameter<Double> STOP_TIME =
      optional("stop.time_trh", NONE, number(0, 1e12), "End at this time, in initial t_rh");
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
      List.of(
          TITLE,
          MODEL_TYPE,
          W0,
          OMEGA0,
          GRID_X,
          GRID_Y,
          GRID_RHO,
          GRID_Z,
          GRID_RAYS,
          GRID_RAY_POINTS,
          GRID_SPEEDS,
          GRID_DIRECTIONS,
          BACKGROUND,
          LEGENDRE_ORDER,
          ISOTROPIC,
          BOUNDARY,
          MASS_VALUES,
          MASS_FRACTIONS,
          MASS_BINS,
          MASS_SLOPE,
          MASS_RANGE,
          HEATING,
          HEATING_COEFFICIENT,
          STARS,
          COULOMB_FACTOR,
          TIME_STEP,
          TIME_ORDER,
          TIME_TOLERANCE,
          LONGEST_STEP,
          STOP_CONTRAST,
          STOP_TIME,
          STOP_MASS,
          SNAPSHOT_TIMES,
          SNAPSHOT_CONTRASTS,
          CHECKPOINT_SECONDS);

  private Keys() {}

  static boolean plummer(Parameters parameters) {
    return parameters.get(MODEL_TYPE).equals("plummer");
  }

  static boolean isotropic(Parameters parameters) {
    return parameters.get(ISOTROPIC);
  }

  static boolean isolated(Parameters parameters) {
    return parameters.get(BOUNDARY).equals("isolated");
  }

  static boolean powerLaw(Parameters parameters) {
    return parameters.find(MASS_BINS).isPresent();
  }

  /** A King model with T_rot/T_kin above about a third, whose f varies steeply with Jz. */
  private static boolean fastRotator(Parameters parameters) {
    return parameters.get(OMEGA0) * StrictMath.exp(0.48 * parameters.find(W0).orElse(0.0)) > 18;
  }

  private static boolean severalMasses(Parameters parameters) {
    return parameters.find(MASS_BINS).orElse(1) > 1
        || parameters.find(MASS_VALUES).orElse(List.of()).size() > 1;
  }
}
