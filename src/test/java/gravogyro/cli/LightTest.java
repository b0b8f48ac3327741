package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.numerics.Dense;
import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code project} and {@code sample} of a segregated cluster that knows its size and its stars. */
class LightTest {
  private static final String HALF = "summary/projected_half_mass_radius_pc";

  /** The files that only a run in physical units gets. */
  static final String FILES =
      "light.csv|profile_(mass_to_light|mass_function_slope|surface_brightness).*";

  @TempDir static Path folder;

  @BeforeAll
  static void evolve() {
    List<String> keys =
        SmallRun.set(
            "grid.x=24",
            "collisions.isotropic=true",
            "cluster.mass_msun=1000",
            "cluster.half_mass_radius_pc=2",
            "tide.escape=delayed",
            "masses.bins=3",
            "masses.slope=-1.3",
            "masses.range=[0.2, 0.8]",
            "stop.time_trh=0.5");
    Invocation.of("run", SmallRun.GRID, keys, "--ranks=1", "--out", folder).assertExit(0);
  }

  private static Path snapshot(int number) {
    return folder.resolve("snapshots/000" + number + ".h5");
  }

  private static Invocation tryProject(Path snapshot, Object... flags) {
    List<String> quick = List.of("--inclination=60", "--pixels=3", "--no-figures", "--overwrite");
    return Invocation.of(
        "project", snapshot, quick, Invocation.words(flags), "--out", folder.resolve("sky"));
  }

  private static Document project(int snapshot, Object... flags) {
    tryProject(snapshot(snapshot), flags).assertExit(0);
    return Hdf5.read(folder.resolve("sky/projection.h5"), "projection");
  }

  @Test
  void aNewbornClusterHasItsMassFunctionAndOneMassToLightRatioEverywhere() {
    Document saved = Hdf5.read(snapshot(0), Document.SNAPSHOT);
    double[] numbers =
        IntStream.range(0, 3).mapToDouble(bin -> Math.pow(4, -0.3 * bin / 3)).toArray();
    double ratio =
        Dense.dot(numbers, saved.dataset("component_stellar_mass_msun").values())
            / Dense.dot(numbers, saved.dataset("component_luminosity_lsun").values());
    Document sky = project(0);
    assertEquals(1, sky.dataset("mass_to_light").value() / ratio, 1e-6);
    assertEquals(1, sky.dataset("light/mass_to_light").values()[40] / ratio, 1e-6);
    assertEquals(-1.3, sky.dataset("mass_function_slope").value(), 1e-6);
    assertEquals(-1.3, sky.dataset("light/mass_function_slope").values()[40], 1e-6);
    assertEquals(
        1,
        ratio
            * sky.dataset("light/surface_brightness_lsun_pc2").values()[0]
            / sky.dataset("summary/central_surface_density_msun_pc2").value(),
        1e-6);
  }

  @Test
  void theLightHasItsOwnFigures() throws IOException {
    Path out = folder.resolve("figures");
    Invocation.of("project", snapshot(1), "--inclination=60", "--pixels=3", "--out", out)
        .assertExit(0);
    try (Stream<Path> files = Files.list(out)) {
      assertEquals(5, files.filter(file -> file.getFileName().toString().matches(FILES)).count());
    }
  }

  @Test
  void lightAndHeavyTracersSinkToTheCentre() {
    Document byMass = project(1);
    double[] slopes = byMass.dataset("light/mass_function_slope").values();
    assertTrue(slopes[0] > -1 && slopes[60] < -1.3, slopes[0] + " " + slopes[60]);
    double middle = byMass.dataset("component_2/" + HALF).value();
    double heavy = byMass.dataset("component_3/" + HALF).value();
    double light = project(1, "--weight=light").dataset(HALF).value();
    assertTrue(heavy < light && light < byMass.dataset(HALF).value());

    double[] masses =
        Hdf5.read(snapshot(1), Document.SNAPSHOT).dataset("component_stellar_mass_msun").values();
    double between =
        project(1, "--tracer-mass", Math.sqrt(masses[1] * masses[2])).dataset(HALF).value();
    assertEquals((middle + heavy) / 2, between, 0.1 * (middle - heavy));
    tryProject(snapshot(1), "--tracer-mass=5").assertExit(0).assertSays("has no stars near 5");
    tryProject(Path.of("src/test/resources/tables/coarse-king.h5"), "--weight=light")
        .assertRefused("no cluster.mass_msun");
  }

  @Test
  void theScaleAndTheMembersAreThoseOfTheRun() {
    Document saved = Hdf5.read(snapshot(1), Document.SNAPSHOT);
    Document sky = project(1);
    for (String name : List.of("age_myr", "half_mass_radius_pc", "mass_unit_msun")) {
      assertEquals(1, sky.dataset(name).value() / saved.dataset(name).value(), 1e-9, name);
    }
    Path file = folder.resolve("stars.h5");
    Invocation.of("sample", snapshot(1), "--stars=20000", "--seed=1", "--out", file).assertExit(0);
    Document stars = Hdf5.read(file, "sample");
    assertEquals(
        1,
        Dense.sum(stars.dataset("mass_msun").values()) / saved.dataset("mass_msun").value(),
        0.005);
    double jacobi =
        saved.dataset("jacobi_radius").value() * saved.dataset("length_unit_pc").value();
    assertEquals(
        jacobi,
        stars.dataset("tidal_radius_henon").value() * stars.dataset("virial_radius_pc").value(),
        1e-9);
    double[] squares = new double[20_000];
    for (String axis : List.of("x_pc", "y_pc", "z_pc")) {
      double[] along = stars.dataset(axis).values();
      Arrays.setAll(squares, i -> squares[i] + along[i] * along[i]);
    }
    double furthest = Math.sqrt(Arrays.stream(squares).max().orElseThrow()) / jacobi;
    assertTrue(furthest > 0.9 && furthest < 1.01, "the furthest star is at " + furthest);
  }

  @Test
  void aSampleHasTheClustersOwnStarsUnlessToldOtherwise() {
    Path file = folder.resolve("all.h5");
    Invocation.of("sample", snapshot(0), "--seed=1", "--out", file).assertExit(0);
    double[] masses = Hdf5.read(file, "sample").dataset("mass_msun").values();
    double[] bins =
        Hdf5.read(snapshot(0), Document.SNAPSHOT).dataset("component_stellar_mass_msun").values();
    assertEquals(1, Arrays.stream(masses).min().orElseThrow() / bins[0], 0.002);
  }

  @ParameterizedTest
  @CsvSource({"svg, <svg", "pdf, %PDF"})
  void mapsAndTheCurvesAskedForAreDrawnForAJournal(String format, String mark) throws IOException {
    Path out = folder.resolve(format);
    Invocation.of(
            "project",
            snapshot(1),
            "--inclination=60",
            "--pixels=3",
            "--curves=3",
            "--format",
            format,
            "--out",
            out)
        .assertExit(0);
    for (String name : List.of("map_surface_density.", "profile_los_dispersion.")) {
      assertTrue(
          Files.readString(out.resolve(name + format), StandardCharsets.ISO_8859_1).contains(mark));
    }
    String curves = Files.readString(out.resolve("profile_los_dispersion.csv"));
    assertTrue(curves.contains("3: living stars, 0.6") && !curves.contains("2: "), curves);
  }
}
