package gravogyro.orbit.threeintegral;

import gravogyro.numerics.ScalarProducts;
import java.util.Comparator;
import java.util.List;

/**
 * The integrals of some terms with the even or the odd {@link TriangleModes}. An instance is
 * scratch for one thread.
 */
final class ModeIntegrals {
  /**
   * One term at the quadrature points, with their weights.
   *
   * @param row where its integrals go
   * @param slopes how many angular derivatives it meets in Galerkin's form; each spares one degree
   */
  record Integrand(int row, int slopes, double[] values) {}

  private final List<Integrand> integrands;
  private final ScalarProducts sums;
  private final int first;
  private final int modes;

  /** Takes the modes at the terms' points. The caller refills both before each {@link #add}. */
  ModeIntegrals(
      TriangleModes products, int parity, ScalarProducts.VectorRows values, List<Integrand> terms) {
    integrands = terms.stream().sorted(Comparator.comparingInt(Integrand::slopes)).toList();
    first = parity * products.even();
    modes = products.size();
    sums =
        new ScalarProducts(
            (row, out) -> values.store(first + row, out),
            integrands.stream().map(Integrand::values).toArray(double[][]::new),
            integrands.stream().mapToInt(term -> products.below(parity, term.slopes)).toArray());
  }

  void add() {
    sums.add();
  }

  /** Stores the sums as [row][mode], and starts anew. */
  void drain(double[] out) {
    for (int i = 0; i < integrands.size(); i++) {
      sums.store(i, out, integrands.get(i).row * modes + first);
    }
    sums.clear();
  }
}
