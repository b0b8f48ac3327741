package gravogyro.collision;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Which step's matrix preconditions the iteration. An earlier one does as well as the step's own,
 * while the step and the cluster change slowly, and then no worker waits for a factorisation.
 *
 * @param matrices the one in use, and any that is being factorised to follow it
 * @param age the steps that the latter has had for that
 */
record MatrixPlan(List<FrozenFlux> matrices, int age) {
  static final MatrixPlan NONE = new MatrixPlan(List.of(), 0);

  /** The {@link Stiffness#mismatch} that is put up with, per step of the period. */
  private static final double MISMATCH = 0.11;

  /** The plan for the next step, given its stiffness and a way to get its own matrix. */
  MatrixPlan advanced(Stiffness actual, Supplier<FrozenFlux> own) {
    if (next().isPresent() && age < period() && suits(matrices.get(0), actual)) {
      return new MatrixPlan(matrices, age + 1);
    } else if (!matrices.isEmpty() && suits(newest(), actual)) {
      return new MatrixPlan(List.of(newest(), own.get()), 1);
    }
    return new MatrixPlan(List.of(own.get()), 0);
  }

  /**
   * The steps from one matrix to the next. Several masses need it fresher, since their friction
   * changes as they segregate, but they also have more workers to factorise it.
   */
  int period() {
    return newest().masses().length == 1 ? 2 : 1;
  }

  Optional<FrozenFlux> next() {
    return matrices.stream().skip(1).findFirst();
  }

  private FrozenFlux newest() {
    return matrices.get(matrices.size() - 1);
  }

  private boolean suits(FrozenFlux matrix, Stiffness actual) {
    return matrix.stiffness().mismatch(actual) < MISMATCH * period();
  }
}
