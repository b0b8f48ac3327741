package gravogyro.config;

import static gravogyro.config.Domain.choice;
import static gravogyro.config.Domain.number;
import static gravogyro.config.Domain.numbers;
import static gravogyro.config.Domain.whole;
import static gravogyro.config.Parameter.NONE;
import static gravogyro.config.Parameter.flag;
import static gravogyro.config.Parameter.optional;
import static gravogyro.config.Parameter.plain;

import gravogyro.galaxy.KnownCluster;
import java.util.List;

/** The parameters of the stellar masses, and of their evolution. */
public final class MassKeys {
  private static final int MOST_COMPONENTS = 64;
  private static final String CONTINUOUS =
      "with masses.function or masses.slopes, or when realistic";

  public static final Parameter<List<Double>> VALUES =
      optional("masses.values", "[1]", numbers(1, MOST_COMPONENTS, 1e-6, 1e6))
          .means("The stellar mass of each component, in any unit")
          .or(NONE, "with masses.bins", MassKeys::binned);

  public static final Parameter<List<Double>> FRACTIONS =
      optional("masses.fractions", "[1]", numbers(1, MOST_COMPONENTS, 1e-12, 1e12))
          .means("Each component's share of the total mass; they are scaled to sum to 1")
          .or(NONE, "with masses.bins", MassKeys::binned);

  public static final Parameter<Integer> BINS =
      optional("masses.bins", whole(1, MOST_COMPONENTS))
          .means(
              "Cut a mass function into this many logarithmic bins, each with its mean stellar mass")
          .or("12", CONTINUOUS, MassKeys::needsBins);

  public static final Parameter<Double> SLOPE =
      optional("masses.slope", number(-10, 10))
          .means("A single power law's exponent, with its sign: dN/dm ∝ m^slope")
          .or("-2.35", "with masses.bins alone", p -> binned(p) && !broken(p));

  public static final Parameter<String> FUNCTION =
      optional("masses.function", choice("kroupa"))
          .means("A mass function by name, for masses in M☉")
          .or(
              "kroupa",
              "when realistic, unless other masses are given",
              MassKeys::realisticByDefault);

  public static final Parameter<Double> LOW_MASS_SLOPE =
      plain("masses.low_mass_slope", "-1.3", number(-10, 10))
          .means("The exponent of masses.function from 0.08 to 0.5 M☉");

  public static final Parameter<Double> MIDDLE_MASS_SLOPE =
      plain("masses.middle_mass_slope", "-2.3", number(-10, 10)).means("The same from 0.5 to 1 M☉");

  public static final Parameter<Double> HIGH_MASS_SLOPE =
      plain("masses.high_mass_slope", "-2.3", number(-10, 0))
          .means("The same above 1 M☉, which sets how many black holes are born");

  public static final Parameter<List<Double>> SLOPES =
      optional("masses.slopes", numbers(1, 16, -10, 10))
          .means("A broken power law's exponents, with their signs, from the lightest stars up");

  public static final Parameter<List<Double>> BREAKS =
      plain("masses.breaks", "[]", numbers(0, 15, 1e-6, 1e6))
          .means("The masses at which one of masses.slopes gives way to the next");

  public static final Parameter<List<Double>> RANGE =
      optional("masses.range", numbers(2, 2, 1e-6, 1e6))
          .means("The mass function's least and greatest stellar mass")
          .or("[0.1, 1]", "with masses.bins", MassKeys::binned)
          .or("[0.08, 100]", CONTINUOUS, MassKeys::needsBins);

  public static final Parameter<Boolean> EVOLUTION =
      flag("stars.evolution")
          .means("Stars die and leave remnants; needs physical units and a mass function")
          .or("true", "when realistic", Keys::realistic);

  public static final Parameter<Double> METALLICITY =
      plain("stars.metallicity", "0.001", number(1e-5, 0.04))
          .means(
              "Z, the share of metals by mass; it is about 0.015 × 10^[Fe/H]. Stars below 0.0002 or above 0.02 age as at that end of the tables")
          .orElse(
              "from the catalogue's [Fe/H] with cluster.name",
              p -> TideKeys.named(p).flatMap(KnownCluster::iron).map(MassKeys::metallicity));

  public static final Parameter<String> SUPERNOVAE =
      plain("stars.supernovae", "delayed", choice("delayed", "rapid"))
          .means("The remnants of massive stars, by the two models of Fryer et al. (2012)");

  public static final Parameter<Double> NEUTRON_STAR_RETENTION =
      optional("stars.neutron_star_retention", number(0, 1))
          .means("The share of neutron stars that stay; none leaves it to their kicks");

  public static final Parameter<Double> BLACK_HOLE_RETENTION =
      optional("stars.black_hole_retention", number(0, 1)).means("The same for black holes");

  static final List<Parameter<?>> ALL =
      List.of(
          VALUES,
          FRACTIONS,
          BINS,
          SLOPE,
          FUNCTION,
          LOW_MASS_SLOPE,
          MIDDLE_MASS_SLOPE,
          HIGH_MASS_SLOPE,
          SLOPES,
          BREAKS,
          RANGE,
          EVOLUTION,
          METALLICITY,
          SUPERNOVAE,
          NEUTRON_STAR_RETENTION,
          BLACK_HOLE_RETENTION);

  private MassKeys() {}

  static boolean binned(Parameters p) {
    return p.find(BINS).isPresent();
  }

  static boolean broken(Parameters p) {
    return p.find(FUNCTION).isPresent() || p.find(SLOPES).isPresent();
  }

  static boolean several(Parameters p) {
    return p.find(BINS).orElse(1) > 1 || p.find(VALUES).orElse(List.of()).size() > 1;
  }

  private static boolean needsBins(Parameters p) {
    return broken(p) || (Keys.realistic(p) && !p.gives(VALUES));
  }

  private static boolean realisticByDefault(Parameters p) {
    return Keys.realistic(p) && !p.gives(VALUES) && !p.gives(SLOPE) && !p.gives(SLOPES);
  }

  private static double metallicity(double iron) {
    return Double.parseDouble(Decimals.rounded(0.015 * StrictMath.pow(10, iron), 3));
  }
}
