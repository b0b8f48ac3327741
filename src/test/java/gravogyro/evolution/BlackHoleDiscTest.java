package gravogyro.evolution;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.evolution.checks.StepFailure;
import gravogyro.evolution.measurements.Measurements;
import gravogyro.fixture.Errors;
import gravogyro.numerics.Quantity;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** In so fast a rotator the black holes settle into a thin ring. */
class BlackHoleDiscTest {
  private static final String CLUSTER =
      "preset=realistic model.integrals=2 cluster.mass_msun=2.4e6 cluster.half_mass_radius_pc=6 galaxy.radius_kpc=2.3"
          + " model.w0=4 model.omega0=2.19 masses.bins=2 grid.x=36 grid.rho=40"
          + " grid.z=40 grid.ray_points=16 grid.speeds=16 ";

  private static double ofBlackHoles(SolverState state, String name) {
    double[] shares = Quantity.require(Measurements.byName(state), name).values();
    return shares[shares.length - 1];
  }

  @Test
  void withoutTheLimitersTheirDistributionGoesNegative() {
    String settings = CLUSTER + "grid.disc_limiter=false grid.keep_positive=false time.step=0.2";
    StepFailure end =
        assertThrows(
            StepFailure.class,
            () -> Trajectories.history(settings, now -> measured(now, "age_myr") > 600));
    assertFalse(end.disrupted(), end::getMessage);
    assertTrue(String.valueOf(end.getMessage()).contains("hold the black holes"), end::getMessage);
  }

  @Test
  void withThemTheyStayPositiveUntilTheCoreIsHollow() {
    List<SolverState> history = new ArrayList<>();
    StepFailure end =
        assertThrows(
            StepFailure.class, () -> Trajectories.history(CLUSTER, now -> !history.add(now)));
    assertTrue(
        end.disrupted() && String.valueOf(end.getMessage()).contains("ring"), end::getMessage);
    assertTrue(measured(history.get(history.size() - 1), "age_myr") > 250);
    for (SolverState state : history) {
      Errors.assertBelow("negative mass", 1e-12, ofBlackHoles(state, "component_negative_mass"));
      Errors.assertBelow("filled mass", 2e-3, ofBlackHoles(state, "component_filled_mass"));
      Errors.assertBelow("Jz", 2e-3, measured(state, "angular_momentum_error"));
    }
  }
}
