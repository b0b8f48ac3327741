package gravogyro.evolution;

import static gravogyro.fixture.Clusters.measured;
import static gravogyro.fixture.Errors.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.evolution.measurements.Measurements;
import gravogyro.numerics.Quantity;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Whole runs of rotating clusters with three integrals. */
class ThreeIntegralRunTest {
  private static final String COARSE =
      " grid.x=24 grid.y=5 grid.j=3 grid.rho=32 grid.z=32 grid.rays=2 grid.ray_points=12"
          + " grid.speeds=16 time.step=0.2";

  /** Bounds the errors at every step, and returns the last state. */
  private static SolverState conserving(
      String cluster, Predicate<SolverState> done, double energy, double spin) {
    List<SolverState> run = Trajectories.history(cluster + COARSE, done);
    assertTrue(run.get(0).cluster().basis().resolution().hasThirdIntegral());
    List<Map<String, Quantity>> rows = run.stream().map(Measurements::byName).toList();
    assertBelow("mass", 1e-5, worst(rows, "mass_error"));
    assertBelow("energy", energy, worst(rows, "energy_error"));
    assertBelow("Jz", spin, worst(rows, "angular_momentum_error"));
    return run.get(run.size() - 1);
  }

  private static double worst(List<Map<String, Quantity>> rows, String error) {
    return rows.stream()
        .mapToDouble(row -> Math.abs(Quantity.require(row, error).value()))
        .max()
        .orElseThrow();
  }

  @Test
  void aCollapseConservesMassEnergyAndAngularMomentum() {
    Predicate<SolverState> dense =
        now -> now.latest().centralDensity() > 100 * now.first().centralDensity();
    SolverState end = conserving("preset=idealised model.w0=6 model.omega0=0.6", dense, 1e-3, 5e-4);
    assertTrue(measured(end, "lost_mass") > 0.5);
    assertTrue(measured(end, "lost_angular_momentum") > 5 * measured(end, "angular_momentum"));
  }

  @Test
  void theRealisticPresetAgesHeatsAndEjectsWithinItsBudgets() {
    String cluster =
        "preset=realistic model.w0=5 model.omega0=0.6 cluster.mass_msun=3e4"
            + " cluster.half_mass_radius_pc=1.5 galaxy.radius_kpc=2 masses.bins=3 time.tolerance=1e-5";
    SolverState end = conserving(cluster, now -> now.latest().population().age() > 60, 2e-3, 1e-2);
    // Few stars have left, so the cluster has shed what its stars would have on their own.
    assertEquals(1 - end.latest().population().mass(), measured(end, "shed_mass"), 2e-4);
    assertTrue(measured(end, "heating_energy") > 0.01 * -end.first().totals().energy());
    assertTrue(measured(end, "ejected_black_holes") > 3 && measured(end, "black_holes") > 20);
    assertTrue(measured(end, "lost_mass_by_leak") > 5e-4);
    assertEquals(1, end.latest().virialRatio(), 2e-3);
    // It still turns, and the core has put its halo on radial orbits, which needs the third
    // integral.
    assertTrue(end.latest().rotationalEnergyFraction() > 0.1);
    double[] anisotropies = end.structure().anisotropies();
    assertTrue(anisotropies[anisotropies.length - 1] > 0.3);
  }

  private static final String REAL =
      "preset=realistic model.w0=6 model.omega0=0.6 cluster.mass_msun=3e5 cluster.half_mass_radius_pc=2 galaxy.radius_kpc=4 masses.bins=3 grid.x=40 grid.rho=48 grid.z=48 ";

  /** After the black holes' bounce, a step spans thousands of the core's relaxation times. */
  @Test
  void aRealClusterNeedsFewIterationsAndTheDefaultToleranceIsEnough() {
    String cluster = REAL + "grid.y=5 grid.j=3 grid.rays=2 grid.ray_points=12 grid.speeds=16";
    List<SolverState> run = Trajectories.history(cluster, now -> measured(now, "age_myr") > 1000);
    List<SolverState> tight =
        Trajectories.history(
            cluster + " time.tolerance=1e-5", now -> measured(now, "age_myr") > 1000);
    assertBelow(
        "iterations",
        4.5,
        run.stream().skip(1).mapToInt(now -> now.latest().iterations()).average().orElseThrow());
    for (String name : List.of("mass", "half_mass_radius", "angular_momentum")) {
      assertBelow(
          name,
          2e-3,
          Trajectories.where(run, "age_myr", 1000, name)
                  / Trajectories.where(tight, "age_myr", 1000, name)
              - 1);
    }
  }

  /** The density is a series through all rays, which must stay well conditioned. */
  @Test
  void theMostRaysGiveTheSameModelAsAFew() {
    String model = "preset=idealised model.w0=6 model.omega0=0.6" + COARSE + " grid.rays=";
    SolverState few = Trajectories.history(model + 8, now -> true).get(0);
    SolverState most = Trajectories.history(model + 32, now -> true).get(0);
    assertBelow("energy", 1e-5, measured(most, "energy") / measured(few, "energy") - 1);
  }
}
