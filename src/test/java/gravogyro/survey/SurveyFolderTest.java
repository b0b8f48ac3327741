package gravogyro.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.MassKeys;
import gravogyro.config.Migration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyFolderTest {
  @Test
  void aPlanOfTheFirstReleaseKeepsItsPhysics(@TempDir Path path) throws IOException {
    SurveyFolder folder = new SurveyFolder(path);
    List<String> keys = List.of("preset=realistic", "cluster.mass_msun=1e5", "galaxy.radius_kpc=8");
    folder.savePlan(
        new Plan(
            Optional.empty(),
            keys,
            Optional.empty(),
            List.of("model.w0=3,6"),
            0,
            0,
            new Policy(1, true),
            Migration.PLAN_VERSION),
        1);
    assertTrue(new Models(folder.readPlan()).parameters(0).get(MassKeys.TURN_OFF_BIN));
    assertEquals(Optional.of(1), folder.largestModel());

    Path options = path.resolve("survey.plan/options.toml");
    Files.writeString(
        options, Files.readString(options).replaceAll("(plan_version|largest_model).*", ""));
    assertFalse(new Models(folder.readPlan()).parameters(0).get(MassKeys.TURN_OFF_BIN));
    assertEquals(Optional.empty(), folder.largestModel());
  }
}
