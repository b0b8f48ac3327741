package gravogyro.evolution;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.collision.Source;
import gravogyro.collision.Terms;
import gravogyro.evolution.measurements.Measurements;
import gravogyro.fixture.Clusters;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalRate;
import gravogyro.parallel.Ranks;
import gravogyro.process.ClusterProcess;
import gravogyro.process.Step;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A process from outside the solver, which drains the heavier of two components. */
class DrainTest {
  record Drain(double rate) implements ClusterProcess {
    @Override
    public Terms terms(Step step, Cluster cluster, Ranks ranks) {
      LocalRate everywhere = (points, term) -> points.add(term, rate);
      return Terms.ofSources(Source.escape("drain", everywhere, 0, 1));
    }

    @Override
    public List<String> budgets() {
      return List.of("drain");
    }
  }

  private static Setup drained() {
    Setup plain =
        Clusters.setup(
            Trajectories.COARSE
                + "tide.boundary=isolated grid.x=40 masses.values=[1,2] masses.fractions=[9,1]");
    return new Setup(
        plain.model(),
        plain.stars(),
        plain.size(),
        plain.tide(),
        plain.scattering(),
        plain.coulombLogarithm(),
        List.of(new Drain(0.05)),
        plain.resolution(),
        plain.stepping());
  }

  @Test
  void itsBudgetIsRightAndSurvivesRestarts() {
    SolverState end = Trajectories.toTime(drained(), 10, false);

    assertEquals(0.1 * -Math.expm1(-0.5), measured(end, "lost_mass_by_drain"), 4e-5);
    assertEquals(0, end.latest().budgets().part("drain").stars()[0]);
    assertEquals(0, measured(end, "mass_error"), 1e-6);
    assertEquals(0, measured(end, "energy_error"), 2e-4);
    assertEquals(0, measured(end, "angular_momentum_error"), 2e-4);
    Trajectories.assertSameBits(
        Measurements.of(end), Measurements.of(Trajectories.toTime(drained(), 10, true)));
  }
}
