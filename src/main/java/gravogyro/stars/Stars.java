package gravogyro.stars;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The stars that a cluster is born with, and how they age. */
public interface Stars {
  /** The mean stellar mass at birth, in the unit of the masses that were given. */
  double meanMass();

  Population atBirth();

  /** The population at a later age in Myr, if the escape speed in km/s holds until then. */
  Population aged(Population past, double age, double escapeSpeed);

  /** The age at which the first star dies; infinite if none does. */
  double firstDeath();

  Kind kind(int component);

  /** One or two. With two, the components alternate between them, present or not. */
  default int populations() {
    return 1;
  }

  /** 1 or 2. */
  default int population(int component) {
    return 1 + populationIndex(component, populations());
  }

  /** The same counted from 0, for code that has only the number of populations. */
  static int populationIndex(int component, int populations) {
    return component % populations;
  }

  /** The dataset that gives the population of so many components. */
  default Quantity populationsOf(int components) {
    double[] each = IntStream.range(0, components).mapToDouble(this::population).toArray();
    return Quantity.vector("component_population", "1", "1 or 2", each);
  }

  /** Adds up those of all components' values that belong to one kind. */
  default double sumOver(Kind kind, double[] values) {
    return Dense.sum(
        IntStream.range(0, values.length)
            .filter(c -> kind(c) == kind)
            .mapToDouble(c -> values[c])
            .toArray());
  }

  /** Describes every component, present or not. */
  List<Component> components(Population population);

  /** The living components at an age in Myr, which need no run to be known. */
  default List<Component> livingAt(double age) {
    Population population = age > 0 ? aged(atBirth(), age, 0) : atBirth();
    return Arrays.stream(population.present())
        .mapToObj(components(population)::get)
        .filter(component -> component.kind() == Kind.LIVING)
        .toList();
  }

  /** That of the masses within each living component, unless they are all alike. */
  default Optional<MassFunction> function() {
    return Optional.empty();
  }

  default boolean evolve() {
    return Double.isFinite(firstDeath());
  }
}
