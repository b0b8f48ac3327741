package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.Decimals;
import gravogyro.run.Summary;
import gravogyro.store.RunFolder;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run with the default physics says of its core. */
class CoreTest {
  private static final String COARSE =
      "grid.x=32 grid.rho=36 grid.z=36 collisions.isotropic=true time.step=0.2 ";

  @TempDir Path folder;

  private Invocation run(String name, String settings) {
    return Invocation.of(
            "run",
            SmallRun.set((COARSE + settings).split(" ")),
            "--ranks=1",
            "--out",
            folder.resolve(name))
        .assertExit(0);
  }

  private Optional<Double> result(String name, String key) {
    return Summary.of(new RunFolder(folder.resolve(name))).number(key);
  }

  @Test
  void aRealClusterCollapsesWhenItsVisibleCoreDoes() {
    Invocation young =
        run(
            "real",
            "cluster.mass_msun=5e4 cluster.half_mass_radius_pc=0.3 masses.bins=6 stars.black_hole_retention=0 stars.metallicity=1e-4 stop.age_myr=10");
    assertTrue(result("real", "bounce_age_myr").orElseThrow() < 5);
    assertEquals(Optional.empty(), result("real", "collapse_time"));
    assertTrue(young.out().contains("the visible core has not collapsed"), young.out());

    Invocation.of("resume", folder.resolve("real"), "--set=stop.age_myr=1000", "--ranks=1")
        .assertExit(0);
    assertTrue(result("real", "bounce_age_myr").orElseThrow() < 5);
    assertTrue(result("real", "collapse_age_myr").orElseThrow() > 200);
  }

  /** Binney & Tremaine's 16 √π n σ R² (1 + Gm/(2σ²R)), at the centre of a Plummer model of suns. */
  @Test
  void collisionsAreToldWithTheirTime() {
    double gravity = 4.3009e-3;
    double sun = 2.2546e-8;
    double scale = 0.01 * Math.sqrt(Math.cbrt(4) - 1);
    double density = 3e6 / (4 * Math.PI * Math.pow(scale, 3));
    double sigma = Math.sqrt(gravity * 1e6 / (6 * scale));
    double area = sun * sun + gravity * sun / (2 * sigma * sigma);
    double megayears = 0.97779 / (16 * Math.sqrt(Math.PI) * density * sigma * area);
    String suns =
        "model.type=plummer masses.values=1 stop.time_trh=0 cluster.mass_msun=1e6 cluster.half_mass_radius_pc=";
    run("dense", suns + "0.01")
        .assertSays("would collide within " + Decimals.rounded(megayears, 2) + " Myr");
    assertFalse(run("usual", suns + "3").err().contains("collide"));
  }

  @Test
  void aFractionOfAHeavyStarDoesNotDriveTheCore() {
    String cluster = "model.type=plummer cluster.stars=1000 stop.time_trh=3";
    run("alone", cluster + " cluster.coulomb_factor=0.02");
    run("trace", cluster + " masses.values=[1,50] masses.fractions=[0.999,0.001]")
        .assertSays("0.02 of a star");
    assertEquals(
        1,
        result("trace", "density_contrast").orElseThrow()
            / result("alone", "density_contrast").orElseThrow(),
        0.005);
  }
}
