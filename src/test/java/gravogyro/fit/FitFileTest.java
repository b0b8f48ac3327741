package gravogyro.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.fit.likelihood.FitPlan;
import gravogyro.fixture.Damage;
import gravogyro.observe.sky.Tracer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded fuzzing; -Dfuzz.seed and -Dfuzz.tries give other and longer series. */
class FitFileTest {
  private static final String FILE =
      """
      title = "ω \\"x\\""
      stop.time_trh = 0
      masses.values = [0.5, 1]
      masses.fractions = [1, 1]
      view = {distance_kpc = 4.5, inclination = 30}
      [fit.free]
      "cluster.mass_msun" = [1e5, 1e7]
      cluster.half_mass_radius_pc = [1, 20]
      [[fit.data]]
      file = "a b.csv"
      columns = ["R", "sigma", "err"]
      select = "M 4"
      tracer_mass_msun = 0.8
      error_floor = 0.02
      radii = [0, 50]
      """;

  @Test
  void aPlanOfVersion1WithAnOverruledAgeLosesIt(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a b.csv"), "name,R[pc],sigma[km/s],err\nM 4,1,5,1");
    Files.writeString(folder.resolve("fit.plan.toml"), "stop.age_myr = 100\n" + FILE);
    assertEquals(Optional.empty(), new FitFolder(folder).readPlan().typical().find(Keys.STOP_AGE));
  }

  @Test
  void aDamagedFileIsExplainedOrSurvivesBeingSaved(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a b.csv"), "name,R[pc],sigma[km/s],err\nM 4,1,5,1\nM 5,2,5,1\nM 4,99,5,1");
    Path file = Files.writeString(folder.resolve("fit.toml"), FILE);
    byte[] sound = Files.readAllBytes(file);
    assertEquals(1, FitFile.read(file, List.of()).tables().get(0).measured().points().size());
    FitFolder saved = new FitFolder(folder.resolve("out"));
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    for (int i = 0; i < Integer.getInteger("fuzz.tries", 300); i++) {
      FitPlan plan;
      try {
        plan =
            FitFile.read(Files.write(file, i == 0 ? sound : Damage.to(sound, random)), List.of());
      } catch (InputException explained) {
        assertTrue(i > 0 && !explained.getMessage().isBlank());
        continue;
      }
      saved.savePlan(plan, saved.ownFiles());
      assertEquals(plan.description(), saved.readPlan().description());
      assertEquals(plan.typical().toToml(), saved.readPlan().typical().toToml());
    }
  }

  @Test
  void aPlanOfVersion2KeepsItsSpinItsWeightsAndItsErrors(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("counts.csv"),
        "R[arcsec],number_density[1/arcsec2],err\n1,5,0.1\n2,3,0.1\n3,1,0.1");
    String text =
        """
        preset = "realistic"
        stop.age_myr = 100
        cluster.half_mass_radius_pc = 3
        view = {distance_kpc = 4.5, inclination = 30}
        fit.free."cluster.mass_msun" = [1e5, 1e7]
        [[fit.data]]
        file = "counts.csv"
        """;
    FitPlan plan = FitFile.read(Files.writeString(folder.resolve("fit.toml"), text), List.of());
    FitFolder saved = new FitFolder(folder);
    saved.savePlan(plan, saved.ownFiles());
    assertEquals(0, plan.typical().get(Keys.OMEGA0));
    assertEquals(Tracer.Weight.NUMBER, plan.tables().get(0).tracer());
    assertTrue(scatter(plan) > 0.1);

    String earlier = plan.toml().replace("plan_version = \"3\"", "plan_version = \"2\"");
    Files.writeString(folder.resolve("fit.plan.toml"), earlier);
    FitPlan old = saved.readPlan();
    assertEquals(earlier, old.toml());
    assertEquals(0.6, old.typical().get(Keys.OMEGA0));
    assertEquals(Tracer.Weight.LIGHT, old.tables().get(0).tracer());
    assertEquals(0, scatter(old));
  }

  private static double scatter(FitPlan plan) {
    return plan.tables().get(0).likelihood().match(new double[] {1, 1, 1}).scatter();
  }
}
