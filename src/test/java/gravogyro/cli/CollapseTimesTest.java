package gravogyro.cli;

import gravogyro.fixture.Errors;
import gravogyro.run.Summary;
import gravogyro.store.RunFolder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Collapse times, in initial t_rh, against those of other solvers. The figures are in
 * benchmarks/reference, whose README describes their sources.
 */
class CollapseTimesTest {
  /** Allows 0.2 % for the references, and the rest for coarse grids and an early stop. */
  private static final double TOLERANCE = 0.005;

  @TempDir Path folder;

  private double collapseTime(String... assignments) {
    Invocation.of("run", SmallRun.set(assignments), "--ranks=1", "--out", folder).assertExit(0);
    return Summary.of(new RunFolder(folder)).number("collapse_time_trh").orElseThrow();
  }

  /** The independent Galerkin solution in collapse.csv: Maxwellian, W0 = 6, ω0 = 0.6. */
  @Test
  void thePapersRunCollapsesWithTheIndependentSolution() {
    Errors.assertBelow("paper", TOLERANCE, collapseTime("preset=paper") / 6.9641 - 1);
  }

  /** Agama's PhaseFlow in phaseflow.csv: isolated, with equal masses. */
  @Test
  void theIsotropicPlummerModelCollapsesWithPhaseFlow() {
    double time =
        collapseTime(
            "model.type=plummer",
            "collisions.isotropic=true",
            "collisions.background=self-consistent",
            "stop.density_contrast=1e4");
    Errors.assertBelow("Plummer", TOLERANCE, time / 15.40 - 1);
  }

  /** The independent Galerkin solution in collapse.csv: self-consistent, W0 = 6, ω0 = 0.6. */
  @Test
  void aRotatorInItsOwnBackgroundCollapsesWithTheIndependentSolution() {
    double time =
        collapseTime(
            "model.omega0=0.6",
            "model.integrals=2",
            "grid.x=24",
            "grid.y=9",
            "grid.rho=32",
            "grid.z=32",
            "stop.density_contrast=1e4");
    Errors.assertBelow("self-consistent", TOLERANCE, time / 8.4318 - 1);
  }
}
