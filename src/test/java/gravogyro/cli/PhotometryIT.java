package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.numerics.GaussRule;
import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An old cluster that has lost no living stars, in the light of an invented isochrone. */
class PhotometryIT {
  private static final double TIP = 0.79;
  private static final List<String> KEYS =
      SmallRun.set(
          "grid.x=28",
          "grid.rho=32",
          "grid.z=32",
          "collisions.isotropic=true",
          "model.w0=4",
          "tide.filling=0.2",
          "cluster.mass_msun=1e6",
          "cluster.half_mass_radius_pc=40",
          "stars.evolution=true",
          "stars.black_hole_retention=0",
          "masses.slope=-2.35",
          "masses.range=[0.2,1.5]",
          "masses.bins=4",
          "time.step=0.3",
          "stop.age_myr=12000");

  @TempDir static Path folder;

  @BeforeAll
  static void evolve() throws IOException {
    Invocation.of("run", SmallRun.GRID, KEYS, "--ranks=1", "--out", folder).assertExit(0);
    String rows =
        IntStream.rangeClosed(0, 600)
            .mapToDouble(i -> 0.19 + (TIP - 0.19) * i / 600)
            .mapToObj(
                m ->
                    "0.001 10.08 "
                        + m
                        + " "
                        + Math.log10(light(m))
                        + " 0 "
                        + -2.5 * Math.log10(light(m))
                        + "\n")
            .collect(Collectors.joining());
    // The brightest giants live too briefly to add any light.
    String tip = "0.001 10.08 " + TIP + " 3 0 -7.5\n";
    Files.writeString(
        folder.resolve("iso.dat"), "# Zini logAge Mini logL mbolmag Vmag\n" + rows + tip);
  }

  /** A main sequence, and giants in the last hundredth of a solar mass. */
  private static double light(double mass) {
    return Math.pow(mass, 4) + 20 * Math.exp((mass - TIP) / 0.01);
  }

  private static double magnitude() {
    double stars = 1e6 / GaussRule.between(0.2, 1.5, 64).integrate(m -> Math.pow(m, -1.35));
    return -2.5
        * Math.log10(
            stars * GaussRule.between(0.2, TIP, 200).integrate(m -> light(m) * Math.pow(m, -2.35)));
  }

  private static List<String> view(int snapshot) {
    return Invocation.words(
        folder.resolve("snapshots/000" + snapshot + ".h5"),
        "--inclination=60",
        "--distance=10",
        "--isochrone",
        folder.resolve("iso.dat"),
        "--band=V",
        "--extinction=0.5");
  }

  private static Invocation project(int snapshot, Object... flags) {
    List<String> quick = List.of("--pixels=3", "--no-figures", "--overwrite", "--json");
    return Invocation.of(
        "project", view(snapshot), quick, Invocation.words(flags), "--out", folder.resolve("sky"));
  }

  private static double profile(String quantity, double arcseconds) {
    String json =
        Invocation.of("profile", view(1), quantity, "--at", arcseconds).assertExit(0).out();
    return new JSONObject(json).getJSONArray("values").getDouble(0);
  }

  @Test
  void theMagnitudeIsTheSumOverTheIsochroneAndOverTheSky() {
    JSONObject row = new JSONObject(project(1).assertExit(0).out());
    assertEquals(magnitude(), row.getDouble("absolute_magnitude"), 0.005);
    assertEquals(magnitude() + 15.5, row.getDouble("apparent_magnitude"), 0.005);
    Document sky = Hdf5.read(folder.resolve("sky/projection.h5"), "projection");
    double[] radii = sky.dataset("light/radius_arcsec").values();
    double[] brightness = sky.dataset("light/surface_brightness_mag_arcsec2").values();
    double flux = 0;
    for (int i = 1; i < radii.length - 1; i++) {
      flux +=
          Math.PI * radii[i] * (radii[i + 1] - radii[i - 1]) * Math.pow(10, -0.4 * brightness[i]);
    }
    assertEquals(magnitude() + 15.5, -2.5 * Math.log10(flux), 0.01);
    double core = row.getDouble("light_core_radius_arcsec");
    assertEquals(2.5 * Math.log10(2), profile("surface_brightness", core) - brightness[0], 1e-4);
  }

  @Test
  void anIsochroneOfAnotherAgeIsWarnedOf() {
    project(0).assertExit(0).assertSays("but the stars are 0 Myr old");
  }

  @ParameterizedTest
  @CsvSource({
    "surface_brightness, mu [mag/arcsec2]",
    "pm_anisotropy, sigma_t/sigma_r",
    "ellipticity, 1-b/a",
    "mass_function_slope, alpha"
  })
  void aTableIsComparedAsItIs(String quantity, String heading, @TempDir Path here)
      throws IOException {
    StringBuilder table = new StringBuilder("radius [arcsec]," + heading + ",error\n");
    for (double radius : new double[] {200, 600, 1200}) {
      table.append(radius + "," + (profile(quantity, radius) + 0.2) + ",0.1\n");
    }
    Path file = Files.writeString(here.resolve("table.csv"), table);
    JSONObject row =
        new JSONObject(project(1, "--observed", file, "--quantity", quantity).assertExit(0).out());
    assertEquals(12, row.getDouble("chi_squared"), 1e-6);
  }

  @Test
  void aFitFindsTheDistanceFromMagnitudesAndResumesWithoutTheIsochrone(@TempDir Path here)
      throws IOException {
    StringBuilder table = new StringBuilder("radius [arcsec],mu [mag/arcsec2],error\n");
    StringBuilder slopes = new StringBuilder("radius [arcsec],mass_function_slope,error\n");
    for (double radius : new double[] {200, 600, 1200}) {
      table.append(radius + "," + profile("surface_brightness", radius) + ",0.02\n");
      slopes.append(radius + "," + profile("mass_function_slope", radius) + ",0.01\n");
    }
    Files.writeString(here.resolve("mu.csv"), table);
    Files.writeString(here.resolve("slopes.csv"), slopes);
    Path copy = Files.copy(folder.resolve("iso.dat"), here.resolve("iso.dat"));
    Path file =
        Files.writeString(
            here.resolve("fit.toml"),
            """
            view = { inclination = 60, isochrone = "iso.dat", band = "V", extinction = 0.5 }
            fit.free.distance_kpc = [5, 20]
            [[fit.data]]
            file = "mu.csv"
            [[fit.data]]
            file = "slopes.csv"
            """);
    Path out = here.resolve("out");
    JSONObject fit =
        new JSONObject(
            Invocation.of(
                    "fit",
                    file,
                    SmallRun.GRID,
                    KEYS,
                    "--ranks=1",
                    "--json",
                    "--format=svg",
                    "--out",
                    out)
                .assertExit(0)
                .out());
    JSONObject distance = fit.getJSONObject("parameters").getJSONObject("distance_kpc");
    assertEquals(10, distance.getDouble("value"), 0.02);
    assertEquals(0, distance.getDouble("grid_error"), 0.1);
    assertTrue(
        fit.getDouble("chi_squared") < 0.1 && fit.getDouble("chi_squared_on_finer_grids") > 0);
    assertTrue(Files.readString(out.resolve("corner.svg")).contains("<svg"));
    JSONObject summary =
        new JSONObject(Invocation.of("summary", out, "--json").assertExit(0).out());
    assertEquals(distance.getDouble("value"), summary.getDouble("distance_kpc"));
    Files.delete(copy);
    Invocation.of("resume", out, "--ranks=1", "--format=pdf").assertExit(0);
    assertTrue(
        Files.readString(out.resolve("corner.pdf"), StandardCharsets.ISO_8859_1)
            .startsWith("%PDF"));
  }

  @Test
  void aCatalogueHasTrueMassesAndTheSkysLightAndSpeeds() throws IOException {
    Path file = folder.resolve("stars.h5");
    int count = 40_000;
    String listing =
        Invocation.of("sample", view(1), "--catalogue", "--stars", count, "--seed=1", "--out", file)
            .assertExit(0)
            .out();
    Document stars = Hdf5.read(file, "sample");
    double all = stars.dataset("stars_for_true_masses").value();
    double flux =
        Arrays.stream(stars.dataset("magnitude").values()).map(m -> Math.pow(10, -0.4 * m)).sum();
    // Some 200 giants give most of the light.
    assertEquals(magnitude() + 15.5, -2.5 * Math.log10(flux * all / count), 0.15, listing);
    double[] masses = stars.dataset("mass_msun").values();
    double[] kinds = stars.dataset("kind").values();
    assertTrue(
        IntStream.range(0, count)
            .allMatch(i -> kinds[i] > 0 || (masses[i] >= 0.2 && masses[i] <= TIP)));
    double speed = rms(stars.dataset("los_velocity_km_s").values());
    assertEquals(1, 4.74047 * 10 * rms(stars.dataset("pm_y_mas_yr").values()) / speed, 0.02);

    Path fits = folder.resolve("stars.fits");
    Invocation.of("sample", view(1), "--catalogue", "--stars=99", "--seed=1", "--out", fits)
        .assertExit(0);
    assertTrue(
        Files.readString(fits, StandardCharsets.ISO_8859_1)
            .matches("(?s)SIMPLE.*NAXIS2  = +99 .*'mas/yr.*"));
  }

  private static double rms(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(v -> v * v).average().orElseThrow());
  }
}
