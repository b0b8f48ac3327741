package gravogyro.collision;

import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.PhaseGrid;

/**
 * The flux across the moving (X,Y) grid, from orbit averages in (E, Jz). For stars of mass m,
 *
 * <pre>
 *   flux_X = −XX ∂f/∂X − XY ∂f/∂Y + (DRIFT_X − m FRICTION_X) f
 *   flux_Y = −XY ∂f/∂X − YY ∂f/∂Y + (DRIFT_Y − m FRICTION_Y) f
 * </pre>
 *
 * is positive towards larger X and Y, with X counted in elements. The drift holds the Vlasov step,
 * the heating, and the motion of the grid itself. A level's coefficients are stored as
 * [coefficient][padded station], and include the quadrature weights in E and Jz.
 */
final class GridFlux {
  static final int VOLUME = 0;
  static final int XX = 1;
  static final int XY = 2;
  static final int YY = 3;
  static final int DRIFT_X = 4;
  static final int DRIFT_Y = 5;
  static final int FRICTION_X = 6;
  static final int FRICTION_Y = 7;

  /** No flux, but what f is multiplied by to give the stars that leave the grid. */
  static final int ESCAPE = 8;

  static final int COEFFICIENTS = 9;

  private GridFlux() {}

  /** How many numbers a level's coefficients take. */
  static int length(Basis basis) {
    return COEFFICIENTS * basis.angular().paddedStations();
  }

  /** Stores the coefficients of a level, and returns its quadrature weight in E. */
  static double transform(
      Cluster cluster, Motion motion, int level, double[] averages, double[] out) {
    PhaseGrid grid = cluster.grid();
    AngularBasis angular = cluster.basis().angular();
    int row = angular.paddedStations();
    double xByEnergy = grid.map().slope(grid.energy(level));
    double xByTime = grid.map().drift(grid.energy(level), motion.anchorRates());
    double yByMomentum = 1 / grid.circularMomentum(level);
    // A circular orbit stays circular, so Y changes only as far as a star gains other energy.
    double circularRate = motion.equatorialRate(grid.circularPosition(level));
    double weight = cluster.basis().splines().levelWeight(level) / xByEnergy;
    for (int q = 0; q < angular.stations(); q++) {
      double yByEnergy = -angular.station(q) * grid.circularGrowth(level);
      double volume = weight * averages[OrbitPoints.VOLUME * row + q];
      double ee = weight * averages[OrbitPoints.DIFFUSION_EE * row + q];
      double ej = weight * averages[OrbitPoints.DIFFUSION_EJ * row + q];
      double jj = weight * averages[OrbitPoints.DIFFUSION_JJ * row + q];
      double e = weight * averages[OrbitPoints.FRICTION_E * row + q];
      double j = weight * averages[OrbitPoints.FRICTION_J * row + q];
      double gain =
          weight
              * (averages[OrbitPoints.POTENTIAL_RATE * row + q]
                  + averages[OrbitPoints.HEATING * row + q]);
      double ey = yByEnergy * ee + yByMomentum * ej;
      out[VOLUME * row + q] = volume;
      out[XX * row + q] = xByEnergy * xByEnergy * ee;
      out[XY * row + q] = xByEnergy * ey;
      out[YY * row + q] = yByEnergy * ey + yByMomentum * (yByEnergy * ej + yByMomentum * jj);
      out[DRIFT_X * row + q] = xByEnergy * gain + xByTime * volume;
      out[DRIFT_Y * row + q] = yByEnergy * (gain - circularRate * volume);
      out[ESCAPE * row + q] = weight * averages[OrbitPoints.ESCAPE * row + q];
      out[FRICTION_X * row + q] = xByEnergy * e;
      out[FRICTION_Y * row + q] = yByEnergy * e + yByMomentum * j;
    }
    return weight;
  }
}
