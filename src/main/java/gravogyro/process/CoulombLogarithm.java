package gravogyro.process;

/**
 * lnΛ = ln(γN), with the initial N or the current one.
 *
 * @param initial its value at the start, which is part of the unit of time
 */
public record CoulombLogarithm(double initial, boolean current) {
  /** For a run that does not know its number of stars. */
  public static final CoulombLogarithm CONSTANT = new CoulombLogarithm(1, false);

  /** lnΛ over its initial value, given ln(N/N(0)). It stops falling at 1, where ln(γN) fails. */
  public double relative(double logSurvivors) {
    return current ? Math.max(initial + logSurvivors, Math.min(1, initial)) / initial : 1;
  }

  /**
   * A relaxation time with the present mean mass and lnΛ, from that with the initial ones. The mass
   * and the number of survivors are shares of their initial values.
   */
  public double relaxationTime(double atFirst, double mass, double survivors) {
    return atFirst / (mass / survivors) / relative(StrictMath.log(survivors));
  }
}
