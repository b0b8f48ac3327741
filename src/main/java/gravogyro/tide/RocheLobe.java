package gravogyro.tide;

import gravogyro.orbit.Cluster;

/** A boundary at a fixed number of Jacobi radii, so that its energy goes as M^(2/3). */
public interface RocheLobe extends Tide {
  /** G M/|E| of the boundary, over the Jacobi radius. */
  double jacobiRadii();

  /** Whether stars escape from below the boundary. */
  default boolean leaks() {
    return jacobiRadii() > 1;
  }

  /**
   * The factor on the test orbits' escape, and on their diffusion in angular momentum.
   *
   * @param scattering the encounters' diffusion in energy, in the units of the test orbits
   */
  default double haste(double scattering) {
    return 1;
  }

  /** A time in units of t0 as one of the tide's own history, in Gyr. A steady tide needs none. */
  default double age(Cluster first, double time) {
    return 0;
  }

  /** G M/r_J³, in the cluster's units. */
  default double pull(Cluster first, double time) {
    double initial = initialJacobiRadius(first);
    return strength(first, time) / (initial * initial * initial);
  }

  @Override
  default double largestFilling() {
    return jacobiRadii();
  }

  @Override
  default double initialReach(double jacobiRadius, double meanRadius) {
    return jacobiRadii() * jacobiRadius;
  }

  @Override
  default double boundary(double mass, double size, double strength) {
    return StrictMath.cbrt(mass * mass * strength);
  }

  @Override
  default double gridScale(double boundaryRadius, double halfMassRadius) {
    return boundaryRadius;
  }

  @Override
  default double initialJacobiRadius(Cluster first) {
    // It is that of the stars alone, whose mass is the unit.
    return -boundary(1 + first.hole().mass(), 1, 1) / (jacobiRadii() * first.grid().boundary());
  }
}
