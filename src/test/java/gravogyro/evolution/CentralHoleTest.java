package gravogyro.evolution;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import gravogyro.fixture.Clusters;
import gravogyro.observe.MeridionalSection;
import gravogyro.observe.nbody.Particles;
import gravogyro.observe.nbody.Sampler;
import gravogyro.observe.sky.Census;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs around a central black hole. */
class CentralHoleTest {
  private static final String HOLE =
      "collisions.background=self-consistent cluster.stars=1e5 cluster.coulomb_factor=0.220265 "
          + "central_hole.mass_fraction=0.01 central_hole.capture_radius=2.4008e-7 ";
  private static final String PLUMMER = HOLE + "model.type=plummer ";

  /** PhaseFlow's units of length and time, in ours. */
  private static final double HENON = 2.4008;

  private static final double T_RH = 0.138 * 16 * Math.PI * Math.PI * Math.pow(0.7686 * HENON, 1.5);

  private static SolverState after(String assignments, double relaxationTimes) {
    return Trajectories.toTime(Clusters.setup(assignments), relaxationTimes * T_RH, false);
  }

  /** The figures are PhaseFlow's (Vasiliev 2017). */
  @Test
  void anIsotropicCuspGrowsAsInPhaseFlow() {
    SolverState end =
        after(PLUMMER + "collisions.isotropic=true central_hole.accreted_fraction=0", 2);
    double density = MeridionalSection.of(end.cluster()).at(1e-3 * HENON, 0).density();
    assertEquals(0.7452, end.first().structure().halfMassRadius() / HENON, 5e-4);
    assertEquals(0.7628, measured(end, "half_mass_radius") / HENON, 1e-3);
    assertEquals(1, measured(end, "capture_rate") * T_RH / 2.467e-4, 0.02);
    assertEquals(1, density * Math.pow(HENON, 3) / 653, 0.02);
    assertEquals(0.01, measured(end, "central_hole_mass"));
    assertEquals(0, measured(end, "energy_error"), 5e-4);
  }

  @Test
  void theBoundaryLayerDoesNotDependOnThePolynomials() {
    double coarse = measured(after(PLUMMER + "model.integrals=3 grid.j=3", 0.5), "captured_mass");
    double fine = measured(after(PLUMMER + "model.integrals=3 grid.j=7", 0.5), "captured_mass");
    assertEquals(1, coarse / fine, 0.02);
    assertEquals(1, fine / 3.941e-5, 0.05);
  }

  @Test
  void aRotatingClusterFeedsItWithMassButNoSpin() {
    SolverState end =
        after(
            HOLE
                + "model.integrals=3 grid.j=3 grid.y=5 grid.rays=2 central_hole.accreted_fraction=0.5",
            0.2);
    double captured = measured(end, "captured_mass");
    assertEquals(0.01 + captured / 2, measured(end, "central_hole_mass"), 1e-15);
    assertTrue(captured > 1e-5);
    assertEquals(0, measured(end, "lost_angular_momentum_by_capture") / captured, 1e-3);
    assertEquals(0, measured(end, "mass_error"), 1e-6);
    assertEquals(0, measured(end, "energy_error"), 1e-3);
    assertEquals(0, measured(end, "angular_momentum_error"), 1e-3);
  }

  @Test
  void aRealClusterWithAHoleKeepsLongStepsOnceItsBlackHolesSink() {
    List<SolverState> history =
        Trajectories.history(
            "preset=realistic cluster.mass_msun=1.5e6 cluster.half_mass_radius_pc=3 galaxy.radius_kpc=7.4 central_hole.mass_msun=3000",
            now -> now.steps() == 100 || measured(now, "age_myr") > 1000);
    SolverState end = history.get(history.size() - 1);
    assertTrue(end.steps() < 100);
    assertEquals(3, measured(history.get(0), "half_mass_radius_pc"), 1e-9);
    assertEquals(0, measured(end, "energy_error"), 2e-3);
  }

  @Test
  void aSampleEndsWithTheHoleAndIsInEquilibrium() {
    SolverState start =
        after(PLUMMER + "collisions.isotropic=true central_hole.mass_fraction=0.2", 0);
    Census census = Census.of(start.cluster());
    Particles all = Sampler.draw(census, 20_000, 1);
    double kinetic = 0;
    for (double[] velocities : all.velocities()) {
      for (int i = 0; i < velocities.length; i++) {
        kinetic += all.masses()[i] * velocities[i] * velocities[i] / 2;
      }
    }
    assertEquals(0.2, all.masses()[20_000]);
    assertEquals(1, all.massShare(0), 1e-12);
    assertEquals(1, census.energy() / start.first().totals().energy(), 1e-3);
    assertEquals(-1, kinetic / census.energy(), 0.05);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          central_hole.mass_fraction=5e-5 | too light to stay at the centre
          masses.values=[1,500] masses.fractions=[99,1] | too light to stay at the centre
          central_hole.capture_radius=none | needs central_hole.capture_radius
          central_hole.mass_fraction=none | needs a hole
          central_hole.mass_msun=100 | give either
          cluster.stars=none | needs cluster.stars
          collisions.background=maxwellian | far from Maxwellian
          """)
  void aHoleThatCannotBeFollowedIsRefused(String change, String cause) {
    String message =
        assertThrows(InputException.class, () -> Clusters.setup(HOLE + change)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
