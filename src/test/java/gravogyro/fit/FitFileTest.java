package gravogyro.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import gravogyro.config.MassKeys;
import gravogyro.fixture.Damage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  void aPlanOfTheFirstReleaseKeepsItsPhysics(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a b.csv"), "name,R[pc],sigma[km/s],err\nM 4,1,5,1");
    String text = "preset = 'realistic'\n" + FILE.replaceAll("masses\\..*", "");
    FitPlan plan = FitFile.read(Files.writeString(folder.resolve("fit.toml"), text), List.of());
    FitFolder saved = new FitFolder(folder);
    saved.savePlan(plan, saved.ownFiles());
    assertTrue(saved.readPlan().typical().get(MassKeys.TURN_OFF_BIN));

    String unmarked = plan.toml().replaceAll("fit.plan_version.*\n", "");
    Files.writeString(folder.resolve("fit.plan.toml"), unmarked);
    assertFalse(saved.readPlan().typical().get(MassKeys.TURN_OFF_BIN));
    assertEquals(unmarked, saved.readPlan().toml());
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
}
