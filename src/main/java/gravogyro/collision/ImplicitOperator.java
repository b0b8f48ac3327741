package gravogyro.collision;

import gravogyro.numerics.Henyey;
import gravogyro.orbit.Basis;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The implicit Fokker-Planck step with frozen coefficients. All ranks share the assembly. Rank 0
 * does the Henyey solve; further components go to further ranks. A rank's workers each take one end
 * of a component's matrix.
 */
final class ImplicitOperator {
  private final Ranks ranks;
  private final Shares solvers;
  private final int first;
  private final int count;
  private final List<Henyey> factors;

  /**
   * Assembles and factorises the matrices. Collective.
   *
   * @param factors those of an earlier operator, whose memory this one takes over
   */
  ImplicitOperator(Basis basis, FrozenFlux flux, Ranks ranks, List<Henyey> factors) {
    this.ranks = ranks;
    this.factors = factors;
    solvers = ranks.shares(flux.masses().length);
    first = solvers.first(ranks.rank());
    count = solvers.count(ranks.rank());
    while (factors.size() < count) {
      factors.add(new Henyey(BlockAssembler.shape(basis)));
    }
    MatrixTerms matrices = new MatrixTerms(basis, flux, solvers, ranks);
    forEachEnd((own, end) -> factors.get(own).factorise(end, matrices.of(first + own)));
  }

  /** The factors of one of this rank's components. */
  Henyey factors(int component) {
    return factors.get(component - first);
  }

  /**
   * The f, component after component, that removes each one's residual from {@code f}. Collective.
   */
  double[] correct(double[][] f, IntFunction<double[]> residuals) {
    int size = f[0].length;
    double[][] errors = new double[count][];
    forEach(count, own -> errors[own] = residuals.apply(first + own));
    forEachEnd((own, end) -> factors.get(own).forward(end, errors[own]));
    forEach(
        count,
        own -> {
          factors.get(own).meet();
          errors[own] = new double[size];
        });
    forEachEnd((own, end) -> factors.get(own).backward(end, errors[own]));
    return ranks.share(
        Phase.HENYEY,
        f.length,
        size,
        (from, to, out) -> {
          for (int c = from; c < to; c++) {
            for (int i = 0; i < size; i++) {
              out[c * size + i] = f[c][i] - errors[c - first][i];
            }
          }
        });
  }

  private void forEachEnd(BiConsumer<Integer, Integer> work) {
    forEach(Henyey.ENDS * count, item -> work.accept(item / Henyey.ENDS, item % Henyey.ENDS));
  }

  private void forEach(int items, IntConsumer work) {
    ranks.locally(Phase.HENYEY, items, (from, to) -> IntStream.range(from, to).forEach(work));
  }
}
