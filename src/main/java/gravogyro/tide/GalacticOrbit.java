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

  /** In pc, for a cluster whose G M is given in pc (km/s)². */
  public double jacobiRadius(double gravity) {
    double shrinking = 1 - eccentricity;
    double speed =
        circularSpeed / (potential == GalacticPotential.POINT_MASS ? Math.sqrt(shrinking) : 1);
    double frequency = speed / (1000 * apocentre * shrinking);
    return StrictMath.cbrt(gravity / (potential.stretch() * frequency * frequency));
  }
}
