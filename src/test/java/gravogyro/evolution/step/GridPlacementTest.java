package gravogyro.evolution.step;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.evolution.Epoch;
import gravogyro.evolution.SolverHistory;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.Trajectories;
import gravogyro.observe.Structure;
import java.util.List;
import org.junit.jupiter.api.Test;

class GridPlacementTest {
  private static double nextLogRadius(SolverState past) {
    double next = 2 * past.time() - past.recent().get(1).time();
    return Math.log(GridPlacement.following(past, past.levelsUpTo(next)).grid().coreRadius());
  }

  /** As when the last black holes warm up, and the core that the grids aim at suddenly grows. */
  @Test
  void gridsThatHaveMissedTheirAimByFarApproachItSlowly() {
    List<SolverState> history =
        Trajectories.history(
            "collisions.isotropic=true model.omega0=0", now -> measured(now, "time_trh") > 6);
    SolverState past = history.get(history.size() - 1);
    Epoch first = past.first();
    Structure smaller = past.latest().structure();
    assertTrue(smaller.core().radius() < 0.8 * first.structure().core().radius());

    Epoch misleading =
        new Epoch(
            0,
            first.cluster(),
            first.population(),
            first.integrals(),
            first.budgets(),
            first.state(),
            smaller,
            0);
    SolverState astray =
        new SolverState(past.setup(), misleading, past.recent(), SolverHistory.NONE, past.steps());
    assertEquals(0.03, nextLogRadius(astray) - nextLogRadius(past), 0.005);
  }
}
