package gravogyro.evolution;

import gravogyro.collision.Balance;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import gravogyro.observe.Structure;
import gravogyro.orbit.Cluster;
import gravogyro.stars.Population;
import java.util.Arrays;
import java.util.Map;

/**
 * The cluster at the end of one step.
 *
 * @param cluster holds the components that are present in {@code population}
 * @param state what the processes remember, by name
 * @param iterations how many iterations the step took, rejected attempts not counted
 */
record Epoch(
    double time,
    Cluster cluster,
    Population population,
    Integrals integrals,
    Budgets budgets,
    Map<String, Quantity> state,
    Structure structure,
    int iterations) {

  /**
   * The part of a {@link Balance} that outlasts its step.
   *
   * @param filledMasses what {@code negativeMasses} were before f was kept positive, or zeros
   */
  record Integrals(
      double[][] stars,
      double[] volumes,
      Balance.Totals totals,
      double[] negativeMasses,
      double[] filledMasses) {
    static Integrals of(Balance balance, double[] filledMasses) {
      return new Integrals(
          balance.stars(),
          balance.volumes(),
          balance.totals(),
          balance.negativeMasses(),
          filledMasses);
    }
  }

  /** ∫ f ψ for each component and basis function: the quantities that a step conserves. */
  double[][] stars() {
    return integrals.stars;
  }

  Budget lost() {
    return budgets.total();
  }

  double[] volumes() {
    return integrals.volumes;
  }

  Balance.Totals totals() {
    return integrals.totals;
  }

  /** The energy with what has been lost, less what has been put in. */
  double conservedEnergy() {
    return totals().energy() + lost().energy() - lost().heat();
  }

  /** The mass of the members. */
  double mass() {
    return totals().mass() - structure.outside().mass();
  }

  double[] componentMasses() {
    double[] masses = new double[cluster.components()];
    Arrays.setAll(masses, c -> Dense.sum(stars()[c]) - structure.components().get(c).massOutside());
    return masses;
  }

  /** The members of each component, over the initial number of all stars. */
  double[] numbers() {
    double[] numbers = componentMasses();
    Dense.divide(numbers, cluster.masses());
    return numbers;
  }

  double logDensity() {
    return StrictMath.log(structure.core().density());
  }

  /** M/|dM/dt| between an earlier state and this one. */
  double lifetimeSince(Epoch before) {
    return (time - before.time) / Math.abs(StrictMath.log(mass() / before.mass()));
  }
}
