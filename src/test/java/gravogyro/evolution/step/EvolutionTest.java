package gravogyro.evolution.step;

import static gravogyro.fixture.Clusters.measured;
import static gravogyro.fixture.Errors.assertBelow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.evolution.SolverState;
import gravogyro.evolution.Trajectories;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvolutionTest {
  private static final List<String> STATE =
      List.of(
          "central_density",
          "central_dispersion",
          "half_mass_radius",
          "mass",
          "energy",
          "angular_momentum");

  @ParameterizedTest
  @ValueSource(strings = {"maxwellian", "self-consistent"})
  void aCoarseCollapseConservesMassEnergyAndAngularMomentum(String background) {
    SolverState end =
        Trajectories.toContrast(Trajectories.COARSE + "collisions.background=" + background, 1e4);
    assertTrue(measured(end, "lost_mass") > 0.3);
    // Even these grids meet what is promised for the default ones. Mass is conserved exactly, but
    // for the tolerance of each step's iteration.
    assertBelow("mass, " + background, 1e-5, measured(end, "mass_error"));
    assertBelow("energy", 2e-3, measured(end, "energy_error"));
    assertBelow("Jz", 1e-3, measured(end, "angular_momentum_error"));
  }

  @Test
  void theDefaultQuadratureHoldsThePapersNodesInY() {
    SolverState end = Trajectories.toTime("grid.x=20 grid.y=61 grid.rho=32 grid.z=32", 0.1);
    // With 4 rays of 20 points, f runs wild near circular orbits and the error passes 2e-2.
    assertBelow("energy with 61 nodes", 1e-4, measured(end, "energy_error"));
  }

  @Test
  void theBudgetHoldsTheEnergyOfHeating() {
    SolverState end =
        Trajectories.toTime(Trajectories.COARSE + "binaries.heating=true cluster.stars=100", 4);
    double heat = measured(end, "heating_energy") / -end.first().totals().energy();
    assertTrue(heat > 0.02, "too little heat to test: " + heat);
    assertBelow("energy with heating", 2e-3, measured(end, "energy_error"));
    assertBelow("Jz with heating", 1e-3, measured(end, "angular_momentum_error"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"maxwellian", "self-consistent"})
  void splittingAComponentChangesNothing(String background) {
    String common =
        Trajectories.COARSE + "time.tolerance=1e-10 collisions.background=" + background;
    SolverState whole = Trajectories.toTime(common, 0.3);
    SolverState split =
        Trajectories.toTime(common + " masses.values=[1,1] masses.fractions=[0.3,0.7]", 0.3);
    double change = 0;
    for (String name : STATE) {
      change = Math.max(change, Math.abs(measured(split, name) / measured(whole, name) - 1));
    }
    // Each of some twenty steps may leave its tolerance behind; the shares change by rounding.
    assertBelow("split, " + background, 1e-8, change);
    double[] masses =
        Arrays.stream(split.latest().stars())
            .mapToDouble(stars -> Arrays.stream(stars).sum())
            .toArray();
    assertBelow("shares", 1e-12, masses[0] / masses[1] - 3.0 / 7);
  }
}
