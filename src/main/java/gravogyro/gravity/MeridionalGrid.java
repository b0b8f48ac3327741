package gravogyro.gravity;

/**
 * The (ρ,z) grid over one quadrant of the meridional plane. Fields on it are flat arrays indexed
 * [rho, z], and are even in both coordinates.
 *
 * @param coreRadius the length that the innermost cells resolve
 * @param edgeRadius the radius that holds the cluster
 * @param cuspRadius the softening of a central black hole, which they then resolve; or 0
 * @param radial the nodes of rays: the finer axis, halved if it must follow a black hole's 1/r
 */
public record MeridionalGrid(
    double coreRadius, double edgeRadius, double cuspRadius, Axis rho, Axis z, Axis radial) {
  private static final double INNER_SHARE = 0.5;

  public static MeridionalGrid of(int rhoNodes, int zNodes, double coreRadius, double edgeRadius) {
    return of(rhoNodes, zNodes, coreRadius, edgeRadius, 0);
  }

  public static MeridionalGrid of(
      int rhoNodes, int zNodes, double coreRadius, double edgeRadius, double cuspRadius) {
    double inner = INNER_SHARE * coreRadius;
    Axis rho = new Axis(rhoNodes, inner, cuspRadius, edgeRadius);
    Axis z = zNodes == rhoNodes ? rho : new Axis(zNodes, inner, cuspRadius, edgeRadius);
    Axis finer = zNodes > rhoNodes ? z : rho;
    return new MeridionalGrid(
        coreRadius, edgeRadius, cuspRadius, rho, z, cuspRadius > 0 ? finer.halved() : finer);
  }

  public int size() {
    return rho.size() * z.size();
  }

  public int index(int rhoNode, int zNode) {
    return rhoNode * z.size() + zNode;
  }

  /** The distance from the rotation axis of the node with a flat index. */
  public double rhoAt(int index) {
    return rho.radius(index / z.size());
  }

  public double zAt(int index) {
    return z.radius(index % z.size());
  }
}
