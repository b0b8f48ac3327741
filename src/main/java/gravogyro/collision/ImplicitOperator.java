package gravogyro.collision;

import gravogyro.numerics.BlockBand;
import gravogyro.numerics.Henyey;
import gravogyro.orbit.Basis;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.ReceiveBuffer;
import gravogyro.parallel.Shares;
import gravogyro.parallel.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The implicit Fokker-Planck step with frozen coefficients. All ranks share the assembly. Rank 0
 * does the Henyey solve; further components go to further ranks.
 */
final class ImplicitOperator {
  private final FrozenFlux flux;
  private final Ranks ranks;
  private final BlockBand shape;
  private final Shares solvers;
  private final Deque<Henyey> spare;

  /** The matrices of this rank's components, until their elimination begins. */
  private final List<Henyey.Columns> waiting = new ArrayList<>();

  private final List<Henyey> factors = new ArrayList<>();
  private int columnsLeft;

  /**
   * Assembles the matrices, and leaves their elimination for later. Takes the memory for the
   * factors from {@code spare}, as far as it goes. Collective.
   */
  ImplicitOperator(Basis basis, FrozenFlux flux, Ranks ranks, Deque<Henyey> spare) {
    this.flux = flux;
    this.ranks = ranks;
    this.spare = spare;
    BlockAssembler assembler = new BlockAssembler(basis, flux);
    shape = assembler.shape();
    columnsLeft = shape.blocks();
    solvers = ranks.shares(Phase.HENYEY, flux.masses().length);
    int width = assembler.width();
    ReceiveBuffer columns =
        ranks.deliver(
            Phase.ASSEMBLY,
            ranks.shares(Phase.ASSEMBLY, shape.blocks()),
            flux.masses().length * width,
            (rank, column) -> new Span(solvers.first(rank) * width, solvers.end(rank) * width),
            assembler::assemble);
    for (int c = solvers.first(ranks.rank()); c < solvers.end(ranks.rank()); c++) {
      int at = c * width;
      waiting.add(
          (column, blocks) ->
              assembler.unpack(columns.values(), columns.origins()[column] + at, blocks));
    }
  }

  /**
   * The f, component after component, that removes each one's residual from {@code f}. Collective.
   *
   * @param actual the stiffness of the step that is being solved, which this matrix stands in for
   */
  double[] correct(double[][] f, IntFunction<double[]> residuals, Stiffness actual) {
    int size = f[0].length;
    double[] excess = flux.stiffness().over(actual);
    columnsLeft = 0;
    return ranks.share(
        Phase.HENYEY,
        solvers,
        size,
        (from, to, out) -> {
          for (int c = from; c < to; c++) {
            double[] error = factors().get(c - from).solve(residuals.apply(c));
            for (int spline = 0, i = 0; spline < shape.blocks(); spline++) {
              for (int end = i + shape.blockSize(); i < end; i++) {
                out[c * size + i] = f[c][i] - excess[spline] * error[i];
              }
            }
          }
        });
  }

  /** The operations that each rank spends on {@link #eliminate}. */
  double[] operations(double share) {
    double[] operations = new double[ranks.size()];
    Arrays.setAll(operations, r -> solvers.count(r) * columns(share) * shape.operationsPerColumn());
    return operations;
  }

  /** Goes on with a share of the elimination. */
  void eliminate(double share) {
    int columns = columns(share);
    columnsLeft -= columns;
    factors().forEach(henyey -> henyey.eliminate(columns));
  }

  /** Hands back the memory of the factors. */
  void retire() {
    spare.addAll(factors);
    factors.clear();
  }

  private int columns(double share) {
    return Math.min(columnsLeft, (int) Math.ceil(share * shape.blocks()));
  }

  private List<Henyey> factors() {
    for (Henyey.Columns matrix : waiting) {
      factors.add((spare.isEmpty() ? new Henyey(shape) : spare.pop()).begin(matrix));
    }
    waiting.clear();
    return factors;
  }
}
