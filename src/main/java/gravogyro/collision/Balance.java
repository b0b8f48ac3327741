package gravogyro.collision;

import java.util.List;

/**
 * Both sides of the Fokker-Planck equation, tested with each basis function ψ.
 *
 * @param stars ∫ f ψ d³x d³v for each component; these sum to its mass
 * @param rates how fast {@code stars} would change if nothing crossed the boundary
 * @param volumes ∫ ψ d³x d³v
 * @param sources what each {@link Source} does; it is part of {@code rates}
 * @param negativeMasses each component's mass where its f is below zero, as a positive number
 */
public record Balance(
    double[][] stars,
    double[][] rates,
    double[] volumes,
    Totals totals,
    List<Effect> sources,
    double[] negativeMasses) {

  /** Integrals of f over all of phase space. */
  public record Totals(
      double mass, double kineticEnergy, double potentialEnergy, double angularMomentum) {
    public double energy() {
      return kineticEnergy + potentialEnergy;
    }
  }

  /** What a source takes from the cluster, and the heat that it puts in, per unit of time. */
  public record Effect(
      String budget,
      double mass,
      double energy,
      double angularMomentum,
      double heat,
      double[] componentMasses) {}
}
