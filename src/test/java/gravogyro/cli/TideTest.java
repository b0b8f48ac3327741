package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fixture.Tides;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TideTest {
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

  /**
   * A thin disc gives each star the speed 4πGΣ z/V_z, twice in an orbit. The test orbits move in a
   * Plummer sphere, which is far from this model, so the heat is only near that.
   */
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
    assertEquals(1, history.last("heating_energy_by_shocks") / heat, 0.2);
    assertEquals(
        1,
        (history.last("energy") - control.last("energy"))
            / history.last("heating_energy_by_shocks"),
        0.1);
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

  private static final List<String> LINGERING =
      SmallRun.set(
          "preset=idealised",
          "cluster.mass_msun=1e4",
          "grid.x=28",
          "grid.j=3",
          "grid.rho=36",
          "grid.z=36",
          "tide.coherence_time=10");

  private History linger(String name, String... settings) {
    Invocation.of(
            "run", SmallRun.GRID, LINGERING, SmallRun.set(settings), "--out", folder.resolve(name))
        .assertExit(0);
    return new RunFolder(folder.resolve(name)).readHistory();
  }

  @Test
  void theTideTurnsAClusterAtRestWithTheOrbit() {
    History with = linger("with", "galaxy.radius_kpc=8", "galaxy.spin_tilt=0", "stop.age_myr=500");
    History against =
        linger("against", "galaxy.radius_kpc=8", "galaxy.spin_tilt=180", "stop.age_myr=500");
    assertTrue(with.last("angular_momentum") > 0.005, "" + with.last("angular_momentum"));
    assertEquals(-1, against.last("angular_momentum") / with.last("angular_momentum"), 1e-6);
    assertEquals(0, with.last("angular_momentum_error"), 1e-3);
    assertEquals(0, with.last("energy_error"), 1e-3);
  }

  @Test
  void aTableOfACircleGivesThatCircleAndEndsWithItsLastRow() throws IOException {
    Path table =
        Files.writeString(folder.resolve("t.csv"), Tides.circle(800, 1, time -> 225.0 / 8));
    History tabled = linger("table", "galaxy.tide_table=" + table);
    History orbit = linger("orbit", "galaxy.radius_kpc=8", "stop.age_myr=800");
    assertEquals(800, tabled.last("age_myr"), 1e-6);
    assertEquals(1, tabled.last("half_mass_radius_pc") / orbit.last("half_mass_radius_pc"), 0.005);
    assertEquals(1, (1 - tabled.last("mass")) / (1 - orbit.last("mass")), 0.08);
    Invocation.of(
            "model", LINGERING, SmallRun.set("galaxy.tide_table=" + table, "stop.age_myr=900"))
        .assertRefused("ends 800 Myr after its first row");
  }

  @Test
  void aTideThatGrowsShrinksTheJacobiRadiusAndResumesWithoutItsTable() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"), Tides.circle(1500, 1, time -> time < 900 ? 25 : 50));
    Path file =
        Files.writeString(
            folder.resolve("p.toml"), "galaxy.tide_table = 't.csv'\ntide.filling = 0.6\n");
    Path whole = folder.resolve("whole");
    Path broken = folder.resolve("broken");
    Invocation.of("run", file, SmallRun.GRID, LINGERING, "--threads=1", "--out", whole)
        .assertExit(0);
    Invocation.of("run", file, SmallRun.GRID, LINGERING, "--wall-time=00:00:00", "--out", broken)
        .assertExit(75);
    Files.delete(table);
    Invocation.of("resume", broken, "--ranks=2")
        .assertExit(0)
        .assertSays("the end of galaxy.tide_table");
    SmallRun.assertIdentical(whole, broken);
    History history = new RunFolder(whole).readHistory();
    assertEquals(2 * 50 * 50, history.last("tidal_stretch"), 1);
    assertJacobiRadius(2 * 50 * 50, history);
    assertEquals(0, history.last("energy_error"), 2e-3);
  }

  @Test
  void aNamedClusterIsToldOfFrictionAndItsOrbitIsDrawn() {
    Path run = folder.resolve("run");
    List<String> heavy =
        SmallRun.set("cluster.name=ω Cen", "cluster.mass_msun=1e7", "tide.filling=0.5");
    Invocation.of("run", SmallRun.GRID, LINGERING, heavy, "--out", run)
        .assertExit(0)
        .assertSays("dynamical friction");
    Invocation.of("plot", run, "--format=svg", "--out", folder.resolve("plots")).assertExit(0);
    assertTrue(Files.exists(folder.resolve("plots/orbit_meridian.svg")));
  }

  @Test
  void aClusterMayOverflowItsTideButNotByAnyAmount() {
    History loose =
        linger("loose", "galaxy.radius_kpc=8", "cluster.half_mass_radius_pc=8", "stop.age_myr=1");
    // The members are fewer than all stars, and closer in.
    assertTrue(loose.series("mass")[0] < 0.99 && loose.series("half_mass_radius_pc")[0] < 7.9);
    assertJacobiRadius(2 * Math.pow(SPEED / 8, 2), loose);
    Invocation.of(
            "model",
            LINGERING,
            SmallRun.set("galaxy.radius_kpc=8", "cluster.half_mass_radius_pc=13"))
        .assertRefused("torn apart");
  }

  @ParameterizedTest
  @CsvSource({
    "galaxy.disc_height_pc=100, give galaxy.orbit_inclination",
    "masses.high_mass_slope=-3, change masses.function = kroupa"
  })
  void whatCouldHaveNoEffectIsRefused(String setting, String reason) {
    Invocation.of("model", SmallRun.GRID, CLUSTER, "--set", setting).assertRefused(reason);
  }

  /** Takes G M/r_J³ in 1/Gyr². */
  private static void assertJacobiRadius(double stretch, History history) {
    double parsecs = history.last("half_mass_radius_pc") / history.last("half_mass_radius");
    assertEquals(
        Math.cbrt(G * 1e6 * history.last("mass_msun") / stretch),
        parsecs * history.last("jacobi_radius"),
        0.02);
  }
}
