package gravogyro.evolution;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.parallel.Ranks;
import java.util.List;
import org.junit.jupiter.api.Test;

class EjectionTest {
  private static final String SPHERE =
      "collisions.isotropic=true grid.x=48 grid.rho=40 grid.z=40 grid.ray_points=12 time.step=0.2 time.tolerance=1e-5 ";
  private static final String REAL = SPHERE + "preset=realistic masses.bins=6 ";

  @Test
  void theMassThatLeavesIsTheHeatOverKappaTimesTheDepth() {
    List<SolverState> history =
        Trajectories.history(
            SPHERE
                + "tide.boundary=isolated binaries.heating=true binaries.ejection=true binaries.heat_per_ejection=2 cluster.stars=1000",
            now -> measured(now, "time_trh") > 30);
    double expected = 0;
    for (int i = 1; i < history.size(); i++) {
      double depth =
          -(measured(history.get(i), "central_potential")
                  + measured(history.get(i - 1), "central_potential"))
              / 2;
      expected += (heat(history.get(i)) - heat(history.get(i - 1))) / (2 * depth);
    }
    SolverState end = history.get(history.size() - 1);
    assertTrue(expected > 0.01);
    Errors.assertBelow("ejected mass", 0.01, measured(end, "lost_mass_by_ejection") / expected - 1);
    Errors.assertBelow("energy", 2e-3, measured(end, "energy_error"));
  }

  @Test
  void blackHolesLeaveHeaviestFirstAndThenTheVisibleCoreContracts() {
    List<SolverState> history =
        Trajectories.history(
            REAL + "cluster.mass_msun=6e4 cluster.half_mass_radius_pc=1.5 galaxy.radius_kpc=20",
            now -> measured(now, "age_myr") > 11_000);
    SolverState born =
        history.stream().filter(now -> measured(now, "age_myr") > 20).findFirst().orElseThrow();
    SolverState half =
        history.stream()
            .filter(now -> measured(now, "ejected_black_holes") > measured(born, "black_holes") / 2)
            .findFirst()
            .orElseThrow();
    SolverState end = history.get(history.size() - 1);
    assertTrue(meanBlackHole(half) < 0.9 * meanBlackHole(born));
    assertTrue(measured(end, "black_holes") < 3);
    assertEquals(1, measured(end, "ejected_black_holes") / measured(born, "black_holes"), 0.05);
    assertTrue(measured(half, "visible_core_radius_pc") > 2 * measured(half, "core_radius_pc"));
    assertTrue(coreShare(end) < coreShare(half) / 2);
  }

  @Test
  void fractionsOfMassiveStarsDoNotDisruptATinyCluster() {
    String tiny =
        "cluster.mass_msun=100 cluster.half_mass_radius_pc=0.8 galaxy.radius_kpc=8.2 stars.metallicity=0.02";
    assertTrue(measured(Trajectories.toMass(REAL + tiny, 0.3), "age_myr") > 30);
  }

  @Test
  void anEnergyErrorThatNoShorterStepRemovesStopsNoRun() {
    Evolution evolution =
        new Evolution(
            Clusters.setup(
                "grid.x=16 grid.rho=24 grid.z=24 grid.keep_positive=true time.energy_tolerance=1e-9"),
            Ranks.alone());
    assertEquals(1, evolution.advance(evolution.start(), Double.POSITIVE_INFINITY).steps());
  }

  /** Both what the stars that stay are given, and what the loss of bound ones adds. */
  private static double heat(SolverState now) {
    return measured(now, "heating_energy") - measured(now, "lost_energy_by_ejection");
  }

  private static double coreShare(SolverState now) {
    return measured(now, "visible_core_radius_pc") / measured(now, "half_mass_radius_pc");
  }

  private static double meanBlackHole(SolverState now) {
    return measured(now, "black_hole_mass_msun") / measured(now, "black_holes");
  }
}
