package gravogyro.observe;

import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Goodman's dynamical ellipticity: the flattening of the spheroid with the same kinetic energies.
 */
final class Ellipticity {
  private static final double MOST_PROLATE = -10;
  private static final double FLATTEST = 0.999;

  private Ellipticity() {}

  /**
   * Solves the paper's tensor-virial relation for e = 1 − b/a; e is negative for a prolate cluster.
   *
   * @param azimuthal the kinetic energy in v_φ, T_rot + T_σφ
   * @param kinetic all kinetic energy, T_rot + T_σ
   */
  static double dynamical(double azimuthal, double kinetic) {
    double excess = (3 * azimuthal - kinetic) / (kinetic - azimuthal);
    double target = Math.max(excessOf(MOST_PROLATE), Math.min(excess, excessOf(FLATTEST)));
    return new BrentSolver(1e-12).solve(200, e -> excessOf(e) - target, MOST_PROLATE, FLATTEST, 0);
  }

  private static double excessOf(double ellipticity) {
    if (Math.abs(ellipticity) < 1e-4) {
      return 1.6 * ellipticity * (1 + 15 * ellipticity / 14); // The closed form cancels here.
    }
    double s = 1 - ellipticity;
    double root = Math.sqrt(Math.abs(1 - s * s));
    double arc = (s < 1 ? StrictMath.acos(s) : StrictMath.log(s + root)) / root;
    return ((1 + 2 * s * s) * arc - 3 * s) / (s - s * s * arc);
  }
}
