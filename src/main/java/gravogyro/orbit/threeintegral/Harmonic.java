package gravogyro.orbit.threeintegral;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * A real solid harmonic r^l P_l^m(cos η) cos mξ of the velocity, up to a factor. The angle η is
 * measured from u, and ξ from φ.
 */
public record Harmonic(int l, int m) {
  private static final DSFactory SECOND_ORDER = new DSFactory(3, 2);

  /** Those that f has at one place, in order of l and then of m. */
  public static List<Harmonic> upTo(int order, Directions directions) {
    List<Harmonic> all = new ArrayList<>();
    for (int l = 0; l <= order; l++) {
      for (int m = l % 2; m <= (directions.spherical() ? 0 : l); m += 2) {
        all.add(new Harmonic(l, m));
      }
    }
    return all;
  }

  /** Its value at (u, v, φ), with the first and second derivatives. */
  public DerivativeStructure at(double[] velocity) {
    DerivativeStructure u = SECOND_ORDER.variable(Directions.U, velocity[Directions.U]);
    DerivativeStructure v = SECOND_ORDER.variable(Directions.V, velocity[Directions.V]);
    DerivativeStructure phi = SECOND_ORDER.variable(Directions.PHI, velocity[Directions.PHI]);
    DerivativeStructure square = u.multiply(u).add(v.multiply(v)).add(phi.multiply(phi));
    DerivativeStructure newer = SECOND_ORDER.constant(1);
    DerivativeStructure imaginary = SECOND_ORDER.constant(0);
    for (int i = 0; i < m; i++) {
      DerivativeStructure real = newer.multiply(phi).subtract(imaginary.multiply(v));
      imaginary = newer.multiply(v).add(imaginary.multiply(phi));
      newer = real;
    }
    DerivativeStructure older = SECOND_ORDER.constant(0);
    for (int n = m + 1; n <= l; n++) {
      DerivativeStructure next =
          u.multiply(newer)
              .multiply(2 * n - 1)
              .subtract(square.multiply(older).multiply(n + m - 1))
              .divide(n - m);
      older = newer;
      newer = next;
    }
    return newer;
  }

  /** The mean of its square over all directions. */
  double meanSquare() {
    double mean = (m == 0 ? 1 : 0.5) / (2 * l + 1);
    for (int i = 1; i <= m; i++) {
      mean *= (l + i) * (l + 1.0 - i) / ((2 * i - 1) * (2 * i - 1));
    }
    return mean;
  }
}
