package gravogyro.orbit.threeintegral;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.OrbitPoints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The tensors D and F of velocity space, as series of solid {@link Harmonic}s H. Their components
 * are along the direction n of the velocity, and along a and b across it ({@link
 * Directions#frame}). Each harmonic has five coefficients:
 *
 * <pre>
 *   D_nn = P H      D_na = R ∂_a H      D_ab = A ∂_a ∂_b H + (R − (l − 1) A) H δ_ab
 *   F_n = N H w     F_a = B ∂_a H w
 * </pre>
 *
 * Here w is the speed for even l, and 1 for odd l. That makes N a multiple of P for a Maxwellian at
 * rest, so its balance of friction and diffusion survives interpolation.
 */
public final class TensorSeries {
  /** The coefficients of one harmonic: those of D, and then those of F. */
  public static final int P = 0;

  public static final int R = 1;
  public static final int A = 2;
  public static final int N = 3;
  public static final int B = 4;
  public static final int TERMS = 5;

  /** The factors of one harmonic: H, ∂_a H, ∂_b H, and those of A in D_aa, D_bb and D_ab. */
  static final int FACTORS = 6;

  /**
   * The harmonics of one parity in v_φ.
   *
   * @param harmonics their places in a row of coefficients
   * @param factors as [direction][harmonic][factor], times the weights of the directions
   */
  record Parity(int[] harmonics, double[] factors) {}

  private final List<Harmonic> harmonics;
  private final List<Parity> parts;

  TensorSeries(int order, Directions directions) {
    harmonics = Harmonic.upTo(order, directions);
    parts =
        IntStream.range(0, directions.parities()).mapToObj(one -> part(directions, one)).toList();
  }

  /** The length of a padded row of coefficients. */
  public int width() {
    return Simd.pad(TERMS * harmonics.size());
  }

  Parity part(int parity) {
    return parts.get(parity);
  }

  /** Whether a coefficient multiplies anything: the lowest harmonics have no derivatives. */
  public static boolean counts(int l, int term) {
    return term == A ? l > 1 : term != B || l > 0;
  }

  /** Adds a multiple of the unit tensor to the D of the row that starts at {@code at}. */
  static void addIsotropic(double diffusion, double[] rows, int at) {
    rows[at + P] += diffusion;
    rows[at + R] += diffusion;
  }

  /** Adds 2 D⊥/v² to a term, with the mean of D⊥ over directions. */
  static void addDeflection(OrbitPoints points, int term) {
    int width = points.series.length / points.size;
    for (int point = 0; point < points.size; point++) {
      double v = points.speed[point];
      points.terms[points.index(point, term)] +=
          v > 0 ? 2 * points.series[point * width + R] / (v * v) : 0;
    }
  }

  private Parity part(Directions directions, int parity) {
    int[] own =
        IntStream.range(0, harmonics.size())
            .filter(k -> harmonics.get(k).l() % 2 == parity)
            .toArray();
    return new Parity(
        own,
        IntStream.range(0, directions.size() * own.length)
            .mapToObj(i -> factors(harmonics.get(own[i % own.length]), directions, i / own.length))
            .flatMapToDouble(Arrays::stream)
            .toArray());
  }

  private static double[] factors(Harmonic harmonic, Directions directions, int direction) {
    double[][] frame = directions.frame(direction);
    DerivativeStructure h = harmonic.at(frame[0]);
    double[] a = frame[1];
    double[] b = frame[2];
    double trace = (harmonic.l() - 1) * h.getValue();
    return Dense.scaled(
        directions.weights()[direction],
        new double[] {
          h.getValue(),
          derivative(h, a),
          derivative(h, b),
          derivative(h, a, a) - trace,
          derivative(h, b, b) - trace,
          derivative(h, a, b)
        });
  }

  /** Along one vector, or along two in turn. */
  private static double derivative(DerivativeStructure function, double[]... along) {
    double sum = 0;
    for (int term = 0; term < (along.length == 1 ? 3 : 9); term++) {
      int[] orders = new int[3];
      double factor = 1;
      for (int i = 0, rest = term; i < along.length; i++, rest /= 3) {
        orders[rest % 3]++;
        factor *= along[i][rest % 3];
      }
      sum += factor * function.getPartialDerivative(orders);
    }
    return sum;
  }
}
