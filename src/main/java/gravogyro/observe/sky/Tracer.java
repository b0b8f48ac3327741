package gravogyro.observe.sky;

import gravogyro.numerics.Dense;
import gravogyro.stars.Component;
import gravogyro.stars.Kind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The stars that an observer takes, and what each counts for. Their descriptions are those of a
 * snapshot with physical units; without, the list is empty, and all stars are taken to be alive.
 */
public sealed interface Tracer {
  /** What a unit of each component's mass counts for. */
  double[] weights(Census census, List<Component> stars);

  String description();

  /** Why the model's stars may not stand for the observer's. */
  default Optional<String> doubt(List<Component> stars) {
    return Optional.empty();
  }

  /** What turns these stars' Σ into their number per area, with the initial N as its unit. */
  default double starsPerMass(Census census, List<Component> stars) {
    double[] weights = weights(census, stars);
    double mass = Dense.dot(weights, census.masses());
    return mass > 0 ? Dense.dot(weights, census.numbers()) / mass : 0;
  }

  /** The weighted sum of the components' f. */
  default double[] f(Census census, List<Component> stars) {
    return census.cluster().weighted(weights(census, stars));
  }

  /**
   * All stars. The weights keep the total mass, so Σ is what a constant M/L or mean mass implies.
   */
  enum Weight implements Tracer {
    MASS,
    /** Remnants are not counted. */
    NUMBER,
    LIGHT;

    @Override
    public double[] weights(Census census, List<Component> stars) {
      double[] weights =
          IntStream.range(0, census.masses().length)
              .mapToDouble(c -> this == MASS ? 1 : perStar(stars, c) / census.cluster().masses()[c])
              .toArray();
      double total = Dense.dot(weights, census.masses());
      return this == MASS || total == 0 ? weights : Dense.scaled(census.mass() / total, weights);
    }

    /** The living stars, spread over the sky as the weight is. */
    @Override
    public double starsPerMass(Census census, List<Component> stars) {
      double[] numbers = census.numbers();
      Arrays.setAll(numbers, c -> numbers[c] * NUMBER.perStar(stars, c));
      return Dense.sum(numbers) / census.mass();
    }

    @Override
    public String description() {
      return "stars weighted by " + name().toLowerCase(Locale.ROOT);
    }

    private double perStar(List<Component> stars, int c) {
      if (this == LIGHT) {
        return stars.get(c).luminosity();
      }
      return stars.isEmpty() || stars.get(c).kind() == Kind.LIVING ? 1 : 0;
    }
  }

  /** Like {@link Weight#LIGHT}, but Σ in M☉/pc² comes out as the stars' light per pc². */
  record Brightness() implements Tracer {
    @Override
    public double[] weights(Census census, List<Component> stars) {
      return stars.stream().mapToDouble(one -> one.luminosity() / one.mass()).toArray();
    }

    @Override
    public String description() {
      return Weight.LIGHT.description();
    }
  }

  /** These stars, whatever their population. */
  default Tracer ofAnyPopulation() {
    return this instanceof OfPopulation some ? some.stars : this;
  }

  /** Other stars of the same populations. */
  default Tracer replacedBy(Tracer others) {
    return this instanceof OfPopulation some ? new OfPopulation(others, some.population) : others;
  }

  /** The totals of the populations that these stars come from. */
  default Census within(Census census) {
    return this instanceof OfPopulation some ? census.ofPopulation(some.population) : census;
  }

  /** Those of some stars that belong to one of two populations, counted from 1. */
  record OfPopulation(Tracer stars, int population) implements Tracer {
    @Override
    public double[] weights(Census census, List<Component> components) {
      Census own = census.ofPopulation(population);
      double[] weights = stars.weights(own, components);
      Arrays.setAll(weights, c -> own.masses()[c] == 0 ? 0 : weights[c]);
      return weights;
    }

    @Override
    public double starsPerMass(Census census, List<Component> components) {
      return stars.starsPerMass(census.ofPopulation(population), components);
    }

    @Override
    public String description() {
      return stars.description() + ", of population " + population;
    }

    @Override
    public Optional<String> doubt(List<Component> components) {
      return stars.doubt(components);
    }
  }

  /** One component, counted from 1. */
  record One(int component) implements Tracer {
    @Override
    public double[] weights(Census census, List<Component> stars) {
      double[] weights = new double[census.masses().length];
      weights[component - 1] = 1;
      return weights;
    }

    @Override
    public String description() {
      return "component " + component;
    }
  }

  /**
   * Living stars of about this mass: a blend of the two components on either side of it, in which
   * their masses count linearly in ln m. Beyond the last component it is that one alone.
   */
  record Near(double solarMasses) implements Tracer {
    private static final double FAR = 1.15;

    @Override
    public double[] weights(Census census, List<Component> stars) {
      List<Integer> living = living(stars).filter(c -> census.masses()[c] > 0).toList();
      double[] weights = new double[stars.size()];
      if (living.isEmpty()) {
        return weights;
      }
      int lighter = living.get(0);
      int heavier = living.get(living.size() - 1);
      for (int c : living) {
        lighter = stars.get(c).mass() <= solarMasses ? c : lighter;
        heavier =
            stars.get(c).mass() > solarMasses && stars.get(c).mass() < stars.get(heavier).mass()
                ? c
                : heavier;
      }
      double span = StrictMath.log(stars.get(heavier).mass() / stars.get(lighter).mass());
      double share = span > 0 ? StrictMath.log(solarMasses / stars.get(lighter).mass()) / span : 0;
      double[] below = massesLike(lighter, census, stars);
      double[] above = massesLike(heavier, census, stars);
      double mass = (1 - share) * Dense.sum(below) + share * Dense.sum(above);
      for (int c : living) {
        weights[c] += below[c] > 0 ? (1 - share) * mass / Dense.sum(below) : 0;
        weights[c] += above[c] > 0 ? share * mass / Dense.sum(above) : 0;
      }
      return weights;
    }

    @Override
    public String description() {
      return "stars near " + solarMasses + " Msun";
    }

    /** Stars that all have one mass stand for any, as nothing tells them apart. */
    @Override
    public Optional<String> doubt(List<Component> stars) {
      List<Component> living = living(stars).map(stars::get).toList();
      if (living.isEmpty()
          || (stars.stream().distinct().count() == 1 && living.get(0).births().isEmpty())) {
        return Optional.empty();
      }
      Component lightest = living.get(0);
      Component heaviest = living.get(living.size() - 1);
      double taken = Math.max(lightest.mass(), Math.min(solarMasses, heaviest.mass()));
      if (Math.max(taken / solarMasses, solarMasses / taken) < FAR) {
        return Optional.empty();
      }
      boolean exist =
          solarMasses >= lightest.births().lightest()
              && solarMasses <= heaviest.births().heaviest();
      return Optional.of(
          String.format(
              Locale.ROOT,
              "the model has no %s, so those of %.2g Msun are taken; %s",
              description(),
              taken,
              exist
                  ? "raise masses.bins, or for turn-off stars set masses.turn_off_bin = true"
                  : String.format(
                      Locale.ROOT,
                      "its living stars have from %.2g to %.2g Msun",
                      lightest.births().lightest(),
                      heaviest.births().heaviest())));
    }

    /** The masses of the components with the same stars as one, which each population has. */
    private static double[] massesLike(int one, Census census, List<Component> stars) {
      return IntStream.range(0, stars.size())
          .mapToDouble(
              c -> stars.get(c).equals(stars.get(one)) ? Math.max(0, census.masses()[c]) : 0)
          .toArray();
    }

    /** From the lightest up. */
    private static Stream<Integer> living(List<Component> stars) {
      return IntStream.range(0, stars.size())
          .filter(c -> stars.get(c).kind() == Kind.LIVING)
          .boxed()
          .sorted(Comparator.comparingDouble(c -> stars.get(c).mass()));
    }
  }
}
