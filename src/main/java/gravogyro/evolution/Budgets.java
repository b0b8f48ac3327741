package gravogyro.evolution;

import gravogyro.collision.Balance;
import gravogyro.numerics.Dense;
import gravogyro.stars.Population;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The whole cluster's {@link Budget}, and the parts of it that processes have named. */
public record Budgets(Budget total, Map<String, Part> parts) {
  /**
   * One named part.
   *
   * @param stars the number lost from each component, over the initial number of all stars
   */
  public record Part(Budget budget, double[] stars) {
    Part plus(double factor, Part other) {
      double[] sum = stars.clone();
      Dense.addScaled(factor, other.stars, sum);
      return new Part(budget.plus(factor, other.budget), sum);
    }
  }

  public static Budgets empty(Setup setup) {
    Part nothing = new Part(Budget.NOTHING, new double[setup.stars().atBirth().size()]);
    Map<String, Part> parts = new TreeMap<>();
    setup
        .processes()
        .forEach(process -> process.budgets().forEach(name -> parts.put(name, nothing)));
    return new Budgets(Budget.NOTHING, parts);
  }

  public Budgets plus(double factor, Budgets other) {
    Map<String, Part> sums = new TreeMap<>(parts);
    other.parts.forEach((name, part) -> sums.put(name, part(name).plus(factor, part)));
    return new Budgets(total.plus(factor, other.total), sums);
  }

  /** Adds what belongs to no process. */
  public Budgets plus(Budget other) {
    return new Budgets(total.plus(1, other), parts);
  }

  /** Adds the effect of a source on the components that are present. */
  public Budgets plus(Balance.Effect source, Population population) {
    double[] stars = source.componentMasses().clone();
    Dense.divide(stars, population.presentMasses());
    Part part = new Part(Budget.of(source), population.forAll(stars));
    return plus(1, new Budgets(part.budget, Map.of(source.budget(), part)));
  }

  public Part part(String name) {
    return Objects.requireNonNull(parts.get(name), () -> "no process declares the budget " + name);
  }
}
