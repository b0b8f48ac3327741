package gravogyro.collision;

import gravogyro.numerics.BlockBand;
import gravogyro.numerics.Henyey;
import gravogyro.orbit.Basis;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;
import gravogyro.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The implicit Fokker-Planck step with frozen coefficients. All ranks share the assembly. Rank 0
 * does the Henyey solve; further components go to further ranks. A rank's workers each take one end
 * of a component's matrix.
 */
final class ImplicitOperator {
  private final FrozenFlux flux;
  private final Ranks ranks;
  private final BlockBand shape;
  private final Shares solvers;
  private final Queue<Henyey> spare;

  /** By component, from the moment that their factorisation begins. */
  private final Map<Integer, Henyey> factors = new ConcurrentHashMap<>();

  private final List<Workers.Job> factorisations = new ArrayList<>();
  private volatile boolean retired;

  /**
   * Assembles the matrices. If they are too few to occupy all workers, their factorisation begins
   * in the background, at the price of memory for two sets of factors. No other operator may be
   * assembled before this one is {@link #complete} or retired. Collective.
   *
   * @param spare the memory of earlier factors, in a queue that threads can share
   */
  ImplicitOperator(Basis basis, FrozenFlux flux, Ranks ranks, Queue<Henyey> spare) {
    this.flux = flux;
    this.ranks = ranks;
    this.spare = spare;
    shape = BlockAssembler.shape(basis);
    solvers = ranks.shares(flux.masses().length);
    MatrixTerms matrices = new MatrixTerms(basis, flux, solvers, ranks);
    int ends = Henyey.ENDS * solvers.count(ranks.rank());
    for (int item = 0; item < ends; item++) {
      int c = component(item);
      int end = item % Henyey.ENDS;
      Runnable work = () -> factorise(c, end, matrices.of(c));
      factorisations.add(
          Preconditioner.factorisesAhead(ends, ranks.workers()) ? ranks.start(work) : work::run);
    }
  }

  /**
   * Has all workers finish the factorisation. They start with the jobs that are last in the queue.
   */
  void complete() {
    if (factorisations.isEmpty()) {
      return;
    }
    int last = factorisations.size() - 1;
    forEach(factorisations.size(), item -> factorisations.get(last - item).join());
    factorisations.clear();
  }

  /**
   * The f, component after component, that removes each one's residual from {@code f}. The operator
   * must be {@link #complete}. Collective.
   *
   * @param actual the stiffness of the step that is being solved, which this matrix stands in for
   */
  double[] correct(double[][] f, IntFunction<double[]> residuals, Stiffness actual) {
    int size = f[0].length;
    int count = solvers.count(ranks.rank());
    double[] excess = flux.stiffness().over(actual);
    double[][] errors = new double[count][];
    forEach(count, own -> errors[own] = residuals.apply(component(Henyey.ENDS * own)));
    forEach(
        Henyey.ENDS * count,
        item -> henyey(item).forward(item % Henyey.ENDS, errors[item / Henyey.ENDS]));
    forEach(
        count,
        own -> {
          henyey(Henyey.ENDS * own).meet();
          errors[own] = new double[size];
        });
    forEach(
        Henyey.ENDS * count,
        item -> henyey(item).backward(item % Henyey.ENDS, errors[item / Henyey.ENDS]));
    return ranks.share(
        Phase.HENYEY,
        f.length,
        size,
        (from, to, out) -> {
          for (int c = from; c < to; c++) {
            double[] error = errors[c - solvers.first(ranks.rank())];
            for (int spline = 0, i = 0; spline < shape.blocks(); spline++) {
              for (int end = i + shape.blockSize(); i < end; i++) {
                out[c * size + i] = f[c][i] - excess[spline] * error[i];
              }
            }
          }
        });
  }

  /** Hands back the memory of the factors. */
  void retire() {
    retired = true;
    complete();
    spare.addAll(factors.values());
    factors.clear();
  }

  private void factorise(int component, int end, Henyey.BlockColumns matrix) {
    if (!retired) {
      factors
          .computeIfAbsent(
              component,
              unused -> Objects.requireNonNullElseGet(spare.poll(), () -> new Henyey(shape)))
          .factorise(end, matrix);
    }
  }

  private int component(int item) {
    return solvers.first(ranks.rank()) + item / Henyey.ENDS;
  }

  private Henyey henyey(int item) {
    return Objects.requireNonNull(factors.get(component(item)));
  }

  private void forEach(int items, IntConsumer work) {
    ranks.locally(Phase.HENYEY, items, (from, to) -> IntStream.range(from, to).forEach(work));
  }
}
