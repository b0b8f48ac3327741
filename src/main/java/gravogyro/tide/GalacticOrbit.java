package gravogyro.tide;

/**
 * A cluster's orbit. An eccentric one is taken as the circle on which the cluster lives as long,
 * whose radius is the apocentre times 1 − e (Baumgardt & Makino 2003).
 *
 * @param apocentre in kpc
 * @param circularSpeed in km/s, at the apocentre
 */
public record GalacticOrbit(
    GalacticPotential potential, double apocentre, double circularSpeed, double eccentricity) {
  /** 1 km/s in pc/Myr. */
  private static final double PARSECS_PER_MEGAYEAR = 1.02271217;

  /** In pc, for a cluster whose G M is given in pc (km/s)². */
  public double jacobiRadius(double gravity) {
    double frequency = speed() / parsecs();
    return StrictMath.cbrt(gravity / (potential.stretch() * frequency * frequency));
  }

  /** The radius of the circle. */
  public double parsecs() {
    return 1000 * apocentre * (1 - eccentricity);
  }

  /**
   * In Myr, for a circle that is inclined to a disc.
   *
   * @param sine of the inclination
   * @param gravity the disc's G Σ, in (km/s)²/pc
   * @param height its scale height, in pc
   */
  public DiscCrossing crossing(double sine, double gravity, double height) {
    double vertical = sine * speed();
    return new DiscCrossing(
            4 * Math.PI * gravity / vertical, height / vertical, Math.PI * parsecs() / speed())
        .inUnitsOf(PARSECS_PER_MEGAYEAR);
  }

  private double speed() {
    return circularSpeed
        / (potential == GalacticPotential.POINT_MASS ? Math.sqrt(1 - eccentricity) : 1);
  }
}
