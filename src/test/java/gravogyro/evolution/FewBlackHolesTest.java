package gravogyro.evolution;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.evolution.checks.StepFailure;
import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Black holes that are too few to make a core of their own grow far colder than the stars. */
class FewBlackHolesTest {
  private static final String CLUSTER =
      "preset=realistic model.integrals=2 cluster.mass_msun=1.6e6 cluster.half_mass_radius_pc=3.4"
          + " galaxy.radius_kpc=7.4 model.w0=7 model.omega0=0 masses.bins=6"
          + " binaries.ejection=false stars.black_hole_retention=0.005 grid.y=5 grid.rho=48 grid.z=48"
          + " grid.rays=2 grid.ray_points=16 time.step=0.2 time.tolerance=1e-4 ";

  private static List<SolverState> history(String settings) {
    return Trajectories.history(CLUSTER + settings, now -> measured(now, "age_myr") > 800);
  }

  private static double coldest(SolverState state) {
    return state.latest().structure().components().stream()
            .mapToDouble(component -> component.core().dispersion())
            .min()
            .orElseThrow()
        / measured(state, "central_dispersion");
  }

  @Test
  void theGridsFollowThem() {
    List<SolverState> history = history("");
    assertTrue(history.stream().anyMatch(state -> coldest(state) < 0.3));
    for (SolverState state : history) {
      Epoch now = state.latest();
      double blackHoles = now.componentMasses()[now.cluster().components() - 1];
      double[] filled = now.integrals().filledMasses();
      Errors.assertBelow("filled mass", 0.01, filled[filled.length - 1] / blackHoles);
    }
  }

  @Test
  void theGridsDoNotJumpAsColdStarsDieAndColdBlackHolesAreBorn() {
    String dense =
        "preset=realistic cluster.mass_msun=2.7e5 cluster.half_mass_radius_pc=4.3 model.w0=7.6"
            + " galaxy.radius_kpc=14 model.omega0=0 collisions.isotropic=true";
    for (SolverState state : Trajectories.history(dense, now -> measured(now, "age_myr") > 40)) {
      Errors.assertBelow("energy", 2e-3, measured(state, "energy_error"));
    }
  }

  @Test
  void tooFewSpeedsAreNotTakenForACollapse() {
    StepFailure end = assertThrows(StepFailure.class, () -> history("grid.speeds=12"));
    assertFalse(end.disrupted(), end::getMessage);
    assertTrue(String.valueOf(end.getMessage()).contains("double grid.speeds"), end::getMessage);
  }

  @Test
  void onlyFewOfThemRaiseTheSpeeds() {
    List<Integer> speeds =
        Arrays.stream(new double[] {0, 0.005, 0.5})
            .mapToObj(kept -> CLUSTER.replace("=0.005", "=" + kept))
            .map(settings -> Clusters.setup(settings).resolution().speeds())
            .toList();
    assertEquals(List.of(24, 48, 24), speeds);
  }
}
