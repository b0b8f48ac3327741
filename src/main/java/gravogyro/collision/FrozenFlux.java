package gravogyro.collision;

/**
 * All that fixes the matrix of an implicit step.
 *
 * @param lead the weight of the new state in the time derivative
 * @param coefficients the {@link GridFlux} of one level after another
 */
public record FrozenFlux(double lead, double[] masses, double[] coefficients, Stiffness stiffness) {
  /** From a balance that kept its coefficients. Collective. */
  public static FrozenFlux of(Balance balance, double lead, double[] masses) {
    return new FrozenFlux(lead, masses, balance.coefficients().get(), Stiffness.of(balance, lead));
  }
}
