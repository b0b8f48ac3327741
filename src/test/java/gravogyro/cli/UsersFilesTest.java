package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a user's file, and what a user does to a run changes no recorded result. */
class UsersFilesTest {
  private static final String MINE = "mine";
  private static final List<String> SURVEY =
      Invocation.words("survey", SmallRun.GRID, "--vary=model.w0=3,5", "--ranks=1");
  private static final String BRIEF = "--set=stop.time_trh=0.01";

  @TempDir static Path shared;
  @TempDir Path scratch;

  @BeforeAll
  static void fitAndSurvey() throws IOException {
    SmallFit.in(shared).with("--out", shared.resolve("fit")).assertExit(0);
    Invocation.of(SURVEY, BRIEF, "--out", shared.resolve("survey")).assertExit(0);
  }

  private Path copyOf(String name) throws IOException {
    return SmallRun.copy(shared.resolve(name), scratch.resolve(name));
  }

  private static Path mine(Path file) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    return Files.writeString(file, MINE);
  }

  private static long entries(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.count();
    }
  }

  private static Invocation resume(Path folder, String... settings) {
    return Invocation.of("resume", folder, "--ranks=1", SmallRun.set(settings));
  }

  @Test
  void aFitNeverReplacesItsInput() throws IOException {
    SmallFit fit = SmallFit.in(scratch);
    fit.with("--out", scratch).assertRefused("table_1.csv is an input");
    fit.with("--out", scratch, "--overwrite").assertRefused("table_1.csv is an input");
    assertEquals(2, entries(scratch));
  }

  @ParameterizedTest
  @ValueSource(strings = {"parameters.csv", "mass.png", "best.toml", "tables/1/table_1.csv"})
  void aFitRefusesAForeignFileBeforeAnyWork(String name) throws IOException {
    Path file = mine(scratch.resolve(name));
    new SmallFit(shared).with("--out", scratch).assertRefused(name + " exists");
    assertEquals(MINE, Files.readString(file));
    assertEquals(1, entries(scratch));
  }

  @Test
  void overwriteOutlastsAStopButCoversNoLaterFile() throws IOException {
    Path given = mine(scratch.resolve("parameters.csv"));
    List<String> flags = List.of("--overwrite", "--wall-time=0:0:0", "--set=stop.age_myr=300");
    new SmallFit(shared).with(flags, "--out", scratch).assertExit(75);
    Path later = mine(scratch.resolve("corner.csv"));
    resume(scratch).assertRefused("corner.csv would be replaced");
    Files.delete(later);
    resume(scratch).assertExit(0);
    assertTrue(Files.readString(given).startsWith("key,"));
  }

  @Test
  void resumeKeepsResultsThatTheUserHasEdited() throws IOException {
    for (Path file :
        List.of(copyOf("fit").resolve("best.toml"), copyOf("survey").resolve("survey.csv"))) {
      resume(mine(file).resolveSibling("")).assertRefused(file + " would be replaced");
      assertEquals(MINE, Files.readString(file));
    }
  }

  @Test
  void foldersWithoutAListOfTheirFilesResume() throws IOException {
    for (String command : List.of("fit", "survey")) {
      Path list = copyOf(command).resolve(".gravogyro-" + command + ".files");
      Files.delete(list);
      resume(scratch.resolve(command)).assertExit(0);
      assertTrue(Files.exists(list));
    }
  }

  @Test
  void extendingTheBestRunLeavesTheFitAsItWas() throws IOException {
    Path fit = copyOf("fit");
    String json = Files.readString(fit.resolve("fit.json"));
    Path best = fit.resolve(json.replaceAll("(?s).*\"run\": \"([^\"]*).*", "$1"));
    resume(best, "stop.age_myr=100").assertExit(0);
    resume(fit).assertExit(0).assertSays("repetition in " + fit.resolve("runs/00001"));
    for (String file : List.of("fit.json", "trials.csv", "table_1.csv", "mass_msun.csv")) {
      assertEquals(
          Files.readString(shared.resolve("fit").resolve(file)),
          Files.readString(fit.resolve(file)));
    }
    assertEquals(100, new RunFolder(best).readHistory().last("age_myr"), 1e-9);
  }

  @Test
  void anExtendedRunKeepsItsRowAndIsRefusedIfItHasNoneYet() throws IOException {
    Path survey = copyOf("survey");
    Path run = survey.resolve("runs/00001");
    resume(run, "stop.time_trh=0.02").assertExit(0);
    resume(survey).assertExit(0);
    assertEquals(SmallSurvey.results(shared.resolve("survey")), SmallSurvey.results(survey));

    Files.delete(survey.resolve("outcomes.journal"));
    resume(survey).assertExit(2).assertSays(run + " was given other parameters");
    resume(run, "stop.time_trh=0.01").assertExit(0);
    resume(survey).assertExit(2).assertSays(run + " was given other parameters");
    Files.move(run, scratch.resolve("elsewhere"));
    resume(survey).assertExit(0);
    assertEquals(SmallSurvey.results(shared.resolve("survey")), SmallSurvey.results(survey));
  }

  @Test
  void tableOnlyRemovesNeitherAUsersFileNorAUsersRun() throws IOException {
    Invocation.of(SURVEY, BRIEF, "--table-only", "--out", scratch).assertExit(0);
    Path notes = mine(scratch.resolve("runs/00000/notes.txt"));
    Path run = SmallRun.copy(shared.resolve("survey/runs/00001"), scratch.resolve("runs/00001"));
    resume(scratch).assertExit(0);
    assertEquals(MINE, Files.readString(notes));
    assertTrue(new RunFolder(run).findHistory().isPresent());
  }

  @Test
  void aSurveyKeepsAListInTheFolderOfItsPlan() throws IOException {
    Path list = mine(scratch.resolve("survey.plan/models.csv"));
    Invocation.of(SURVEY, "--out", scratch).assertRefused(list + " would be replaced");
  }

  @Test
  void aRunKeepsACopiedSnapshotAndAStopFileWithText() throws IOException {
    RunFolder run = new RunFolder(copyOf("survey").resolve("runs/00000"));
    Path copy = Files.copy(run.snapshotFile(1), run.snapshotFile(100));
    mine(run.stopFile());
    resume(run.path(), "stop.time_trh=5").assertExit(75);
    assertTrue(Files.exists(copy));
    assertFalse(Files.exists(run.stopFile()));
    assertEquals(MINE, Files.readString(run.path().resolve("stop.1")));
  }

  @Test
  void theStopFileOfABatchScriptLeavesNothingBehind() throws IOException {
    String script = Files.readString(Path.of("jobs/common.sh"));
    RunFolder run = new RunFolder(scratch);
    Files.writeString(run.stopFile(), script.replaceAll("(?s).*\nstop_note=\"([^\"]*).*", "$1\n"));
    run.removeStopFile();
    assertEquals(0, entries(scratch));
  }

  @Test
  void resumeKeepsAParameterFileThatNoRunWrote() throws IOException {
    Path file = Files.writeString(scratch.resolve("parameters.toml"), "model.w0 = 5 # mine");
    resume(scratch).assertRefused("start it with run " + file);
  }

  @Test
  void plotReplacesOnlyItsOwnFiles() throws IOException {
    List<String> plot = Invocation.words("plot", shared.resolve("survey"), "--out", scratch);
    Path file = mine(scratch.resolve("final_mass.csv"));
    Invocation.of(plot).assertRefused("final_mass.csv exists");
    assertEquals(1, entries(scratch));
    Invocation.of(plot, "--overwrite").assertExit(0);
    assertNotEquals(MINE, Files.readString(file));

    Invocation.of(plot).assertExit(0);

    mine(file);
    Invocation.of(plot).assertRefused("final_mass.csv exists");
    assertEquals(MINE, Files.readString(file));
    Invocation.of("plot", shared.resolve("survey"), "--out", copyOf("fit")).assertRefused("exists");
  }
}
