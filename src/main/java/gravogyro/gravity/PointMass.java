package gravogyro.gravity;

/**
 * A black hole at the centre. Its potential, −M/√(r² + ε²), is softened only where it has taken all
 * stars, so that the grids have a bottom.
 */
public record PointMass(double mass, double softening) {
  public static final PointMass NONE = new PointMass(0, 0);

  public boolean exists() {
    return mass > 0;
  }

  public double potential(double radius) {
    return potential(radius, 0);
  }

  public double potential(double rho, double z) {
    return exists() ? -mass / Math.sqrt(rho * rho + z * z + softening * softening) : 0;
  }
}
