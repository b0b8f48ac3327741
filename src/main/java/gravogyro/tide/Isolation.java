package gravogyro.tide;

import gravogyro.orbit.Cluster;

/** No tide. The boundary lies far out and moves with the cluster's size, so few stars reach it. */
public record Isolation() implements Tide {
  private static final double MEAN_RADII = 200;

  @Override
  public double initialReach(double jacobiRadius, double meanRadius) {
    return MEAN_RADII * meanRadius;
  }

  @Override
  public double boundary(double mass, double size, double strength) {
    return mass / size;
  }

  @Override
  public double gridScale(double boundaryRadius, double halfMassRadius) {
    return halfMassRadius;
  }

  @Override
  public double initialJacobiRadius(Cluster first) {
    return Double.POSITIVE_INFINITY;
  }
}
