package gravogyro.evolution;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.evolution.checks.StepFailure;
import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.model.NoEquilibriumException;
import gravogyro.parallel.Ranks;
import gravogyro.stars.Population;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whole lives: in a tide, past the bounce, and while the stars age. */
class LifetimeTest {
  private static final String SPHERE = "collisions.isotropic=true grid.x=40 grid.rho=40 grid.z=40 ";
  private static final String HEATED = SPHERE + "binaries.heating=true ";
  private static final String AVERAGED = HEATED + "binaries.oscillations=average ";

  private static void assertConserved(List<SolverState> history, double bound) {
    for (SolverState state : history) {
      Errors.assertBelow("mass", 1e-5, measured(state, "mass_error"));
      Errors.assertBelow("energy", bound, measured(state, "energy_error"));
      Errors.assertBelow("Jz", bound, measured(state, "angular_momentum_error"));
      assertEquals(1, measured(state, "mass") + measured(state, "lost_mass"), 2e-5);
    }
  }

  /** Nbody6++ has lost a quarter at 192 Hénon units, which is 4.81 t_rh. */
  @Test
  void aRotatingClusterLosesMassAsItsNbodyTwinDoes() {
    List<SolverState> history =
        Trajectories.history(
            Trajectories.COARSE
                + "grid.x=36 collisions.background=self-consistent cluster.stars=2000"
                + " cluster.coulomb_factor=0.11 tide.escape=delayed galaxy.potential=point-mass",
            now -> measured(now, "mass") < 0.75);
    Errors.assertBelow(
        "time", 0.2, Trajectories.where(history, "mass", 0.75, "time_trh") / 4.81 - 1);
    assertConserved(history, 1e-3);
  }

  @Test
  void aFallingCoulombLogarithmSlowsTheEnd() {
    String cluster = HEATED + "cluster.stars=1000 cluster.coulomb_factor=0.02 ";
    List<SolverState> fixed = Trajectories.history(cluster, now -> measured(now, "mass") < 0.5);
    // Time passes more slowly by lnΛ(0)/lnΛ, but for the heating, which matters little until then.
    double expected = 0;
    for (double mass = 0.995; mass > 0.7; mass -= 0.01) {
      double step =
          Trajectories.where(fixed, "mass", mass - 0.005, "time")
              - (mass > 0.99 ? 0 : Trajectories.where(fixed, "mass", mass + 0.005, "time"));
      expected += step * Math.log(20) / Math.log(20 * mass);
    }
    List<SolverState> falling =
        Trajectories.history(
            cluster + "cluster.coulomb_logarithm=current", now -> measured(now, "mass") < 0.7);
    Errors.assertBelow(
        "time", 5e-3, Trajectories.where(falling, "mass", 0.7, "time") / expected - 1);
  }

  @Test
  void aClusterDeepInsideItsLobeFollowsTheIsolatedOne() {
    String cluster = HEATED + "cluster.stars=3000 grid.x=56 grid.rho=56 grid.z=56 ";
    SolverState alone = Trajectories.toTime(cluster + "tide.boundary=isolated", 20);
    SolverState inside = Trajectories.toTime(cluster + "tide.filling=0.05 tide.escape=delayed", 20);
    Errors.assertBelow(
        "r_h",
        0.01,
        measured(inside, "half_mass_radius") / measured(alone, "half_mass_radius") - 1);
  }

  @Test
  void averagingKeepsTheFirstCollapseAndThenExpandsSteadily() {
    String cluster = "cluster.stars=1e5 time.step=0.2";
    List<SolverState> averaged =
        Trajectories.history(AVERAGED + cluster, now -> measured(now, "mass") < 0.1);
    double[] density = averaged.stream().mapToDouble(now -> now.latest().logDensity()).toArray();
    int bounce =
        IntStream.range(0, density.length)
            .reduce((best, i) -> density[i] > density[best] ? i : best)
            .orElseThrow();
    SolverState resolved =
        Trajectories.history(HEATED + cluster, now -> now.steps() == bounce).get(bounce);
    assertEquals(resolved.latest().logDensity(), density[bounce], 1e-5);
    double lowest = density[bounce];
    for (int i = bounce; i < density.length; i++) {
      lowest = Math.min(lowest, density[i]);
      assertTrue(density[i] < lowest + Math.log(2), "the core collapses again at step " + i);
    }
    assertConserved(averaged, 3e-3);
  }

  @Test
  void aDeepModelShedsItsEnvelopeIfEscapeIsDelayed() {
    String deep = Trajectories.COARSE + "grid.x=32 model.w0=12 model.omega0=0.1 cluster.stars=1e5 ";
    StepFailure end = assertThrows(StepFailure.class, () -> Trajectories.toMass(deep, 0.3));
    assertTrue(end.disrupted() && String.valueOf(end.getMessage()).contains("delayed"));
    assertTrue(
        measured(Trajectories.toMass(deep + "tide.escape=delayed", 0.3), "central_density") > 0);
  }

  /** So heavy and wide a cluster hardly relaxes, and its Jz per unit mass is an invariant too. */
  @Test
  void dyingStarsAloneExpandTheClusterAdiabatically() {
    List<SolverState> history =
        Trajectories.history(
            "grid.x=40 grid.y=7 grid.rho=44 grid.z=44 grid.rays=3 grid.ray_points=16 grid.speeds=16"
                + " model.omega0=0.3 tide.boundary=isolated stars.evolution=true"
                + " masses.function=kroupa masses.bins=2 stars.black_hole_retention=1"
                + " cluster.mass_msun=1e11 cluster.half_mass_radius_pc=1000 time.tolerance=1e-5",
            now -> measured(now, "age_myr") > 300);
    SolverState first = history.get(0);
    for (SolverState state : history) {
      double mass = measured(state, "mass");
      Population stars = state.latest().population();
      Errors.assertBelow("mass", 1e-4, mass / stars.mass() - 1);
      Errors.assertBelow("shed", 1e-4, mass + measured(state, "shed_mass") - 1);
      Errors.assertBelow("M r_h", 0.01, mass * measured(state, "half_mass_radius_pc") / 1000 - 1);
      Errors.assertBelow(
          "Jz/M",
          1e-3,
          measured(state, "angular_momentum") / mass / measured(first, "angular_momentum") - 1);
    }
    assertTrue(measured(history.get(history.size() - 1), "mass") < 0.8);
    assertConserved(history, 2e-3);
  }

  @Test
  void aClusterBeyondItsJacobiRadiusIsToldTheLargestThatFits() {
    String cluster =
        SPHERE + "cluster.mass_msun=1e4 galaxy.radius_kpc=2 cluster.half_mass_radius_pc=";
    String message =
        String.valueOf(
            assertThrows(NoEquilibriumException.class, () -> start(cluster + 5)).getMessage());
    double largest = Double.parseDouble(message.substring(message.lastIndexOf(' ')));
    SolverState fits = start(cluster + largest);
    assertEquals(largest, measured(fits, "half_mass_radius_pc"), 1e-9);
    double jacobi = Math.cbrt(4.30091e-3 * 1e4 / (2 * 0.11 * 0.11));
    double parsecs = fits.units().orElseThrow().scale().parsecs();
    Errors.assertBelow("edge", 1e-3, measured(fits, "tidal_radius") * parsecs / jacobi - 1);
    assertThrows(NoEquilibriumException.class, () -> start(cluster + 1.002 * largest));
  }

  private static SolverState start(String assignments) {
    return new Evolution(Clusters.setup(assignments), Ranks.alone()).start();
  }
}
