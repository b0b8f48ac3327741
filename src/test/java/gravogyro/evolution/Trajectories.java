package gravogyro.evolution;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.evolution.checkpoint.SolverStateArrays;
import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.numerics.Quantity;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Whole runs on grids that are coarse enough for tests. */
public final class Trajectories {
  public static final String COARSE =
      "grid.x=24 grid.y=9 grid.rho=36 grid.z=36 grid.rays=4 grid.ray_points=16 grid.speeds=16 ";

  private Trajectories() {}

  public static SolverState toTime(String assignments, double relaxationTimes) {
    return run(
        assignments, relaxationTimes, now -> now.time() >= relaxationTimes * now.relaxationTime());
  }

  /** Up to a time in units of t0, if asked with a restart from a checkpoint before every step. */
  static SolverState toTime(Setup setup, double time, boolean restarting) {
    Ranks ranks = Ranks.alone();
    SolverState now = new Evolution(setup, ranks).start();
    while (now.time() < time) {
      if (restarting) {
        Map<String, Quantity> saved = new HashMap<>();
        SolverStateArrays.save(now, ranks).forEach(one -> saved.put(one.name(), one));
        now = SolverStateArrays.restore(setup, saved, ranks);
      }
      now = new Evolution(setup, ranks).advance(now, time);
    }
    return now;
  }

  public static SolverState toContrast(String assignments, double contrast) {
    return run(
        assignments,
        Double.POSITIVE_INFINITY,
        now -> now.latest().logDensity() - now.first().logDensity() >= Math.log(contrast));
  }

  static SolverState toMass(String assignments, double mass) {
    return run(assignments, Double.POSITIVE_INFINITY, now -> measured(now, "mass") <= mass);
  }

  /** Every state until the first that is {@code done}. */
  public static List<SolverState> history(String assignments, Predicate<SolverState> done) {
    List<SolverState> states = new ArrayList<>();
    run(assignments, Double.POSITIVE_INFINITY, now -> states.add(now) && done.test(now));
    return states;
  }

  /** One measurement where another, which is monotonic, has a value. */
  static double where(List<SolverState> history, String known, double value, String wanted) {
    for (int i = 1; i < history.size(); i++) {
      SolverState before = history.get(i - 1);
      SolverState after = history.get(i);
      double share =
          (value - measured(before, known)) / (measured(after, known) - measured(before, known));
      if (share >= 0 && share <= 1) {
        return measured(before, wanted)
            + share * (measured(after, wanted) - measured(before, wanted));
      }
    }
    throw new AssertionError(known + " never reached " + value);
  }

  private static SolverState run(String assignments, double limit, Predicate<SolverState> done) {
    Evolution evolution = new Evolution(Clusters.setup(assignments), Ranks.alone());
    SolverState solverState = evolution.start();
    while (!done.test(solverState)) {
      solverState = evolution.advance(solverState, limit * solverState.relaxationTime());
    }
    return solverState;
  }

  static void assertSameBits(List<Quantity> expected, List<Quantity> actual) {
    assertEquals(expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      String name = expected.get(i).name();
      assertTrue(Arrays.stream(expected.get(i).values()).allMatch(Double::isFinite), name);
      assertArrayEquals(expected.get(i).values(), actual.get(i).values(), name);
    }
  }
}
