package gravogyro.collision;

/**
 * Both sides of the Fokker-Planck equation, tested with each basis function ψ.
 *
 * @param stars ∫ f ψ d³x d³v for each component; these sum to its mass
 * @param rates how fast {@code stars} would change if nothing crossed the boundary
 * @param volumes ∫ ψ d³x d³v
 * @param coefficients the flux coefficients of the levels, if they were asked for
 */
public record Balance(
    double[][] stars,
    double[][] rates,
    double[] volumes,
    Totals totals,
    Coefficients coefficients) {

  /**
   * Those of a level start at {@code first + level * stride}. A rank holds only the levels of its
   * own share of the splines.
   */
  public record Coefficients(double[] values, int first, int stride) {}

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
}
