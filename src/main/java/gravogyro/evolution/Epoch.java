package gravogyro.evolution;

import gravogyro.collision.Balance;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import gravogyro.observe.Core;
import gravogyro.observe.Structure;
import gravogyro.orbit.Cluster;
import gravogyro.process.ClusterState;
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
public record Epoch(
    double time,
    Cluster cluster,
    Population population,
    Integrals integrals,
    Budgets budgets,
    Map<String, Quantity> state,
    Structure structure,
    int iterations)
    implements ClusterState {

  /**
   * The part of a {@link Balance} that outlasts its step.
   *
   * @param filledMasses what {@code negativeMasses} were before f was kept positive, or zeros
   */
  public record Integrals(
      double[][] stars,
      double[] volumes,
      Balance.Totals totals,
      double[] negativeMasses,
      double[] filledMasses) {}

  /** ∫ f ψ for each component and basis function: the quantities that a step conserves. */
  public double[][] stars() {
    return integrals.stars;
  }

  public Budget lost() {
    return budgets.total();
  }

  public double[] volumes() {
    return integrals.volumes;
  }

  public Balance.Totals totals() {
    return integrals.totals;
  }

  /** The energy with what has been lost, less what has been put in. */
  public double conservedEnergy() {
    return totals().energy() + lost().energy() - lost().heat();
  }

  @Override
  public double mass() {
    return totals().mass() - structure.outside().mass();
  }

  public double[] componentMasses() {
    double[] masses = new double[cluster.components()];
    Arrays.setAll(masses, c -> massOnGrid(c) - structure.components().get(c).massOutside());
    return masses;
  }

  @Override
  public double[] numbers() {
    double[] numbers = componentMasses();
    Dense.divide(numbers, cluster.masses());
    return numbers;
  }

  @Override
  public double massOnGrid(int component) {
    return Dense.sum(stars()[component]);
  }

  @Override
  public double undershoot(int component) {
    return Math.max(integrals.negativeMasses[component], integrals.filledMasses[component]);
  }

  @Override
  public double centralDensity() {
    return structure.core().density();
  }

  @Override
  public double centralDispersion() {
    return structure.core().dispersion();
  }

  @Override
  public double[] centralDensities() {
    return structure.ofCores(Core::density);
  }

  @Override
  public double[] centralDispersions() {
    return structure.ofCores(Core::dispersion);
  }

  /** 2T/|W|. */
  public double virialRatio() {
    return -2 * totals().kineticEnergy() / totals().potentialEnergy();
  }

  /** T_rot/T_kin. */
  public double rotationalEnergyFraction() {
    return structure.rotationalEnergy() / totals().kineticEnergy();
  }

  public double logDensity() {
    return StrictMath.log(centralDensity());
  }

  /** M/|dM/dt| between an earlier state and this one. */
  public double lifetimeSince(Epoch before) {
    return (time - before.time) / Math.abs(StrictMath.log(mass() / before.mass()));
  }
}
