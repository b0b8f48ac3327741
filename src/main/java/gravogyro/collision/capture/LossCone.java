package gravogyro.collision.capture;

/**
 * The orbits that end in a central black hole: those with R = J²/J_circular² below R_lc. Stars
 * diffuse into them at the rate D R, and are taken only at pericentre. With the radial period P,
 *
 * <pre>  f ∝ ln(R/R₀)      R₀ = R_lc e^−α      α = (q² + q⁴)^¼      q = D P/R_lc</pre>
 *
 * (Cohn & Kulsrud 1978, in the form of Vasiliev 2017). So an energy loses its stars at the rate
 * D/A, where A = (α − 1)(1 − R_lc) − ln R_lc is a resistance.
 *
 * <p>Polynomials cannot hold that logarithm, but they give a known part G of the resistance. The
 * stars are therefore taken from the radial orbits, through the rest, A − G. Where the cone is so
 * wide that no rest is left, all orbits make up the difference.
 *
 * @param squareMomentum J² at the edge of the cone
 * @param floor the J_circular² below which all stars are taken, as the grids end there
 * @param timeUnit t0 in dynamical times
 */
public record LossCone(double squareMomentum, double floor, double timeUnit) {
  /** A smaller resistance would cut f off more sharply than the splines can. */
  private static final double LEAST = 0.3;

  /**
   * The shares of one energy's stars that are lost per unit of time.
   *
   * @param radial at the f of the radial orbits
   * @param everywhere at each orbit's own
   */
  public record Rates(double radial, double everywhere) {}

  /** Takes D, the energy's phase-space volume p(E), its J_circular, and G. */
  public Rates at(double diffusion, double volume, double circular, double resolved) {
    double square = circular * circular;
    double period = volume / (4 * Math.PI * Math.PI * square * timeUnit);
    double whole = resistance(squareMomentum / square, diffusion * period);
    double rest = (whole - resolved + StrictMath.hypot(whole - resolved, 2 * LEAST)) / 2;
    double missed = Math.max(0, 1 / StrictMath.hypot(whole, LEAST) - 1 / (resolved + rest));
    double sunk = floor * floor / (floor * floor + square * square);
    return new Rates(diffusion / rest, diffusion * (missed + sunk / LEAST));
  }

  /** A, from R_lc and D P. */
  private static double resistance(double cone, double perOrbit) {
    double q = perOrbit / cone;
    double alpha = Math.sqrt(q * Math.sqrt(1 + q * q));
    return cone < 1 ? (alpha - 1) * (1 - cone) - StrictMath.log(cone) : 0;
  }
}
