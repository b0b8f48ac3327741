package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands, with a compact second population that turns the other way. */
class PopulationsTest {
  @TempDir static Path folder;

  @BeforeAll
  static void evolve() {
    List<String> keys =
        SmallRun.set(
            "grid.x=24",
            "cluster.mass_msun=1000",
            "cluster.half_mass_radius_pc=2",
            "masses.bins=2",
            "masses.slope=-1.3",
            "masses.range=[0.2, 0.8]",
            "model.omega0=0.2",
            "second_population.fraction=0.25",
            "second_population.radius_ratio=0.5",
            "second_population.omega0=-0.4",
            "stop.time_trh=0.05");
    Invocation.of("run", SmallRun.GRID, keys, "--ranks=1", "--out", folder).assertExit(0);
  }

  private static Path snapshot() {
    return new RunFolder(folder).snapshotFile(0);
  }

  private static JSONObject project(Object... flags) {
    List<String> quick =
        List.of("--inclination=90", "--pixels=3", "--no-figures", "--overwrite", "--json");
    return new JSONObject(
        Invocation.of(
                "project",
                snapshot(),
                quick,
                Invocation.words(flags),
                "--out",
                folder.resolve("sky"))
            .assertExit(0)
            .out());
  }

  @Test
  void theFilesNameEachComponentsPopulation() {
    double[] expected = {1, 2, 1, 2};
    assertArrayEquals(expected, new RunFolder(folder).readHistory().series("component_population"));
    assertArrayEquals(
        expected,
        Hdf5.read(snapshot(), Document.SNAPSHOT).dataset("component_population").values());
  }

  @Test
  void aProjectionTellsThemApart() {
    JSONObject both = project();
    JSONObject first = project("--population=1");
    JSONObject second = project("--population=2");
    String radius = "projected_half_mass_radius_pc";
    assertEquals(0.5, second.getDouble(radius) / first.getDouble(radius), 0.03);
    assertEquals(
        0.25, second.getDouble("luminosity_lsun") / both.getDouble("luminosity_lsun"), 0.003);
    assertTrue(
        first.getDouble("peak_los_velocity_km_s") > 0
            && second.getDouble("peak_los_velocity_km_s") < 0);
    for (JSONObject each : List.of(both, first, second)) {
      assertEquals(-1.3, each.getDouble("mass_function_slope"), 1e-6);
    }
    assertEquals(1, project("--tracer-mass=0.4").getDouble(radius) / both.getDouble(radius), 1e-6);
  }

  @Test
  void aSampleLabelsThemOrTakesOne() {
    for (String[] flags : new String[][] {{}, {"--population=2"}}) {
      Path file = folder.resolve("stars" + flags.length + ".h5");
      Invocation.of("sample", snapshot(), "--stars=400", "--seed=1", List.of(flags), "--out", file)
          .assertExit(0);
      Document stars = Hdf5.read(file, "sample");
      double mean = Arrays.stream(stars.dataset("population").values()).average().orElseThrow();
      assertEquals(flags.length == 0 ? 1.25 : 2, mean, 0.01);
      assertEquals(
          flags.length == 0 ? 1000 : 250,
          Arrays.stream(stars.dataset("mass_msun").values()).sum(),
          3);
    }
  }

  @Test
  void aFitTakesOnePopulation(@TempDir Path here) throws IOException {
    SmallFit fit = SmallFit.in(here);
    List<String> second = SmallRun.set("fit.data[1].population=2");
    fit.with(second, "--dry-run").assertRefused("needs a model with second_population.fraction");
    String plan =
        fit.with(second, "--set=second_population.fraction=0.5", "--dry-run").assertExit(0).out();
    assertTrue(plan.contains("of population 2"), plan);
    assertFalse(Files.exists(here.resolve("out")));
  }

  @ParameterizedTest
  @CsvSource({
    "model.anisotropy_radius=5 model.integrals=2, needs model.integrals = 3",
    "model.omega0=0.3 model.rotational_energy_fraction=0.1, give either model.omega0 or",
    "model.omega0=none, model.omega0 needs a value",
    "second_population.radius_ratio=0.5, needs second_population.fraction",
    "model.type=plummer model.truncation=2, model.truncation needs model.type = king",
    "collisions.isotropic=true second_population.fraction=0.5 second_population.omega0=-1, second_population.omega0 must be 0"
  })
  void keysThatContradictAreRefused(String keys, String reason) {
    Invocation.of("model", SmallRun.set(keys.split(" ", -1))).assertRefused(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "model.rotational_energy_fraction=0.3, kinetic energy in rotation",
    "model.integrals=3 model.omega0=0 model.w0=1 model.truncation=0 model.anisotropy_radius=0.25, radial orbits"
  })
  void aModelThatWouldFormABarIsWarnedOf(String keys, String cause) {
    Invocation.of("model", SmallRun.set(keys.split(" ", -1)))
        .assertExit(0)
        .assertSays(cause)
        .assertSays("enough for a bar");
  }
}
