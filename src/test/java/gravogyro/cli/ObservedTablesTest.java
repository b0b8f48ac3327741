package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code project --observed} with the tables that users bring. */
class ObservedTablesTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");
  private static final List<String> SCALE =
      List.of(
          "--mass 3.5e6 --half-mass-radius 10 --stars 7e6 --distance 5.4 --pixels 3 --overwrite"
              .split(" "));

  @TempDir Path folder;

  private Invocation project(Path model, int inclination, Path table, Object... flags) {
    return Invocation.of(
        "project",
        model,
        "--inclination",
        inclination,
        SCALE,
        "--no-figures",
        "--out",
        folder,
        "--observed",
        table,
        Invocation.words(flags));
  }

  private Invocation project(String table, Object... flags) {
    return project(TABLES.resolve("coarse-king.h5"), 50, TABLES.resolve(table), flags);
  }

  private Document result() {
    return Hdf5.read(folder.resolve("projection.h5"), "projection");
  }

  private double chiSquared() {
    return result().dataset("chi_squared").value();
  }

  @Test
  void theSameRowsGiveTheSameResiduals() {
    assertEquals("", project("arcmin.ecsv").assertExit(0).err());
    assertEquals(11.781, chiSquared(), 1e-3);
    double[] residuals = result().dataset("observed/residual").values();
    double ofFirstTwo = residuals[0] * residuals[0] + residuals[1] * residuals[1];
    project("errors-in-m-s.txt").assertExit(0);
    assertEquals(ofFirstTwo, chiSquared(), 1e-9);
    project("two-clusters.txt", "--select", "Alpha 1", "--observed-units", "arcsec,km/s")
        .assertExit(0);
    assertEquals(ofFirstTwo, chiSquared(), 1e-9);
  }

  @Test
  void whatIsInDoubtIsRefused() {
    project("arcmin.mrt", "--observed-units", "arcsec,km/s")
        .assertRefused("is in arcmin, which contradicts");
    project("rotation-and-dispersion.txt", "--quantity", "los_velocity")
        .assertRefused("a quantity of its own");
    project("density.txt").assertRefused("may be number_density or surface_brightness");
    project("two-clusters.txt").assertRefused("--select NAME");
  }

  @Test
  void anOppositeRotationIsMetFromTheOtherSide() {
    String warning =
        project("negative-rotation.txt").assertExit(0).assertSays("with --inclination 130").err();
    double[] model = result().dataset("observed/model_mas_yr").values();
    Invocation other =
        project(TABLES.resolve("coarse-king.h5"), 130, TABLES.resolve("negative-rotation.txt"));
    assertEquals("", other.assertExit(0).err());
    assertEquals(-model[1], result().dataset("observed/model_mas_yr").values()[1], 1e-12);
    assertEquals(
        1,
        Double.parseDouble(warning.replaceAll("(?s).*χ² is (\\S+).*", "$1")) / chiSquared(),
        1e-4);
    assertTrue(result().dataset("summary/peak_los_velocity_km_s").value() > 1);
  }

  /** Light stars outnumber heavy ones, so in a segregated cluster the counts are the flatter. */
  @Test
  void starsAreCountedByNumberAndLightFollowsMass() throws IOException {
    List<String> masses =
        SmallRun.set(
            "masses.values=[1,3]",
            "masses.fractions=[1,1]",
            "stop.time_trh=0.5",
            "collisions.isotropic=true");
    Path run = folder.resolve("run");
    Invocation.of("run", SmallRun.GRID, masses, "--ranks=1", "--out", run).assertExit(0);
    Path model = run.resolve("snapshots/0001.h5");
    Path table =
        Files.writeString(folder.resolve("y.txt"), "R[arcsec] y[1/pc2] err\n0 9 1\n500 2 1\n");
    double[] light = shape(model, table, "--component=1");
    double[] heavy = shape(model, table, "--component=2");
    double[] counts = shape(model, table, "--quantity=number_density");
    double[] brightness = shape(model, table, "--quantity=surface_brightness");
    assertEquals(
        (3 * light[0] + heavy[0]) / (3 * light[1] + heavy[1]), counts[0] / counts[1], 1e-4);
    assertEquals(
        (light[0] + heavy[0]) / (light[1] + heavy[1]), brightness[0] / brightness[1], 1e-4);
  }

  /** The model at the table's radii, before it is normalised. */
  private double[] shape(Path model, Path table, String flag) {
    project(model, 50, table, flag).assertExit(0);
    double normalisation = result().dataset("normalisation").value();
    return Arrays.stream(result().dataset("observed/model").values())
        .map(y -> y / normalisation)
        .toArray();
  }
}
