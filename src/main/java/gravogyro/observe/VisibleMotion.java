package gravogyro.observe;

import gravogyro.gravity.Ray;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Moments;

/**
 * How the stars move, weighted by their light. Both are 0 if nothing shines.
 *
 * @param centralDispersion in one dimension
 * @param rotationOverDispersion the mean v_φ over the dispersion, in the equator at the half-mass
 *     radius
 */
public record VisibleMotion(double centralDispersion, double rotationOverDispersion) {
  /** Takes each component's luminosity per unit of mass. */
  public static VisibleMotion of(Cluster cluster, double[] light, double halfMassRadius) {
    LocalMoments local = new LocalMoments(cluster, cluster.weighted(light));
    Ray equator = cluster.equator();
    Moments centre = local.at(cluster.influenceRadius(), 0, cluster.potential().central()).get(0);
    Moments halfway =
        local
            .at(halfMassRadius, 0, equator.potential(equator.positionOfRadius(halfMassRadius)))
            .get(0);
    return new VisibleMotion(
        centre.dispersion(),
        halfway.dispersion() > 0 ? halfway.rotation() / halfway.dispersion() : 0);
  }
}
