package gravogyro.collision;

import gravogyro.numerics.Henyey;
import gravogyro.orbit.Basis;
import gravogyro.parallel.Ranks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;

/**
 * The operators of a {@link MatrixPlan}: the one in use, and the next, which the ranks that solve
 * factorise piece by piece while the others average over orbits. This is only a cache; no result
 * depends on what it holds.
 */
final class MatrixPipeline {
  /** Nearly every step has at least this many iterations. */
  private static final int ITERATIONS = 4;

  private final Basis basis;

  private final Ranks ranks;
  private final Deque<Henyey> spare = new ArrayDeque<>();
  private final IdentityHashMap<FrozenFlux, ImplicitOperator> operators = new IdentityHashMap<>();
  private Optional<ImplicitOperator> underWay = Optional.empty();
  private double piece;

  MatrixPipeline(Basis basis, Ranks ranks) {
    this.basis = basis;

    this.ranks = ranks;
  }

  /** The operator that the plan uses now. Collective. */
  ImplicitOperator follow(MatrixPlan plan) {
    operators.forEach(
        (flux, operator) -> {
          if (!plan.matrices().contains(flux)) {
            operator.retire();
          }
        });
    operators.keySet().retainAll(plan.matrices());
    for (FrozenFlux flux : plan.matrices()) {
      operators.computeIfAbsent(flux, unused -> new ImplicitOperator(basis, flux, ranks, spare));
    }
    // If all ranks solve equally much, none would wait, and one set of factors saves memory.
    underWay =
        plan.next().filter(flux -> flux.masses().length % ranks.size() != 0).map(operators::get);
    piece = 1.0 / (ITERATIONS * plan.period());
    return Objects.requireNonNull(operators.get(plan.matrices().get(0)));
  }

  /** The operations that each rank spends on the next {@link #work}. */
  double[] operations() {
    return underWay
        .map(operator -> operator.operations(piece))
        .orElseGet(() -> new double[ranks.size()]);
  }

  /** Does one iteration's piece of the next factorisation. */
  void work() {
    underWay.ifPresent(operator -> operator.eliminate(piece));
  }
}
