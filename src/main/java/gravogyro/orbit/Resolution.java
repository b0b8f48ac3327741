package gravogyro.orbit;

/**
 * The sizes of the grids and of the quadrature rules.
 *
 * @param x cubic B-splines in the energy coordinate X
 * @param y nodes in Y = Jz/Jz,circular; odd, and 1 for a sphere
 * @param j nodes in the scaled total angular momentum; 1 if f has no third integral
 * @param rho nodes along the cylindrical radius
 * @param z nodes along the rotation axis
 * @param rays rays of fixed latitude in an orbit average
 * @param rayPoints Gauss points on each ray
 * @param speeds Gauss points in speed in an integral over the velocities at one place
 * @param directions Gauss points in μ = v_φ/v, or with three integrals in the angle from the radial
 *     direction; a multiple of 8
 * @param cusp whether the rules must also serve the cusp of a central black hole
 */
public record Resolution(
    int x,
    int y,
    int j,
    int rho,
    int z,
    int rays,
    int rayPoints,
    int speeds,
    int directions,
    boolean cusp) {
  public Resolution(
      int x, int y, int j, int rho, int z, int rays, int rayPoints, int speeds, int directions) {
    this(x, y, j, rho, z, rays, rayPoints, speeds, directions, false);
  }

  public boolean hasThirdIntegral() {
    return j > 1;
  }

  /** The places on each ray at which the background is found. */
  public int sites() {
    int nodes = cusp ? 3 * Math.max(rho, z) / 2 : Math.max(rho, z);
    return hasThirdIntegral() ? 2 * nodes / 3 : nodes;
  }

  /** The number of basis functions at one energy. */
  public int functions() {
    return hasThirdIntegral() ? polynomials(j - 1, Math.min(j - 1, y / 2)) : y;
  }

  /** The number of Y^a j^b with a + b ≤ degree and a ≤ degreeInY. */
  public static int polynomials(int degree, int degreeInY) {
    return (degreeInY + 1) * (2 * degree + 2 - degreeInY) / 2;
  }
}
