package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.tide.DiscCrossing;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscShocksTest {
  private static final double MASS = 1e4;
  private static final double AGE = 5;

  /** In pc³/(M☉ Myr²), and 220 km/s in pc/Myr. */
  private static final double G = 4.4985e-3;

  private static final double SPEED = 225.0;

  private static final List<String> CLUSTER =
      SmallRun.set(
          "grid.x=28",
          "model.w0=3",
          "model.omega0=0",
          "cluster.mass_msun=" + MASS,
          "cluster.half_mass_radius_pc=4",
          "galaxy.radius_kpc=8",
          "stop.age_myr=" + AGE);

  @TempDir Path folder;

  /** A thin disc gives each star the speed 4πGΣ z/V_z, twice in an orbit. */
  @ParameterizedTest
  @CsvSource({"2", "3"})
  void aThinDiscHeatsAsInTheImpulseApproximation(int integrals) {
    List<String> disc =
        SmallRun.set(
            "galaxy.orbit_inclination=30",
            "galaxy.disc_density_msun_pc2=200",
            "galaxy.disc_height_pc=1");
    History history = evolve(integrals, disc, folder.resolve("shocked"));
    History control = evolve(integrals, List.of(), folder.resolve("control"));

    double kingRadius = 4 / history.series("half_mass_radius")[0];
    double kick = 4 * Math.PI * G * 200 / (SPEED / 2);
    double passages = AGE * SPEED / (Math.PI * 8000);
    double meanSquareHeight = meanSquareRadiusOfKing(3) * kingRadius * kingRadius / 3;
    double heat = passages * kick * kick * meanSquareHeight / 2 / (G * MASS / kingRadius);
    assertEquals(1, history.last("heating_energy_by_shocks") / heat, 0.01);
    assertEquals(1, (history.last("energy") - control.last("energy")) / heat, 0.05);
  }

  private static History evolve(int integrals, List<String> disc, Path out) {
    List<String> model = SmallRun.set("model.integrals=" + integrals);
    Invocation.of("run", SmallRun.GRID, CLUSTER, model, disc, "--threads=1", "--out", out)
        .assertExit(0);
    return new RunFolder(out).readHistory();
  }

  /** In King radii squared, from Poisson's equation in small steps. */
  private static double meanSquareRadiusOfKing(double depth) {
    double step = 1e-3;
    double mass = 0;
    double moment = 0;
    double w = depth;
    for (double r = step / 2; w > 0; r += step) {
      double shell = density(w) / density(depth) * r * r * step;
      mass += shell;
      moment += shell * r * r;
      w -= 9 * mass / Math.pow(r + step / 2, 2) * step;
    }
    return moment / mass;
  }

  /** The series of King's density, but for a factor. */
  private static double density(double w) {
    double sum = 0;
    double term = Math.pow(w, 2.5);
    for (int n = 0; n < 40; n++) {
      sum += term;
      term *= w / (n + 3.5);
    }
    return sum;
  }

  @Test
  void starsThatOrbitFasterThanTheDiscPassesAreShielded() {
    DiscCrossing crossing = new DiscCrossing(1, 2, 3);
    assertEquals(1e-3, crossing.heating(1, 99.0 / 4) / crossing.heating(1, 0), 1e-15);
  }

  @ParameterizedTest
  @CsvSource({
    "galaxy.orbit_inclination=0.5, never leaves the disc",
    "galaxy.orbit_inclination=179, never leaves the disc",
    "galaxy.disc_height_pc=100, give galaxy.orbit_inclination",
    "masses.high_mass_slope=-3, change masses.function = kroupa"
  })
  void whatCouldHaveNoEffectIsRefused(String setting, String reason) {
    Invocation.of("model", SmallRun.GRID, CLUSTER, "--set", setting).assertRefused(reason);
  }
}
