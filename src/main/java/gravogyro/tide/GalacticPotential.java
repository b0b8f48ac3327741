package gravogyro.tide;

/** The shape of the galaxy's potential at a circular orbit of frequency Ω. */
public enum GalacticPotential {
  POINT_MASS(3),
  LOGARITHMIC(2);

  private final double stretch;

  GalacticPotential(double stretch) {
    this.stretch = stretch;
  }

  /** The tide along the line to the galaxy's centre, over Ω²: r_J³ = G M/(stretch Ω²). */
  public double stretch() {
    return stretch;
  }

  /**
   * The rate of escape over Ω, against that around a point mass. The flux of orbits through a
   * Lagrange point is inversely proportional to the two frequencies of oscillation about it (MacKay
   * 1990); the phase space behind it depends on G M/r_J³ alone.
   */
  double openness() {
    return flux() / POINT_MASS.flux();
  }

  private double flux() {
    double half = 2 - stretch;
    double inPlane = Math.sqrt(half + Math.sqrt(half * half + 3 * stretch * stretch));
    double vertical = Math.sqrt(1 + stretch);
    return stretch * Math.sqrt(stretch) / (inPlane * vertical);
  }
}
