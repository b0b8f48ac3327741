package gravogyro.orbit;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.RayFan;
import gravogyro.numerics.GaussRule;
import java.util.Arrays;

/**
 * What a resolution fixes for a whole run: the basis functions of f and the quadrature rules. The
 * coefficients of f are flat arrays indexed [spline, node]; those of the last spline are zero,
 * which makes f vanish at the boundary.
 *
 * @param latitudes the rule in cos θ over one hemisphere
 * @param alongRay the rule from the centre to a turning point
 * @param directions the rule in μ = v_φ/v, for two integrals
 */
public record Basis(
    Resolution resolution,
    Splines splines,
    AngularBasis angular,
    GaussRule latitudes,
    GaussRule alongRay,
    Speeds speeds,
    GaussRule directions) {

  /** The number of coefficients of one component's f. */
  public int size() {
    return splines.size() * angular.size();
  }

  public MeridionalGrid grid(double coreRadius, double edgeRadius) {
    return grid(coreRadius, edgeRadius, 0);
  }

  public MeridionalGrid grid(double coreRadius, double edgeRadius, double cuspRadius) {
    return MeridionalGrid.of(resolution.rho(), resolution.z(), coreRadius, edgeRadius, cuspRadius);
  }

  /** The rays of the orbit averages, followed by the equator. */
  public RayFan fan(MeridionalGrid grid) {
    return new RayFan(grid, Arrays.copyOf(latitudes.nodes(), latitudes.size() + 1));
  }
}
