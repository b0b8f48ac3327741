package gravogyro.model;

import static java.util.stream.Collectors.joining;

import gravogyro.model.EquilibriumSolver.Solution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds a model's equilibrium by changing one {@link ModelParameter} after another, so that it lies
 * on the sequence that starts from a spherical King model. Where that sequence ends, it goes on
 * with the other parameters, so as to name a whole model that exists.
 */
final class Continuation {
  private static final double ROUGH = 1e-3;

  /** The edge of a wide halo answers so weakly that a rough solution can misplace it. */
  private static final double CLOSE = 1e-6;

  private static final double EXACT = 1e-10;

  /** A sequence counts as ended when a stride of this share of the way so far fails. */
  private static final double SHORTEST_STRIDE = 0.01;

  private final EquilibriumSolver solver;
  private final InitialModel.Lowered goal;
  private final Map<ModelParameter, Double> reached;

  /** The model at which each parameter's sequence has ended. */
  private final Map<ModelParameter, Solution> ends = new EnumMap<>(ModelParameter.class);

  private Solution solution;

  private Continuation(EquilibriumSolver solver, InitialModel.Lowered goal) {
    this.solver = solver;
    this.goal = goal;
    reached = ModelParameter.origin(goal);
    InitialModel.Lowered king = ModelParameter.model(goal, reached);
    Solution guess = solver.guess(king);
    solution = solver.relax(guess, king, ROUGH, 1).orElseThrow(() -> unresolved(goal));
  }

  /** Collective. */
  static Solution solve(EquilibriumSolver solver, InitialModel.Lowered goal) {
    Continuation path = new Continuation(solver, goal);
    if (!path.follow(ModelParameter.W0)) {
      throw unresolved(goal);
    }
    List<ModelParameter> missed = path.followAll(List.of(ModelParameter.values()));
    // The later parameters may have made room for the earlier ones.
    missed = path.followAll(missed);
    if (!missed.isEmpty()) {
      throw path.refusal(missed);
    }
    int refinement = !isCompact(goal) && path.solution.isWide() ? 2 : 1;
    return solver
        .relax(path.solution, goal, refinement == 1 ? EXACT : CLOSE / 10, refinement)
        .orElseThrow(() -> unresolved(goal));
  }

  /** Returns those that it has missed. */
  private List<ModelParameter> followAll(List<ModelParameter> parameters) {
    List<ModelParameter> missed = new ArrayList<>();
    for (ModelParameter parameter : parameters) {
      if (solution.equals(ends.get(parameter)) || !follow(parameter)) {
        ends.put(parameter, solution);
        missed.add(parameter);
      }
    }
    return missed;
  }

  /** Goes as far towards the goal's value as it can, and tells whether it has arrived. */
  private boolean follow(ModelParameter parameter) {
    double wanted = parameter.of(goal);
    double start = parameter.in(reached);
    double from = parameter.coordinate(start);
    double way = parameter.coordinate(wanted) - from;
    double firstStride = parameter.stride(goal.w0());
    double gone = 0;
    double stride = firstStride;
    while (gone < Math.abs(way)) {
      if (stride <= SHORTEST_STRIDE * Math.max(gone, SHORTEST_STRIDE * firstStride)) {
        // The very end of a sequence is not found again from every side.
        double inside = parameter.value(from + Math.copySign((1 - SHORTEST_STRIDE) * gone, way));
        moveTo(parameter, rounded(inside, start));
        return false;
      }
      double next = Math.min(Math.abs(way), gone + stride);
      double value = parameter.value(from + Math.copySign(next, way));
      if (moveTo(parameter, next == Math.abs(way) ? wanted : value)) {
        gone = next;
      } else {
        stride = (next - gone) / 2;
      }
    }
    return true;
  }

  private boolean moveTo(ModelParameter parameter, double value) {
    Map<ModelParameter, Double> values = new EnumMap<>(reached);
    values.put(parameter, value);
    InitialModel.Lowered model = ModelParameter.model(goal, values);
    Optional<Solution> found = solver.relax(solution, model, isCompact(model) ? ROUGH : CLOSE, 1);
    if (found.isPresent()) {
      solution = found.get();
      reached.put(parameter, value);
    }
    return found.isPresent();
  }

  private static boolean isCompact(InitialModel.Lowered model) {
    return model.truncation() <= 1 && Double.isInfinite(model.anisotropyRadius());
  }

  private NoEquilibriumException refusal(List<ModelParameter> missed) {
    ModelParameter first = missed.get(0);
    Map<ModelParameter, Double> origin = ModelParameter.origin(goal);
    String nearest =
        missed.stream()
            .map(one -> one.key + " = " + text(rounded(one.in(reached), one.in(origin))))
            .collect(joining(" and "));
    return new NoEquilibriumException(
        "%s = %s has no equilibrium %s; for model.w0 = %s, the nearest model with one has %s"
            .formatted(
                first.key, text(first.of(goal)), solver.limit(solution), text(goal.w0()), nearest));
  }

  private static NoEquilibriumException unresolved(InitialModel.Lowered model) {
    return new NoEquilibriumException(
        "no equilibrium was found for this model with model.w0 = %s; larger grid.rho and grid.z may find one"
            .formatted(text(model.w0())));
  }

  /** To three digits, on the side of another value. */
  private static double rounded(double value, double towards) {
    RoundingMode side = towards > value ? RoundingMode.CEILING : RoundingMode.FLOOR;
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3, side)).doubleValue()
        : value;
  }

  private static String text(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "none";
  }
}
