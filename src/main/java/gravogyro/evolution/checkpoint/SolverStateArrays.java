package gravogyro.evolution.checkpoint;

import gravogyro.evolution.Epoch;
import gravogyro.evolution.Setup;
import gravogyro.evolution.SolverHistory;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.step.Unknowns;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.basis.Bases;
import gravogyro.orbit.basis.ClusterArrays;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A solver state as named arrays, from which it goes on bit for bit. */
public final class SolverStateArrays {

  private SolverStateArrays() {}

  /** Collective. The arrays are complete on rank 0 alone. */
  public static List<Quantity> save(SolverState solverState, Ranks ranks) {
    List<Quantity> arrays = new ArrayList<>();
    arrays.add(
        Quantity.vector(
            "counts",
            "1",
            "steps taken, recent states and sets of secants",
            new double[] {
              solverState.steps(),
              solverState.recent().size(),
              solverState.solverHistory().secants().size()
            }));
    arrays.addAll(solverState.setup().tide().saved());
    addAll("first_", EpochArrays.save(solverState.first()), arrays);
    for (int i = 0; i < solverState.recent().size(); i++) {
      addAll("state" + i + "_", EpochArrays.save(solverState.recent().get(i)), arrays);
    }
    arrays.addAll(
        SolverHistoryArrays.save(
            solverState.solverHistory(), Unknowns.Cuts.of(solverState.latest(), ranks)));
    return arrays;
  }

  /**
   * Collective. Throws IllegalArgumentException if the arrays are not those of a run with this
   * set-up.
   */
  public static SolverState restore(Setup setup, Map<String, Quantity> arrays, Ranks ranks) {
    Basis basis = Bases.of(setup.resolution());
    double[] counts = Quantity.require(arrays, "counts", 3);
    Map<String, Quantity> start = withPrefix("first_", arrays);
    Cluster initial = ClusterArrays.restore(basis, start);
    Epoch first = EpochArrays.restore(setup, initial, start);
    List<Epoch> recent = new ArrayList<>();
    for (int i = 0; i < counts[1]; i++) {
      recent.add(EpochArrays.restore(setup, initial, withPrefix("state" + i + "_", arrays)));
    }
    SolverHistory solverHistory =
        SolverHistoryArrays.restore(
            arrays, (int) counts[2], Unknowns.Cuts.of(recent.get(0), ranks));
    return new SolverState(setup, first, List.copyOf(recent), solverHistory, (int) counts[0]);
  }

  private static void addAll(String prefix, List<Quantity> from, List<Quantity> to) {
    from.forEach(one -> to.add(one.named(prefix + one.name())));
  }

  private static Map<String, Quantity> withPrefix(String prefix, Map<String, Quantity> arrays) {
    return arrays.values().stream()
        .filter(one -> one.name().startsWith(prefix))
        .map(one -> one.named(one.name().substring(prefix.length())))
        .collect(Collectors.toMap(Quantity::name, one -> one));
  }
}
