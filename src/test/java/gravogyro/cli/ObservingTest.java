package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.numerics.Quantity;
import gravogyro.plot.drawing.FigureFormat;
import gravogyro.plot.reports.SkyFigures;
import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.ProjectionFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands {@code project} and {@code sample}. */
class ObservingTest {
  private static final List<String> SCALE = List.of("--mass", "1e5", "--half-mass-radius", "3");
  private static final List<String> QUICK = List.of("--pixels", "5", "--no-figures");

  @TempDir static Path models;
  @TempDir Path folder;

  @BeforeAll
  static void buildModels() {
    List<String> twoMasses =
        SmallRun.set("masses.values=[1,2]", "masses.fractions=[1,1]", "title=<b>ω</b>");
    Invocation.of("model", SmallRun.GRID, twoMasses, "--out", king()).assertExit(0);
    Invocation.of(
            "model",
            SmallRun.set("model.type=plummer", "collisions.isotropic=true"),
            "--out",
            plummer())
        .assertExit(0);
  }

  @Test
  void projectWritesNumbersAndFiguresInEveryUnit() throws IOException {
    Path table =
        Files.writeString(models.resolve("<i>.txt"), "R[arcsec] sigma err\n10 6 1\n90 5 1\n");
    project(king(), SCALE, "--stars", "2e5", "--distance", 4, "--pixels", 9, "--observed", table)
        .assertExit(0);
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(
          Set.copyOf(
              Stream.concat(
                      ProjectionFiles.NAMES.stream(),
                      SkyFigures.fileNames(FigureFormat.PNG).stream())
                  .filter(name -> !name.matches(LightTest.FILES))
                  .toList()),
          files.map(file -> file.getFileName().toString()).collect(Collectors.toSet()));
    }
    String page = Files.readString(folder.resolve("index.html"));
    assertFalse(page.contains("<b>") || page.contains("<i>"));
    Document result = projection();
    assertEquals(3, result.dataset("half_mass_radius_pc").value(), 1e-12);
    assertEquals(3 * 206.2648 / 4, result.dataset("half_mass_radius_arcsec").value(), 1e-4);
    assertEquals(5e4, result.dataset("component_2/summary/projected_mass_msun").value(), 100);
    double[] x = result.dataset("map/x_pc").values();
    double sum = Arrays.stream(result.dataset("map/surface_density_msun_pc2").values()).sum();
    assertEquals(1e5, sum * Math.pow(x[1] - x[0], 2), 200);
    assertEquals(
        4.74047 * 4,
        result.dataset("major_axis/pm_rotation_km_s").values()[40]
            / result.dataset("major_axis/pm_rotation_mas_yr").values()[40],
        1e-4);
    List<String> rows = Files.readAllLines(folder.resolve("map.csv"));
    assertEquals(1 + 3 * 81, rows.size());
    List<String> names = List.of(rows.get(0).split(","));
    double[] pixel = numbers(rows.get(1 + 3 * 9 + 6), ",");
    assertEquals(x[6], pixel[names.indexOf("x_pc")]);
    assertEquals(x[3], pixel[names.indexOf("y_pc")]);
    assertEquals(
        result.dataset("map/los_velocity_km_s").values()[3 * 9 + 6],
        pixel[names.indexOf("los_velocity_km_s")]);
    assertTrue(pixel[names.indexOf("los_velocity_km_s")] > 0);
  }

  /**
   * One point lies 2 lower errors above Plummer's curve, one 3 upper errors below, and one on it.
   */
  @Test
  void chiSquaredUsesTheErrorOnTheModelsSide() throws IOException {
    String text =
        "R(pc),sigma,lower,upper\n0,%s,0.5,2\n2,%s,2,0.25\n5,%s,1,1\n"
            .formatted(plummerDispersion(0) + 1, plummerDispersion(2) - 0.75, plummerDispersion(5));
    Path table = Files.writeString(folder.resolve("table.csv"), text);
    String out =
        project(plummer(), SCALE, "--stars", 1e5, QUICK, "--observed", table, "--json")
            .assertExit(0)
            .out();
    assertTrue(out.contains("\"chi_squared\": "), out);
    assertArrayEquals(
        new double[] {2, -3, 0}, projection().dataset("observed/residual").values(), 0.01);
    assertEquals(13, projection().dataset("chi_squared").value(), 0.1);
  }

  @Test
  void aRotationCurveIsComparedOnBothSidesOfTheMajorAxis() throws IOException {
    Path table = Files.writeString(folder.resolve("table"), "-2 -0.1 0.1\n2 0.1 0.1\n1e6 0 1\n");
    project(king(), QUICK, "--observed", table, "--quantity", "los_velocity", "--component", 2)
        .assertExit(0);
    double[] model = projection().dataset("observed/model").values();
    assertTrue(model[1] > 0.05);
    assertArrayEquals(new double[] {-model[1], model[1], 0}, model);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --inclination 181                                  | --inclination must be from 0 to 180, not 181
          --inclination -1                                   | --inclination must be from 0 to 180
          --inclination NaN                                  | is not a finite number
          --inclination 5 --mass 1e5                         | --half-mass-radius is missing
          --inclination 5 --half-mass-radius 3               | --mass is missing
          --inclination 5 --distance 5                       | --distance needs the physical scale
          --inclination 5 --mass 1e5 --half-mass-radius 3    | need --stars
          --inclination 5 --mass -1 --half-mass-radius 3     | --mass must be from 1
          --inclination 5 --pixels 64                        | --pixels must be odd
          --inclination 5 --columns 1,2,3                    | need --observed
          --inclination 5 --observed absent.txt              | no such file
          """)
  void badFlagsAreRefusedBeforeAnythingIsWritten(String flags, String reason) {
    Path out = folder.resolve("out");
    Invocation.of("project", king(), List.of(flags.split(" ")), "--out", out).assertRefused(reason);
    assertFalse(Files.exists(out));
  }

  @Test
  void whatIsNotASnapshotIsRefused() throws IOException {
    Document good = Hdf5.read(king(), Document.SNAPSHOT);
    Path history = folder.resolve("history.h5");
    Hdf5.write(
        history, new Document(Document.HISTORY, good.provenance(), good.notes(), good.datasets()));
    assertBothRefuse(history, "is not a gravogyro snapshot");
    assertBothRefuse(Files.writeString(folder.resolve("text.h5"), "1 2 3"), "as HDF5");
    assertBothRefuse(folder.resolve("absent.h5"), "no such file");
    assertBothRefuse(models, "is a folder");
    for (String name : List.of("potential", "f_coefficients", "resolution", "energy")) {
      Quantity old = good.dataset(name);
      List<Quantity> arrays = new ArrayList<>(good.datasets().values());
      arrays.add(new Quantity(name, "", "", old.shape(), new double[old.values().length]));
      Path damaged = folder.resolve(name + ".h5");
      Hdf5.write(damaged, Document.of(Document.SNAPSHOT, good.provenance(), good.notes(), arrays));
      assertBothRefuse(damaged, "is a damaged snapshot");
    }
  }

  @Test
  void filesAreReplacedOnlyOnRequestAndInputsNever() throws IOException {
    Path mine = Files.writeString(folder.resolve("observed.csv"), "1 0.3 0.1\n");
    project(king(), QUICK).assertRefused("give --overwrite");
    project(king(), QUICK, "--observed", mine, "--overwrite").assertRefused("is an input");
    sample(king(), 10, 1, mine).assertRefused("give --overwrite");
    sample(king(), 10, 1, king(), "--overwrite").assertRefused("is an input");
    assertEquals("1 0.3 0.1\n", Files.readString(mine));
    sample(king(), 10, 1, mine, "--overwrite").assertExit(0);
    assertEquals(11, Files.readAllLines(mine).size());
  }

  @Test
  void countsAreInUnitsOfNUntilThatIsGiven() {
    assertEquals("N/pc^2", atCentre("number_density").getString("unit"));
    JSONObject counts = atCentre("number_density", "--stars=2e5");
    assertEquals("1/pc^2", counts.getString("unit"));
    double mass = atCentre("surface_density").getJSONArray("values").getDouble(0);
    assertEquals(1e5 / 2e5, mass / counts.getJSONArray("values").getDouble(0), 1e-12);
  }

  private static JSONObject atCentre(String quantity, String... flags) {
    return new JSONObject(
        Invocation.of(
                "profile", king(), quantity, "--at=0", "--inclination=0", SCALE, List.of(flags))
            .assertExit(0)
            .out());
  }

  @Test
  void dat10IsInHenonUnitsWhateverTheScale() throws IOException {
    Path file = folder.resolve("dat.10");
    String out = sample(plummer(), 20_000, 7, file, SCALE).assertExit(0).out();
    List<double[]> stars =
        Files.readAllLines(file).stream().map(line -> numbers(line, " ")).toList();
    assertEquals(20_000, stars.size());
    assertTrue(stars.stream().allMatch(star -> star.length == 7));
    assertEquals(1, stars.stream().mapToDouble(s -> s[0]).sum(), 1e-12);
    double kinetic =
        stars.stream().mapToDouble(s -> s[0] * (s[4] * s[4] + s[5] * s[5] + s[6] * s[6]) / 2).sum();
    // The noise of both numbers is about 0.6 %.
    assertEquals(0.25, kinetic, 0.006);
    double[] radii =
        stars.stream()
            .mapToDouble(s -> Math.sqrt(s[1] * s[1] + s[2] * s[2] + s[3] * s[3]))
            .sorted()
            .toArray();
    assertEquals(0.7686, radii[10_000], 0.02);
    assertTrue(out.matches("(?s).*virial_radius_pc +3\\.90.*mean_mass_msun +5\n"), out);
  }

  @Test
  void aSeedGivesTheSameStarsInEveryFormat() throws IOException {
    for (String name : List.of("a.csv", "b.csv", "a.h5")) {
      sample(king(), 300, 7, folder.resolve(name), SCALE).assertExit(0);
    }
    sample(king(), 300, 8, folder.resolve("other.csv"), SCALE).assertExit(0);
    List<String> rows = Files.readAllLines(folder.resolve("a.csv"));
    assertEquals(rows, Files.readAllLines(folder.resolve("b.csv")));
    assertNotEquals(rows, Files.readAllLines(folder.resolve("other.csv")));
    assertEquals("mass_msun,x_pc,y_pc,z_pc,vx_km_s,vy_km_s,vz_km_s,component", rows.get(0));
    Document stars = Hdf5.read(folder.resolve("a.h5"), "sample");
    assertArrayEquals(
        numbers(rows.get(300), ","),
        Stream.of(rows.get(0).split(","))
            .mapToDouble(name -> stars.dataset(name).values()[299])
            .toArray());
    assertEquals(1e5, Arrays.stream(stars.dataset("mass_msun").values()).sum(), 1e-6);
  }

  @Test
  void impossibleSamplesAreRefused() {
    Path file = folder.resolve("dat.10");
    sample(king(), 0, 1, file).assertRefused("--stars must be from 2 to 1e8");
    sample(king(), 2.5, 1, file).assertRefused("whole number");
    sample(king(), 10, 1, file, "--mass", 1e5).assertRefused("--half-mass-radius is missing");
    sample(king(), 10, 1, folder).assertRefused("not a regular file");
  }

  private void assertBothRefuse(Path snapshot, String reason) {
    project(snapshot, QUICK).assertRefused(reason);
    sample(snapshot, 10, 1, folder.resolve("dat.10")).assertRefused(reason);
  }

  private Invocation project(Path snapshot, Object... flags) {
    return Invocation.of(
        "project", snapshot, "--inclination", 60, "--out", folder, Invocation.words(flags));
  }

  private static Invocation sample(
      Path snapshot, Number stars, int seed, Path file, Object... flags) {
    return Invocation.of(
        "sample",
        snapshot,
        "--stars",
        stars,
        "--seed",
        seed,
        "--out",
        file,
        Invocation.words(flags));
  }

  private Document projection() {
    return Hdf5.read(folder.resolve("projection.h5"), "projection");
  }

  /** In km/s, at a radius in pc, for the cluster of {@link #SCALE}. */
  private static double plummerDispersion(double radius) {
    double plummerRadius = 3 * Math.sqrt(Math.cbrt(4) - 1);
    return Math.sqrt(3 * Math.PI / 64 * 4.30092e-3 * 1e5 / Math.hypot(radius, plummerRadius));
  }

  private static double[] numbers(String line, String separator) {
    return Stream.of(line.split(separator)).mapToDouble(Double::parseDouble).toArray();
  }

  private static Path king() {
    return models.resolve("king.h5");
  }

  private static Path plummer() {
    return models.resolve("plummer.h5");
  }
}
