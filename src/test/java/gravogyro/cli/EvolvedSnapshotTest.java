package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.fits.FitsHeader;
import uk.ac.starlink.fits.FitsUtil;

/** What {@code project} and {@code sample} must say about the snapshot of an old, real cluster. */
class EvolvedSnapshotTest {
  private static final Path ISOCHRONE = Path.of("src/test/resources/tables/mist.iso.cmd");

  @TempDir static Path folder;
  private static Path snapshot;
  private static History history;
  private static Invocation run;

  @BeforeAll
  static void evolve() {
    run =
        Invocation.of(
                "run",
                SmallRun.set(
                    "preset=realistic",
                    "model.omega0=0",
                    "collisions.isotropic=true",
                    "masses.bins=6",
                    "cluster.mass_msun=1e6",
                    "cluster.half_mass_radius_pc=3",
                    "stop.age_myr=9000",
                    "output.snapshot_times_trh=1000",
                    "grid.x=40",
                    "grid.rho=36",
                    "grid.z=36",
                    "grid.ray_points=12",
                    "grid.speeds=16",
                    "time.step=0.3",
                    "time.tolerance=1e-4",
                    "stars.black_hole_retention=0"),
                "--ranks",
                1,
                "--out",
                folder.resolve("run"))
            .assertExit(0);
    RunFolder files = new RunFolder(folder.resolve("run"));
    snapshot = files.snapshotFile(1);
    history = files.readHistory();
  }

  private static Invocation project(String flags) {
    return Invocation.of(
            "project",
            snapshot,
            List.of(("--inclination 90 --pixels 3 --no-figures --overwrite " + flags).split(" ")),
            "--out",
            folder.resolve("sky"))
        .assertExit(0);
  }

  private static Invocation sample(Object stars) {
    return Invocation.of(
            "sample",
            snapshot,
            "--stars",
            stars,
            "--seed",
            1,
            "--overwrite",
            "--out",
            folder.resolve("stars.h5"))
        .assertExit(0);
  }

  private static JSONObject profile(String quantity, Object... flags) {
    return new JSONObject(
        Invocation.of(
                "profile",
                snapshot,
                quantity,
                "--inclination=90",
                "--distance=5",
                Invocation.words(flags))
            .assertExit(0)
            .out());
  }

  private static double first(JSONObject profile) {
    return profile.getJSONArray("values").getDouble(0);
  }

  private static Invocation catalogue(Path isochrone, Path file, int stars) {
    String flags = "--catalogue --inclination 60 --distance 5 --band Bessell_V --extinction 0.25";
    return Invocation.of(
        "sample",
        snapshot,
        List.of(flags.split(" ")),
        "--isochrone",
        isochrone,
        "--stars",
        stars,
        "--seed=7",
        "--overwrite",
        "--out",
        file);
  }

  @Test
  void velocitiesAreThoseOfTheLightAndTheSurfaceDensityThatOfTheMass() {
    JSONObject printed = new JSONObject(project("--json --distance 5").out());
    double sigma = printed.getDouble("central_los_dispersion_km_s");
    assertEquals(first(profile("los_dispersion", "--at=0")), sigma, 1e-9);
    assertEquals(first(profile("los_dispersion", "--at=0", "--weight=light")), sigma, 1e-9);
    double byMass = first(profile("los_dispersion", "--at=0", "--weight=mass"));
    assertTrue(Math.abs(byMass / sigma - 1) > 0.01, byMass + " " + sigma);
    assertEquals(
        first(profile("surface_density", "--at=0", "--weight=mass")),
        printed.getDouble("central_surface_density_msun_arcsec2"),
        1e-9);
  }

  @Test
  void theNumberDensityCountsTheLivingStarsInEveryCommand() throws IOException {
    double[] radii = {0, 50, 200};
    JSONObject counts = profile("number_density", "--at=0,50,200");
    assertEquals("1/arcsec^2", counts.getString("unit"));
    StringBuilder rows = new StringBuilder("R [arcsec],number_density [1/arcsec2],error\n");
    for (int i = 0; i < radii.length; i++) {
      double value = counts.getJSONArray("values").getDouble(i);
      rows.append(radii[i] + "," + value + "," + 0.01 * value + "\n");
    }
    project("--distance 5 --observed " + Files.writeString(folder.resolve("counts.csv"), rows));
    Document sky = Hdf5.read(folder.resolve("sky/projection.h5"), "projection");
    assertEquals(0, sky.dataset("chi_squared").value(), 1e-9);

    double[] rings = sky.dataset("light/radius_pc").values();
    double[] density = sky.dataset("light/number_density_pc2").values();
    double arcseconds = 206.264806 / 5;
    assertEquals(1, first(counts) * arcseconds * arcseconds / density[0], 1e-6);
    double total =
        IntStream.range(1, rings.length - 1)
            .mapToDouble(i -> Math.PI * rings[i] * (rings[i + 1] - rings[i - 1]) * density[i])
            .sum();
    sample(20_000);
    Document stars = Hdf5.read(folder.resolve("stars.h5"), "sample");
    double living =
        Arrays.stream(stars.dataset("kind").values()).filter(kind -> kind == 0).count() / 2e4;
    assertEquals(1, total / (living * stars.dataset("stars_for_true_masses").value()), 0.01);
  }

  @Test
  void aHeavierClusterHasMoreOfTheSameStars() {
    double radius = history.last("half_mass_radius_pc");
    double mass = 2 * history.last("mass_msun");
    JSONObject heavier =
        profile("number_density", "--at=0", "--mass", mass, "--half-mass-radius", radius);
    assertEquals(2, first(heavier) / first(profile("number_density", "--at=0")), 0.005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"itself", "symbolic", "hard"})
  void anIsochroneIsNeverReplaced(String link, @TempDir Path here) throws IOException {
    Path file = Files.copy(ISOCHRONE, here.resolve("map.csv"));
    Path given =
        switch (link) {
          case "symbolic" -> Files.createSymbolicLink(here.resolve("link"), file);
          case "hard" -> Files.createLink(here.resolve("link"), file);
          default -> file;
        };
    catalogue(given, file, 10).assertRefused("is an input");
    Invocation.of(
            "project",
            snapshot,
            "--inclination=0",
            "--isochrone",
            given,
            "--band=Bessell_V",
            "--overwrite",
            "--out",
            here)
        .assertRefused("is an input");
    assertEquals(-1, Files.mismatch(ISOCHRONE, file));
  }

  @Test
  void aCatalogueSaysHowItWasMadeAndHasWholeLabels() throws IOException {
    Path file = folder.resolve("stars.fits");
    assertTrue(catalogue(ISOCHRONE, file, 10).assertExit(0).out().contains("+x is west"));
    try (InputStream bytes = Files.newInputStream(file)) {
      bytes.skipNBytes(FitsUtil.readHeader(bytes).getDataBlockCount() * FitsUtil.BLOCK_LENG);
      FitsHeader header = FitsUtil.readHeader(bytes);
      assertEquals("Bessell_V", header.getStringValue("BAND"));
      assertEquals(60, header.getDoubleValue("INCLIN"));
      assertEquals(5, header.getDoubleValue("DISTANCE"));
      assertEquals(0.25, header.getDoubleValue("EXTINCT"));
      assertEquals(7, header.getIntValue("SEED"));
      assertTrue(header.getStringValue("AXES").startsWith("+x is west"));
      assertEquals("kind", header.getStringValue("TTYPE9"));
      assertEquals("J", header.getStringValue("TFORM9"));
    }
  }

  /** In the frame of their own centre of mass, two like stars would lie opposite each other. */
  @Test
  void aCatalogueIsCentredOnTheClusterAndNotOnItsOwnStars() {
    Path file = folder.resolve("pair.h5");
    catalogue(ISOCHRONE, file, 2).assertExit(0);
    Document pair = Hdf5.read(file, "sample");
    double[] x = pair.dataset("x_arcsec").values();
    double[] y = pair.dataset("y_arcsec").values();
    assertTrue(Math.abs(x[0] / x[1] - y[0] / y[1]) > 1e-3);
  }

  @Test
  void snapshotsThatTheRunNeverReachedAreNamed() {
    run.assertSays("such as output.snapshot_times_trh = 1000");
  }

  @Test
  void sixBinsHaveTurnOffStars() {
    String err = project("--tracer-mass 0.8").err();
    assertFalse(err.contains("has no stars"), err);
    project("--tracer-mass 1.2")
        .assertSays("has no stars near 1.2 Msun, so those of 0.80 Msun are taken");
  }

  @Test
  void aRescalingThatChangesTheAgeSaysSo() {
    project("--mass 1e5 --half-mass-radius 3").assertSays("not its own 9000 Myr");
    project("--stars 1e4").assertSays("not its own 9000 Myr");
    String same =
        project(
                "--mass %s --half-mass-radius %s"
                    .formatted(history.last("mass_msun"), history.last("half_mass_radius_pc")))
            .err();
    assertFalse(same.contains("Myr"), same);
  }

  @Test
  void aSampleNamesTheNumberThatGivesTrueMassesAndLabelsItsStars() {
    sample(20_000).assertSays("every star's mass is scaled by");
    Document stars = Hdf5.read(folder.resolve("stars.h5"), "sample");
    double number = stars.dataset("stars_for_true_masses").value();
    assertEquals(
        1, number * history.last("mean_stellar_mass_msun") / history.last("mass_msun"), 1e-3);
    double[] kinds = history.document().dataset("component_kind").values();
    double[] masses = history.document().dataset("component_stellar_mass_msun").values();
    for (int star = 0; star < 20_000; star++) {
      int index = (int) stars.dataset("component_index").values()[star];
      assertEquals(kinds[index], stars.dataset("kind").values()[star]);
      assertEquals(
          1,
          stars.dataset("mass_msun").values()[star]
              * 20_000
              / number
              / masses[masses.length - kinds.length + index],
          0.01);
    }
  }
}
