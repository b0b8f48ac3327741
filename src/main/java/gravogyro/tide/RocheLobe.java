package gravogyro.tide;

import gravogyro.orbit.Cluster;

/** A boundary at a fixed number of Jacobi radii, so that its energy goes as M^(2/3). */
interface RocheLobe extends Tide {
  /** G M/|E| of the boundary, over the Jacobi radius. */
  double jacobiRadii();

  @Override
  default double initialReach(double jacobiRadius, double meanRadius) {
    return jacobiRadii() * jacobiRadius;
  }

  @Override
  default double boundary(double mass, double size) {
    return StrictMath.cbrt(mass * mass);
  }

  @Override
  default double gridScale(double boundaryRadius, double halfMassRadius) {
    return boundaryRadius;
  }

  @Override
  default double initialJacobiRadius(Cluster first) {
    return -1 / (jacobiRadii() * first.grid().boundary());
  }
}
