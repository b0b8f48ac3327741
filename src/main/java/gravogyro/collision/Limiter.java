package gravogyro.collision;

/**
 * Numerical diffusion along Y, for stars whose f would grow too steep for the polynomials. It moves
 * no star in energy, and the Jz that it takes is handed to the other stars of the same energy.
 */
@FunctionalInterface
public interface Limiter {
  /**
   * The share by which the diffusion of stars of one mass is raised, at one energy.
   *
   * @param steepness friction over diffusion along Y, per unit of stellar mass and over the degree
   *     of the polynomials
   */
  double excess(double steepness, double mass);
}
