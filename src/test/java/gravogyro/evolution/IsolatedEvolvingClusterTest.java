package gravogyro.evolution;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class IsolatedEvolvingClusterTest {
  @Test
  void itsFirstDeathsTakeFewStepsAndKeepTheEnergy() {
    List<SolverState> history =
        Trajectories.history(
            "preset=realistic cluster.mass_msun=1.5e6 cluster.half_mass_radius_pc=3",
            now -> now.steps() == 40 || measured(now, "age_myr") > 8);
    SolverState end = history.get(history.size() - 1);
    assertTrue(end.steps() < 40);
    assertEquals(0, measured(end, "energy_error"), 1e-3);
  }
}
