package gravogyro.cli;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fit.FitFile;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code fit} on exact tables of a known King model, on a small grid. */
class FitTest {
  private static final String FILE =
      """
      title = "<b>mock"
      preset = "idealised"
      stop.time_trh = 0
      model.w0 = 5
      [view]
      distance_kpc = 4
      [fit]
      batch = 4
      [fit.free]
      "cluster.mass_msun" = [1e5, 1e7]
      cluster.half_mass_radius_pc = [1, 20]
      "model.omega0" = [0, 1.5]
      inclination = [0, 180]
      [[fit.data]]
      file = "number_density.csv"
      background = "fit"
      [[fit.data]]
      file = "los_dispersion.csv"
      [[fit.data]]
      file = "los_velocity.csv"
      [[fit.data]]
      file = "pm_rotation.csv"
      scatter = true
      """;
  private static final List<String> RESULTS =
      List.of("fit.json", "posterior.csv", "trials.csv", "best.toml");

  @TempDir static Path folder;
  @TempDir Path scratch;

  @BeforeAll
  static void observeTheTruth() throws IOException {
    Path truth = folder.resolve("truth.h5");
    List<String> keys =
        SmallRun.set(
            "model.w0=5",
            "model.omega0=0.8",
            "cluster.mass_msun=8e5",
            "cluster.half_mass_radius_pc=5");
    Invocation.of("model", SmallRun.GRID, keys, "--out", truth).assertExit(0);
    measure(truth, "number_density", "1/arcmin2", "");
    measure(truth, "los_dispersion", "km/s", "_km_s");
    measure(truth, "los_velocity", "km/s", "_km_s");
    measure(truth, "pm_rotation", "mas/yr", "_mas_yr");
    Files.writeString(folder.resolve("fit.toml"), FILE);
  }

  /** Takes the values that {@code project} compares a table with, and gives them errors of 2 %. */
  private static void measure(Path model, String quantity, String unit, String suffix)
      throws IOException {
    String header = "R [arcsec],%s [%s],error\n".formatted(quantity, unit);
    Path table =
        Files.writeString(
            folder.resolve(quantity + ".csv"),
            header + "9,9,1\n40,9,1\n100,9,1\n200,9,1\n400,9,1\n600,9,1");
    Document seen = project(model, 125, table);
    StringBuilder rows = new StringBuilder(header);
    double[] values = seen.dataset("observed/model" + suffix).values();
    for (int i = 0; i < values.length; i++) {
      double radius = seen.dataset("observed/radius_arcsec").values()[i];
      double value = values[i] + (suffix.isEmpty() ? 0.5 : 0);
      rows.append(radius + "," + value + "," + 0.02 * Math.abs(value) + "\n");
    }
    Files.writeString(table, rows);
  }

  private static Document project(Path model, double inclination, Path table) {
    Path out = folder.resolve("sky");
    List<String> quick = List.of("--distance=4", "--pixels=3", "--no-figures", "--overwrite");
    Invocation.of(
            "project",
            model,
            "--inclination",
            inclination,
            quick,
            "--observed",
            table,
            "--out",
            out)
        .assertExit(0);
    return Hdf5.read(out.resolve("projection.h5"), "projection");
  }

  private static Invocation fit(Object... flags) {
    return Invocation.of("fit", folder.resolve("fit.toml"), SmallRun.GRID, Invocation.words(flags));
  }

  /** The first number of this name after a piece of the JSON. */
  private static double number(String json, String after, String name) {
    Matcher found =
        Pattern.compile(Pattern.quote(after) + ".*?\"" + name + "\": ([^,}]+)").matcher(json);
    assertTrue(found.find(), json);
    return Double.parseDouble(found.group(1));
  }

  private static void assertFound(String json, String key, double truth) {
    double width = number(json, key, "upper") - number(json, key, "lower");
    assertEquals(truth, number(json, key, "value"), width / 10, key);
    assertTrue(width > 0.005 * truth && width < 0.1 * truth, key + " has the width " + width);
  }

  @Test
  void theTruthComesBackAlikeOnAnyRanksAndAcrossStops() throws IOException {
    Path unbroken = scratch.resolve("unbroken");
    String json = fit("--ranks=1", "--json", "--out", unbroken).assertExit(0).out();
    assertFound(json, "cluster.mass_msun", 8e5);
    assertFound(json, "cluster.half_mass_radius_pc", 5);
    assertFound(json, "model.omega0", 0.8);
    assertFound(json, "inclination", 125);
    assertEquals(0.5, number(json, "number_density.csv", "background"), 0.01);
    assertEquals(0, number(json, "", "chi_squared"), 0.05);
    assertEquals(
        Set.of("coarse_grids"),
        Pattern.compile("\"kind\": \"(\\w+)")
            .matcher(json)
            .results()
            .map(kind -> kind.group(1))
            .collect(toSet()));
    assertTrue(number(json, "", "chi_squared_on_finer_grids") > 1, json);
    assertTrue(Math.abs(number(json, "model.omega0", "grid_error")) > 0, json);
    assertTrue(json.contains("\"quantity\": \"los_velocity\""), json);
    String page = Files.readString(unbroken.resolve("index.html"));
    assertTrue(
        page.contains("&lt;b&gt;mock")
            && page.contains("corner.png")
            && page.contains("residuals_4.png"));

    Path best = scratch.resolve("best");
    Invocation.of("run", unbroken.resolve("best.toml"), "--ranks=1", "--out", best).assertExit(0);
    Document again =
        project(
            best.resolve("snapshots/0000.h5"),
            number(json, "inclination", "value"),
            folder.resolve("los_velocity.csv"));
    assertEquals(
        number(json, "los_velocity.csv", "chi_squared"),
        again.dataset("chi_squared").value(),
        1e-6);

    Path broken = scratch.resolve("broken");
    fit("--ranks=2", "--wall-time=0:0:0", "--out", broken)
        .assertExit(75)
        .assertSays("resume continues");
    Invocation.of("resume", broken, "--set=fit.models=0").assertRefused("first batch");
    Invocation.of("resume", broken, "--set=fit.seed=1").assertRefused("only fit.models");
    fit("--out", broken).assertRefused("already holds a fit");
    Invocation.of("resume", broken, "--ranks=3").assertExit(0);
    for (String file : RESULTS) {
      assertEquals(
          Files.readString(unbroken.resolve(file)), Files.readString(broken.resolve(file)), file);
    }
    Files.writeString(
        broken.resolve("tables/2/los_dispersion.csv"), "R[pc] sigma[km/s] err\n1 2 3");
    Invocation.of("resume", broken).assertRefused("has been edited");
  }

  @Test
  void anUnfinishedFitHasItsFilesAndIsWrappedUpOrExtended() throws IOException {
    Path out = scratch.resolve("out");
    List<String> keys = SmallRun.set("fit.check_grids=false", "fit.models=13");
    fit(keys, "--ranks=2", "--wall-time=0:0:0", "--format=svg", "--out", out).assertExit(75);
    while (!Files.exists(out.resolve("trials.csv"))) {
      Invocation.of("resume", out, "--ranks=2", "--wall-time=0:0:0", "--format=svg").assertExit(75);
    }
    assertEquals(1 + 8, Files.readAllLines(out.resolve("trials.csv")).size());
    assertTrue(
        Files.readString(out.resolve("posterior.csv")).contains("present_rotational_energy"));
    assertTrue(Files.readString(out.resolve("index.html")).contains("had not settled"));
    assertFalse(Files.exists(out.resolve("fit.json")));

    Invocation.of("resume", out, "--set=fit.models=0", "--format=svg")
        .assertExit(0)
        .assertSays("no intervals");
    JSONObject early = new JSONObject(Files.readString(out.resolve("fit.json")));
    assertEquals(9, early.getInt("models"));
    assertTrue(early.getJSONObject("parameters").getJSONObject("model.omega0").isNull("lower"));

    Invocation.of("resume", out, "--set=fit.models=60", "--format=svg").assertExit(0);
    Path direct = scratch.resolve("direct");
    fit(keys, "--set=fit.models=60", "--format=svg", "--out", direct).assertExit(0);
    assertTrue(new JSONObject(Files.readString(out.resolve("fit.json"))).getBoolean("settled"));
    assertEquals(
        Files.readString(direct.resolve("posterior.csv")),
        Files.readString(out.resolve("posterior.csv")));
  }

  @ParameterizedTest
  @CsvSource({
    "pm_rotation.csv, title=a, 10, model.rotational_energy_fraction from 0 to 0.25",
    "los_dispersion.csv, title=a, 8, 'stars.black_hole_retention from 0.01 to 1, uniform in its log'",
    "pm_rotation.csv, model.omega0=0.3, 9, view.inclination",
    "los_dispersion.csv, model.w0=7, 7, cluster.mass_msun from 630000 to",
    "los_dispersion.csv, 'fit.free.model.w0=[4,5]', 8, model.w0 from 4 to 5"
  })
  void aNameBringsTheStandardKeys(String table, String setting, int free, String line)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("named.toml"),
            "cluster.name = 'M13'\n[[fit.data]]\nfile = '%s'".formatted(table));
    FitPlan plan = FitFile.read(file, List.of(setting));
    assertEquals(free, plan.freeKeys());
    assertTrue(String.join("\n", plan.description()).contains(line), plan.description().toString());
    assertFalse(plan.measures("masses.low_mass_slope"));
  }

  /** With ω0 fixed, one model serves for all. */
  @Test
  void aWrongRangeIsCalledPoorAndAKeyWithoutDataUnconstrained() throws IOException {
    String text =
        FILE.replaceAll(
            "(?s)\\[\\[fit.data.*",
            "[[fit.data]]\nscatter = false\nfile = '%s'"
                .formatted(folder.resolve("los_dispersion.csv")));
    Path file = Files.writeString(scratch.resolve("fit.toml"), text);
    List<String> keys =
        SmallRun.set(
            "model.omega0=0",
            "cluster.half_mass_radius_pc=5",
            "fit.free.cluster.mass_msun=[1e5, 5e5]");
    Invocation.of("fit", file, SmallRun.GRID, keys, "--ranks=1", "--out", scratch.resolve("out"))
        .assertExit(0)
        .assertSays("the fit is poor")
        .assertSays("table 1 (los_dispersion.csv, los_dispersion) is fitted poorly")
        .assertSays("cluster.mass_msun piles up at its bound, 500000, so it is only a limit: above")
        .assertSays("hardly constrain inclination");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          model.w0 = 5          | model.omega0 = 1             | give it a value or a range, not both
          stop.time_trh = 0     | ``                           | needs the cluster's age
          [1, 20]               | [20, 1]                      | from a lower to a higher value
          [1, 20]               | 5                            | a list of 2 numbers
          [0, 180]              | [0, 200]                     | a number from 0 to 180
          "model.omega0"        | "model.omega"                | did you mean model.omega0
          inclination = [0, 180]| "grid.x" = [20, 40]          | only whole numbers
          inclination = [0, 180]| ``                           | needs view.inclination
          distance_kpc = 4      | ``                           | table 1: the table is in arcsec, which needs view.distance_kpc
          distance_kpc = 4      | distance = 4                 | did you mean view.distance_kpc
          batch = 4             | models = 5                   | a whole number from 13
          scatter = true        | scater = true                | did you mean scatter
          scatter = true        | background = 1               | table 4:
          scatter = true        | columns = [1, 2, 9]          | the key columns
          scatter = true        | radii = [1e3, 2e3]           | no row lies within the key radii
          scatter = true        | component = 2                | a whole number from 1 to 1
          pm_rotation.csv       | lost.csv                     | lost.csv: no such file
          """)
  void aMistakeIsRefusedBeforeAnyWork(String right, String wrong, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("wrong.toml"), FILE.replace(right, wrong));
    Path out = scratch.resolve("out");
    Invocation.of("fit", file, "--ranks=1", "--out", out).assertRefused(cause);
    assertFalse(Files.exists(out));
  }

  @ParameterizedTest
  @CsvSource({
    "47-tuc/king.toml, 8",
    "47-tuc/evolved.toml, 10",
    "omega-cen/evolved.toml, 10",
    "m22/evolved.toml, 9",
    "ngc-3201/evolved.toml, 9",
    "ngc-6397/evolved.toml, 9",
    "m13/evolved.toml, 9"
  })
  void theJobsReadTheirTablesAndDoubtOnlyTheirSlopes(String job, long tables) {
    Invocation checked =
        Invocation.of("fit", Path.of("jobs", job), "--dry-run", "--ranks=1").assertExit(0);
    assertEquals("", checked.err().replaceAll("warning: no table measures masses.*\n", ""));
    assertEquals(tables, checked.out().lines().filter(line -> line.startsWith("Data: ")).count());
  }
}
