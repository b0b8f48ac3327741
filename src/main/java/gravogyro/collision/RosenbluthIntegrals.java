package gravogyro.collision;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Speeds;
import java.util.Arrays;

/**
 * The Rosenbluth potentials g and h of one harmonic a(v) of degree l. They give the flux
 * coefficients D = Γ ∇∇g/2 and F = −Γ ∇h, with Γ = 1/(4π). In terms of the four integrals
 *
 * <pre>
 *   S₀ = v ∫₀ᵛ a (w/v)^(l+2) dw    S₁ = v ∫₀ᵛ a (w/v)^(l+4) dw
 *   S₂ = v ∫ᵥ a (w/v)^(3−l) dw     S₃ = v ∫ᵥ a (w/v)^(1−l) dw
 *   h = 4π (S₀ + S₃)/(2l + 1)      g = −4π v² (S₀ − c S₁ + S₂ − c S₃)/(4l² − 1)
 * </pre>
 *
 * where c = (2l − 1)/(2l + 3). Derivatives act only on the powers of v. In units of the escape
 * speed all this is one fixed linear map, from a at the Gauss speeds to the integrals at speeds
 * that are evenly spaced in the u of {@link Speeds}.
 */
final class RosenbluthIntegrals {
  static final int COUNT = 4;

  /** Stands in for v = 0, where the coefficients are finite but S/v is not defined. */
  private static final double SLOWEST = 1e-9;

  /** One integral's factors in Γg/2 and in −Γh, and the powers of v that they go as. */
  record Factors(double inG, int powerInG, double inH, int powerInH) {
    static Factors of(int l, int integral) {
      double c = (2 * l - 1.0) / (2 * l + 3);
      return new Factors(
          -(integral % 2 == 0 ? 1 : -c) / (2 * (4 * l * l - 1)),
          new int[] {1 - l, -l - 1, l, l + 2}[integral],
          -(integral % 3 == 0 ? 1.0 : 0.0) / (2 * l + 1),
          new int[] {-l - 1, 0, 0, l}[integral]);
    }
  }

  private final int orders;
  private final Speeds gauss;
  private final int speeds;
  private final int rows;

  /** From a to the integrals, as [l][Gauss speed][row][integral]. */
  private final double[] integration;

  private final int integrationWidth;

  /** For the degrees below {@code orders}; {@code order} sets the fineness of the quadrature. */
  RosenbluthIntegrals(Basis basis, int orders, int order) {
    this.orders = orders;
    gauss = basis.speeds();
    speeds = gauss.size();
    rows = 2 * speeds;
    integrationWidth = Simd.pad(rows * COUNT);
    integration = new double[orders * speeds * integrationWidth];
    GaussRule fine = GaussRule.of(2 * speeds + order);
    for (int row = 0; row < rows; row++) {
      prepareIntegrals(fine, row);
    }
  }

  /** The number of those speeds, from zero to the escape speed. */
  int rows() {
    return rows;
  }

  double speed(int row) {
    return Math.max(SLOWEST, gauss.speed(row / (rows - 1.0)));
  }

  /** It has room at its end for one term of a series. */
  double[] newResult() {
    return new double[integrationWidth + speeds];
  }

  /** Stores those of one term in a series that is [speed][term], as [row][integral]. */
  void store(double[] series, int term, int l, double[] result) {
    Arrays.fill(result, 0);
    for (int i = 0; i < speeds; i++) {
      result[integrationWidth + i] = series[i * (series.length / speeds) + term];
    }
    Dense.addRows(
        integrationWidth,
        speeds,
        result,
        integrationWidth,
        integration,
        l * speeds * integrationWidth,
        integrationWidth,
        result,
        0);
  }

  private void prepareIntegrals(GaussRule fine, int row) {
    double v = speed(row);
    for (int point = 0; point < fine.size(); point++) {
      double t = fine.nodes()[point];
      // Above v the points crowd towards v, where the high powers of v/w peak.
      double above = v + (1 - v) * t * t;
      double[][] slower = interpolants(v * t, v * v * fine.weights()[point]);
      double[][] faster = interpolants(above, 2 * v * (1 - v) * t * fine.weights()[point]);
      for (int l = 0; l < orders; l++) {
        double inner = StrictMath.pow(t, l + 2);
        double outer = StrictMath.pow(above / v, 1 - l);
        // For l < 2, S₂ adds to g a constant or a linear function, which has no second derivative.
        double steep = l < 2 ? 0 : outer * above * above / (v * v);
        for (int i = 0; i < speeds; i++) {
          int at = (l * speeds + i) * integrationWidth + row * COUNT;
          integration[at] += slower[l % 2][i] * inner;
          integration[at + 1] += slower[l % 2][i] * inner * t * t;
          integration[at + 2] += faster[l % 2][i] * steep;
          integration[at + 3] += faster[l % 2][i] * outer;
        }
      }
    }
  }

  /** The weights that take an even and an odd function from the nodes to w, times a factor. */
  private double[][] interpolants(double w, double factor) {
    double[] even = Dense.scaled(factor, gauss.interpolant(w));
    double[] odd = new double[even.length];
    Arrays.setAll(odd, i -> even[i] * w / gauss.nodes()[i]);
    return new double[][] {even, odd};
  }
}
