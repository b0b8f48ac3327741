package gravogyro.orbit;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The tensors D and F of velocity space, as series of {@link Harmonic}s H. With n the direction of
 * the velocity, each harmonic has five coefficients:
 *
 * <pre>
 *   D = A₀ ∇∇H + A₁ (H 1 + n ∇H + ∇H n) + A₂ H n n        F = (B₀ ∇H + B₁ H n) w
 * </pre>
 *
 * Here w is the speed for even l, and 1 for odd l. That makes B a multiple of A for a Maxwellian at
 * rest, so its balance of friction and diffusion survives interpolation.
 */
public final class TensorSeries {
  /** The coefficients of one harmonic: those of D, and then those of F. */
  public static final int TERMS = 5;

  public static final int OF_D = 3;

  /** The coefficient of the unit tensor. */
  static final int ISOTROPIC = 1;

  /** The two directions of each component of D. Those of F follow. */
  private static final int[][] PAIRS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

  /**
   * D or F, from the harmonics of one parity in v_φ.
   *
   * @param columns the coefficients that count
   * @param matrix takes them to the components, as [direction, component][coefficient]; it holds
   *     the weights of the directions
   */
  record Part(int[] columns, boolean timesSpeed, int components, double[] matrix) {
    /**
     * From [coefficient][place] to [direction, component][place], for the directions from {@code
     * first} on.
     */
    void project(double[] coefficients, int places, int first, double[] out) {
      Arrays.fill(out, 0);
      Dense.multiplyAdd(
          out.length / places,
          places,
          columns.length,
          view(matrix, first * components * columns.length, columns.length),
          view(coefficients, places),
          view(out, places));
    }
  }

  private final List<Harmonic> harmonics;

  /** As [parity][D, F]. */
  private final Part[][] parts;

  TensorSeries(int order, Directions directions) {
    harmonics = Harmonic.upTo(order, directions);
    parts = new Part[directions.parities()][];
    Arrays.setAll(
        parts,
        parity -> new Part[] {part(directions, parity, true), part(directions, parity, false)});
  }

  /** The length of a padded row of coefficients. */
  public int width() {
    return Simd.pad(TERMS * harmonics.size());
  }

  Part diffusion(int parity) {
    return parts[parity][0];
  }

  Part friction(int parity) {
    return parts[parity][1];
  }

  /** Whether a coefficient multiplies anything: the lowest harmonics have no derivatives. */
  public static boolean counts(int l, int term) {
    return term == 0 ? l > 1 : term != OF_D || l > 0;
  }

  private Part part(Directions directions, int parity, boolean ofD) {
    int[] columns =
        IntStream.range(0, TERMS * harmonics.size())
            .filter(i -> harmonics.get(i / TERMS).l() % 2 == parity && (i % TERMS < OF_D) == ofD)
            .filter(i -> counts(harmonics.get(i / TERMS).l(), i % TERMS))
            .toArray();
    int components = ofD ? PAIRS.length : 3;
    double[] matrix = new double[directions.size() * components * columns.length];
    for (int d = 0; d < directions.size(); d++) {
      double[] n = directions.unitVector(d);
      for (int i = 0; i < columns.length; i++) {
        DerivativeStructure harmonic = harmonics.get(columns[i] / TERMS).at(n);
        for (int component = 0; component < components; component++) {
          matrix[(d * components + component) * columns.length + i] =
              directions.weights()[d] * element(harmonic, n, columns[i] % TERMS, component);
        }
      }
    }
    return new Part(columns, !ofD && parity == 0, components, matrix);
  }

  private static double element(DerivativeStructure harmonic, double[] n, int term, int component) {
    int a = PAIRS[component][0];
    int b = PAIRS[component][1];
    double value = harmonic.getValue();
    return switch (term) {
      case 0 -> derivative(harmonic, a, b);
      case 1 ->
          (a == b ? value : 0) + n[a] * derivative(harmonic, b) + n[b] * derivative(harmonic, a);
      case 2 -> value * n[a] * n[b];
      case 3 -> derivative(harmonic, a);
      default -> value * n[a];
    };
  }

  private static double derivative(DerivativeStructure function, int... along) {
    int[] orders = new int[3];
    for (int component : along) {
      orders[component]++;
    }
    return function.getPartialDerivative(orders);
  }
}
