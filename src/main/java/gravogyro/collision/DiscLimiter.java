package gravogyro.collision;

import gravogyro.orbit.AngularBasis;

/**
 * Keeps heavy stars from settling into a thinner disc than the polynomials in Y can hold. Friction
 * in a rotating cluster drives them towards f ∝ exp(a Y), where a is their mass times the ratio of
 * friction to diffusion along Y. Their diffusion is raised so that a stays below the degree n:
 *
 * <pre>  YY → YY (1 + (a/n)⁴)^¼</pre>
 *
 * The change vanishes as n⁻⁴. It moves no star in energy, and {@link LevelBalance} hands the Jz
 * that it takes to the other stars of the same energy.
 */
public enum DiscLimiter {
  OFF,
  ON;

  /** a/n per unit of stellar mass, from the {@link GridFlux} that starts at {@code at}. */
  double steepness(AngularBasis angular, double[] coefficients, int at) {
    if (this == OFF || angular.degree() == 0) {
      return 0;
    }
    int row = angular.paddedStations();
    double friction = 0;
    double diffusion = 0;
    for (int prograde = angular.size(); prograde < angular.stations(); prograde++) {
      friction += coefficients[at + GridFlux.FRICTION_Y * row + prograde];
      diffusion += coefficients[at + GridFlux.YY * row + prograde];
    }
    return diffusion > 0 ? friction / diffusion / angular.degree() : 0;
  }

  /** The share by which the diffusion of stars of one mass is raised. */
  static double excess(double steepness, double mass) {
    double square = steepness * mass * steepness * mass;
    return Math.sqrt(Math.sqrt(1 + square * square)) - 1;
  }

  /**
   * Takes a torque out of the fluxes from {@code at} on, in proportion to the size of each one's
   * grip. In the halo the stations' weights alternate in sign and f rings about zero, so the grips
   * themselves can sum to nothing.
   */
  static void cancel(double torque, double[] grips, double[] fluxes, int at) {
    double whole = 0;
    for (double grip : grips) {
      whole += Math.abs(grip);
    }
    double drift = whole > 0 ? -torque / whole : 0;
    for (int i = 0; i < grips.length; i++) {
      fluxes[at + i] += drift * Math.abs(grips[i]);
    }
  }
}
