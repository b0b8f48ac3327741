package gravogyro.observe;

import java.util.Locale;
import java.util.Optional;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Goodman's dynamical ellipticity: the flattening of the spheroid with the same kinetic energies.
 */
public final class Ellipticity {
  private static final double MOST_PROLATE = -10;
  private static final double FLATTEST = 0.999;

  /** A model without rotation stays within this of a sphere, as long as its halo is small. */
  private static final double ROUND = 0.02;

  private Ellipticity() {}

  /**
   * Warns of a shape that comes from the lack of a third integral. Relaxation makes the halo's
   * orbits radial, and f(E,Jz) can hold those only along the axis. That counts once it has undone
   * more than half of the flattening that the rotation would give.
   *
   * @param rotation T_rot/T_kin
   */
  public static Optional<String> artefact(double ellipticity, double rotation) {
    double expected = dynamical((1 + 2 * rotation) / 3, 1);
    if (ellipticity > expected / 2 - ROUND) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the shape is an artefact: e_dyn is %.2f where the rotation gives %.2f, as f(E,Jz) can hold a halo of radial orbits only along the axis; trust neither ellipticities nor the halo's velocities by direction, or set model.integrals = 3",
            ellipticity,
            expected));
  }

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
