package gravogyro.observe.sky;

/**
 * The physical size of the model's units, in which G = M(0) = r_K = 1.
 *
 * @param solarMasses M(0)
 * @param parsecs r_K
 */
public record Scale(double solarMasses, double parsecs) {
  private static final double KILOMETRES_PER_AU = 149_597_870.7;
  private static final double SECONDS_PER_YEAR = 365.25 * 86_400;
  private static final double ARCSECONDS_PER_RADIAN = 648_000 / Math.PI;
  private static final double KILOMETRES_PER_PARSEC = ARCSECONDS_PER_RADIAN * KILOMETRES_PER_AU;

  /** The IAU's nominal G M_sun, in km³/s². */
  private static final double SOLAR_GRAVITY = 1.3271244e11;

  /** The scale at which a cluster has this mass and this three-dimensional half-mass radius now. */
  public static Scale of(Census census, double solarMasses, double halfMassParsecs) {
    return new Scale(
        solarMasses / census.mass(), halfMassParsecs / census.structure().halfMassRadius());
  }

  /** The unit of velocity, √(G M(0)/r_K). */
  public double kilometresPerSecond() {
    return Math.sqrt(SOLAR_GRAVITY * solarMasses / (parsecs * KILOMETRES_PER_PARSEC));
  }

  /** The dynamical unit of time, √(r_K³/G M(0)). */
  public double megayears() {
    return parsecs * KILOMETRES_PER_PARSEC / kilometresPerSecond() / (1e6 * SECONDS_PER_YEAR);
  }

  /** The unit of time of a run, t0 = N/(16π² ln γN) dynamical units, with the initial N. */
  public double relaxationMegayears(double initialStars, double coulombFactor) {
    return megayears()
        * initialStars
        / (16 * Math.PI * Math.PI * StrictMath.log(coulombFactor * initialStars));
  }

  /** The angle that the unit of length subtends at a distance. */
  public double arcseconds(double kiloparsecs) {
    return ARCSECONDS_PER_RADIAN * parsecs / (1000 * kiloparsecs);
  }

  /** The proper motion of the unit of velocity at a distance. */
  public double milliarcsecondsPerYear(double kiloparsecs) {
    return kilometresPerSecond() * SECONDS_PER_YEAR / (KILOMETRES_PER_AU * kiloparsecs);
  }
}
