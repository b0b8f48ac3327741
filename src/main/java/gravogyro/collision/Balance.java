package gravogyro.collision;

import java.util.function.Supplier;

/**
 * Both sides of the Fokker-Planck equation, tested with each basis function ψ.
 *
 * @param stars ∫ f ψ d³x d³v for each component; these sum to its mass
 * @param rates how fast {@code stars} would change if nothing crossed the boundary
 * @param volumes ∫ ψ d³x d³v
 * @param leak what leaves from below the boundary; it is part of {@code rates}
 * @param negativeMasses each component's mass where its f is below zero, as a positive number
 * @param diffusion the coefficient of diffusion in X, integrated with each spline
 * @param escape the rate of the leak, integrated with each spline
 * @param coefficients gathers the {@link GridFlux} of every level, if those were kept. Collective.
 */
public record Balance(
    double[][] stars,
    double[][] rates,
    double[] volumes,
    Totals totals,
    Outflow leak,
    double[] negativeMasses,
    double[] diffusion,
    double[] escape,
    Supplier<double[]> coefficients) {

  /**
   * Integrals of f over all of phase space.
   *
   * @param heating the power of the energy sources
   */
  public record Totals(
      double mass,
      double kineticEnergy,
      double potentialEnergy,
      double angularMomentum,
      double heating) {
    public double energy() {
      return kineticEnergy + potentialEnergy;
    }
  }

  /** What leaves the cluster per unit of time. */
  public record Outflow(double mass, double energy, double angularMomentum) {}
}
