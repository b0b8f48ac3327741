package gravogyro.config;

import static gravogyro.config.Validation.refuse;

import gravogyro.stars.BirthBins;
import gravogyro.stars.EvolvingStars;
import gravogyro.stars.Kicks;
import gravogyro.stars.MassFunction;
import gravogyro.stars.MassRange;
import gravogyro.stars.Stars;
import gravogyro.stars.StellarModels;
import gravogyro.stars.Supernovae;
import gravogyro.stars.TwoPopulations;
import gravogyro.stars.UnchangingStars;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks the {@link MassKeys}, and turns them into stars. */
final class MassSetup {
  private MassSetup() {}

  static Stars stars(Parameters p) {
    return ModelKeys.twoPopulations(p)
        ? new TwoPopulations(ofOnePopulation(p), p.get(ModelKeys.SECOND_FRACTION))
        : ofOnePopulation(p);
  }

  private static Stars ofOnePopulation(Parameters p) {
    double metallicity = p.get(MassKeys.METALLICITY);
    if (!MassKeys.binned(p)) {
      return new UnchangingStars(
          array(p.get(MassKeys.VALUES)), array(p.get(MassKeys.FRACTIONS)), metallicity);
    }
    MassRange range = new MassRange(p.get(MassKeys.RANGE).get(0), p.get(MassKeys.RANGE).get(1));
    int bins = p.get(MassKeys.BINS);
    if (!p.get(MassKeys.EVOLUTION)) {
      return UnchangingStars.of(function(p), range.logarithmicBins(bins), metallicity);
    }
    Kicks kicks =
        new Kicks(p.find(MassKeys.NEUTRON_STAR_RETENTION), p.find(MassKeys.BLACK_HOLE_RETENTION));
    Supernovae remnants = Supernovae.valueOf(p.get(MassKeys.SUPERNOVAE).toUpperCase(Locale.ROOT));
    return new EvolvingStars(
        function(p), BirthBins.of(range, bins), new StellarModels(metallicity, remnants), kicks);
  }

  static void validate(Parameters p) {
    if (MassKeys.binned(p)) {
      requireOneFunction(p);
    } else {
      refuse(
          p.find(MassKeys.SLOPE).isPresent() || p.find(MassKeys.RANGE).isPresent(),
          MassKeys.broken(p)
              ? "masses.function and masses.slopes need masses.bins"
              : "masses.slope and masses.range describe a power law, which needs masses.bins");
      int values = p.get(MassKeys.VALUES).size();
      int fractions = p.get(MassKeys.FRACTIONS).size();
      refuse(
          values != fractions,
          "masses.values and masses.fractions must have the same length, not %s and %s"
              .formatted(values, fractions));
    }
    refuse(
        p.find(MassKeys.FUNCTION).isEmpty()
            && Stream.of(
                    MassKeys.LOW_MASS_SLOPE, MassKeys.MIDDLE_MASS_SLOPE, MassKeys.HIGH_MASS_SLOPE)
                .anyMatch(p::changes),
        "masses.low_mass_slope, masses.middle_mass_slope and masses.high_mass_slope change masses.function = kroupa, and no other masses");
    List<Double> breaks = p.get(MassKeys.BREAKS);
    refuse(
        breaks.size() != p.find(MassKeys.SLOPES).map(slopes -> slopes.size() - 1).orElse(0),
        "masses.breaks must have one mass between each two of masses.slopes");
    refuse(!breaks.equals(breaks.stream().sorted().distinct().toList()), "masses.breaks must rise");
    if (p.get(MassKeys.EVOLUTION)) {
      refuse(
          !MassKeys.binned(p),
          "stars.evolution needs a continuous mass function, such as masses.function = kroupa, not masses.values");
      double heaviest = Supernovae.HEAVIEST;
      refuse(
          p.get(MassKeys.RANGE).get(1) > heaviest,
          "with stars.evolution, masses.range must end at or below %s, where the stellar tables do"
              .formatted(Decimals.exact(heaviest)));
    } else {
      refuse(
          p.gives(MassKeys.NEUTRON_STAR_RETENTION) || p.gives(MassKeys.BLACK_HOLE_RETENTION),
          "there are no remnants to retain without stars.evolution = true");
    }
  }

  static List<String> doubts(Parameters p) {
    List<String> doubts = new ArrayList<>();
    double slope = p.find(MassKeys.SLOPE).orElse(0.0);
    if (slope > 0) {
      doubts.add(
          "masses.slope = %1$s makes heavy stars commoner than light ones, as dN/dm ∝ m^slope; did you mean -%1$s?"
              .formatted(Decimals.exact(slope)));
    }
    if (p.find(MassKeys.SLOPES).filter(slopes -> slopes.get(slopes.size() - 1) > 0).isPresent()) {
      doubts.add(
          "masses.slopes makes the heaviest stars the commonest, as dN/dm ∝ m^slope; did you mean negative slopes?");
    }
    p.stars().flatMap(number -> fractionOfStar(p, number)).ifPresent(doubts::add);
    return doubts;
  }

  /** The top of a mass function is often that thin, so there only a missing cap is worth a word. */
  private static Optional<String> fractionOfStar(Parameters p, double number) {
    boolean capped = p.get(Keys.EJECTION);
    if (capped && MassKeys.binned(p)) {
      return Optional.empty();
    }
    Stars stars = ofOnePopulation(p);
    double[] masses = stars.atBirth().presentMasses();
    double[] shares = stars.atBirth().presentShares();
    return IntStream.range(0, masses.length)
        .filter(c -> number * shares[c] < masses[c])
        .mapToObj(
            c ->
                "the component of mass %s has only %s of a star at birth, %s"
                    .formatted(
                        Decimals.rounded(masses[c] * stars.meanMass(), 3),
                        Decimals.rounded(number * shares[c] / masses[c], 2),
                        capped
                            ? "so it sinks and heats no more than the lighter stars do"
                            : "yet it sinks and heats like a gas of many; leave it out, or set binaries.heating and binaries.ejection, which count it as too few"))
        .findFirst();
  }

  private static void requireOneFunction(Parameters p) {
    refuse(
        p.find(MassKeys.VALUES).isPresent() || p.find(MassKeys.FRACTIONS).isPresent(),
        "give either masses.values and masses.fractions, or a power law by masses.bins, not both");
    long functions =
        Stream.of(MassKeys.SLOPE, MassKeys.FUNCTION, MassKeys.SLOPES)
            .filter(key -> p.find(key).isPresent())
            .count();
    refuse(functions == 0, "masses.bins needs masses.slope, masses.slopes or masses.function");
    refuse(functions > 1, "give only one of masses.slope, masses.slopes and masses.function");
    List<Double> range = p.get(MassKeys.RANGE);
    refuse(range.get(0) >= range.get(1), "masses.range must go from a lower to a higher mass");
  }

  private static MassFunction function(Parameters p) {
    return p.find(MassKeys.SLOPES)
        .or(() -> p.find(MassKeys.SLOPE).map(List::of))
        .map(slopes -> new MassFunction(slopes, p.get(MassKeys.BREAKS)))
        .orElseGet(
            () ->
                MassFunction.kroupa(
                    p.get(MassKeys.LOW_MASS_SLOPE),
                    p.get(MassKeys.MIDDLE_MASS_SLOPE),
                    p.get(MassKeys.HIGH_MASS_SLOPE)));
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
