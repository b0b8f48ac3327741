package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.store.Hdf5;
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

/**
 * Counts by mass of a new cluster, whose dN/dm is m^−1 from 0.1 to 0.5 M☉ and m^−2.3/2^1.3 up to 1.
 */
class StarCountsTest {
  private static final List<String> CLUSTER =
      SmallRun.set(
          "model.w0=4",
          "cluster.half_mass_radius_pc=3",
          "masses.function=kroupa",
          "masses.bins=4",
          "stars.evolution=true",
          "masses.range=[0.1, 1]",
          "stop.time_trh=0");
  private static final String HEADER =
      "r_in [pc],r_out [pc],mass_lo [Msun],mass_hi [Msun],stars,error\n";
  private static final double[] MASSES = {0.2, 0.3, 0.4};
  private static final int RINGS = 24;

  @TempDir static Path folder;
  @TempDir Path scratch;

  @BeforeAll
  static void build() {
    List<String> truth = SmallRun.set("cluster.mass_msun=1e5", "masses.low_mass_slope=-1");
    Invocation.of("model", SmallRun.GRID, CLUSTER, truth, "--out", folder.resolve("model.h5"))
        .assertExit(0);
  }

  private static String table(double[] stars) {
    StringBuilder text = new StringBuilder(HEADER);
    for (int row = 0; row < stars.length; row++) {
      int ring = row / MASSES.length;
      double mass = MASSES[row % MASSES.length];
      text.append(
          "%s,%s,%s,%s,%s,%s\n"
              .formatted(
                  0.7 * ring,
                  0.7 * ring + 0.7,
                  mass,
                  mass + 0.05,
                  stars[row],
                  Math.sqrt(stars[row] + 1)));
    }
    return text.toString();
  }

  private Invocation project(String table) throws IOException {
    Path file = Files.writeString(scratch.resolve("counts.csv"), table);
    return Invocation.of(
        "project",
        folder.resolve("model.h5"),
        "--inclination=60",
        "--pixels=3",
        "--no-figures",
        "--observed",
        file,
        "--out",
        scratch.resolve("sky"));
  }

  private double[] expected() throws IOException {
    project(table(new double[RINGS * MASSES.length])).assertExit(0);
    return Hdf5.read(scratch.resolve("sky/projection.h5"), "projection")
        .dataset("observed/model")
        .values();
  }

  @Test
  void allRingsTogetherHoldTheMassFunction() throws IOException {
    double[] stars = expected();
    double factor = 1e5 / (0.4 + Math.pow(2, -1.3) * (Math.pow(0.5, -0.3) - 1) / 0.3);
    for (int k = 0; k < MASSES.length; k++) {
      double sum = 0;
      for (int ring = 0; ring < RINGS; ring++) {
        sum += stars[ring * MASSES.length + k];
      }
      assertEquals(1, sum / (factor * Math.log(1 + 0.05 / MASSES[k])), 0.01);
    }
  }

  @Test
  void aFitFindsTheSlopeAndTheMassFromThem() throws IOException {
    Files.writeString(
        scratch.resolve("exact.csv"), table(Arrays.copyOf(expected(), 10 * MASSES.length)));
    Path file =
        Files.writeString(
            scratch.resolve("fit.toml"),
            """
        view.inclination = 60
        fit.check_grids = false
        fit.free.cluster.mass_msun = [3e4, 3e5]
        fit.free.masses.low_mass_slope = [-2, 0]
        [[fit.data]]
        file = "exact.csv"
        """);
    Invocation fit =
        Invocation.of(
                "fit",
                file,
                SmallRun.GRID,
                CLUSTER,
                "--json",
                "--format=svg",
                "--out",
                scratch.resolve("fit"))
            .assertExit(0);
    JSONObject found = new JSONObject(fit.out()).getJSONObject("parameters");
    assertEquals(-1, found.getJSONObject("masses.low_mass_slope").getDouble("value"), 0.005);
    assertEquals(1e5, found.getJSONObject("cluster.mass_msun").getDouble("value"), 300);
    assertTrue(found.getJSONObject("masses.low_mass_slope").getBoolean("measured"));
    assertTrue(found.getJSONObject("cluster.mass_msun").getBoolean("measured"));
  }

  @Test
  void aRowOfTotalsIsRefused() throws IOException {
    project("field," + HEADER + "a,1,2,0.2,0.3,5,1\nb,2,3,0.2,0.3,5,1\nTotal,3,5,0.4,0.6,10,2")
        .assertRefused("sums up the others");
  }

  @ParameterizedTest
  @CsvSource({
    "'2,1,0.2,0.3,5,1', the radii must rise",
    "'1,2,0.3,0.2,5,1', mass_hi must exceed mass_lo",
    "'1,2,0.2,0.8,5,1', at most a factor of 2",
    "'1,2,0.2,0.3,-5,1', is too small",
    "'1,2,0.2,0.3,5,0', is too small"
  })
  void aSenselessRowIsRefused(String row, String cause) throws IOException {
    project(HEADER + row).assertRefused(cause);
  }
}
