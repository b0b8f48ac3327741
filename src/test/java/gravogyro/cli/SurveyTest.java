package gravogyro.cli;

import static gravogyro.cli.SmallSurvey.MODELS;
import static gravogyro.cli.SmallSurvey.results;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.store.RunFolder;
import gravogyro.store.RunLock;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyTest {
  @TempDir static Path unbroken;
  @TempDir Path scratch;

  @BeforeAll
  static void surveyOnOneRank() {
    SmallSurvey.complete(unbroken);
  }

  private static List<String> column(List<Map<String, String>> rows, String name) {
    return rows.stream().map(row -> row.get(name)).toList();
  }

  @Test
  void aModelHasTheBitsAndTheSummaryOfTheSameRun() throws IOException {
    Invocation.of(
            "run",
            SmallRun.GRID,
            SmallSurvey.STOP,
            "--set=model.omega0=0.3",
            "--ranks=1",
            "--out",
            scratch)
        .assertExit(0);
    SmallRun.assertIdentical(scratch, unbroken.resolve("runs/00004"));

    List<String> alone =
        Invocation.of("summary", "--csv", unbroken.resolve("runs/00004")).out().lines().toList();
    List<String> table = Files.readAllLines(unbroken.resolve("survey.csv"));
    assertEquals("model.w0,model.omega0," + alone.get(0) + ",reason", table.get(0));
    assertEquals(
        "6,0.3," + alone.get(1).replace(unbroken + "/", "") + ",the density contrast reached 1.02",
        table.get(5));
    assertEquals(
        table,
        Invocation.of("summary", "--csv", unbroken)
            .out()
            .replace(unbroken + "/", "")
            .lines()
            .toList());
  }

  @Test
  void aModelWithoutEquilibriumIsARowOfBothTables() throws IOException {
    List<Map<String, String>> rows = results(unbroken);
    assertEquals("no_equilibrium", rows.get(2).get("status"));
    assertTrue(rows.get(2).get("reason").contains("no equilibrium"));
    assertFalse(Files.exists(unbroken.resolve("runs/00002")));
    try (HdfFile file = new HdfFile(unbroken.resolve("survey.h5"))) {
      assertEquals(
          column(rows, "status"), List.of((String[]) file.getDatasetByPath("status").getData()));
      assertArrayEquals(
          column(rows, "final_mass").stream()
              .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
              .toArray(),
          (double[]) file.getDatasetByPath("final_mass").getData());
    }
  }

  @Test
  void aSurveyThatIsStoppedAndHandedOnEndsAsIfUnbroken() throws IOException {
    Invocation.of("survey", MODELS, "--ranks=2", "--wall-time=0:0:0", "--out", scratch)
        .assertExit(75)
        .assertSays("0 of 6 models done: the wall time is up");
    assertEquals("pending", results(scratch).get(0).get("status"));
    Files.createFile(scratch.resolve("stop"));
    Invocation.of("resume", scratch).assertExit(75).assertSays("found a stop file");

    Invocation end = Invocation.of("resume", scratch, "--ranks=5", "--ranks-per-model=2");
    assertEquals("collapsed       4\nno_equilibrium  2\n", end.assertExit(0).out());
    assertFalse(end.err().contains("step"), end.err());
    assertEquals(results(unbroken), results(scratch));
    assertEquals(
        List.of("2", "3"),
        column(SmallSurvey.rows(scratch.resolve("survey.csv")), "ranks").subList(0, 2));
    assertTrue(
        Files.readString(scratch.resolve("runs/00001/run.log")).contains("resuming at step 1"));
    SmallRun.assertIdentical(unbroken.resolve("runs/00001"), scratch.resolve("runs/00001"));
  }

  @Test
  void aFinishedModelIsNotRunAgainEvenIfItsRecordIsLost() throws IOException {
    Path copy = SmallRun.copy(unbroken, scratch.resolve("copy"));
    Files.write(copy.resolve("outcomes.journal"), new byte[5]);
    Invocation.of("resume", copy, "--ranks=2").assertExit(0);
    for (String file : List.of("survey.csv", "runs/00000/run.log")) {
      assertEquals(Files.readString(unbroken.resolve(file)), Files.readString(copy.resolve(file)));
    }

    Files.writeString(copy.resolve("survey.plan/base.toml"), "time.step = 0.2");
    Invocation.of("resume", copy).assertRefused("their plan has been edited");
  }

  @Test
  @SuppressWarnings("try") // The lock only has to be held.
  void aFolderThatCannotBeWrittenStopsTheSurveyAndIsNoFailedModel() throws IOException {
    Invocation.of("survey", MODELS, "--ranks=1", "--wall-time=0:0:0", "--out", scratch)
        .assertExit(75);
    try (RunLock lock =
        RunLock.acquire(new RunFolder(scratch.resolve("runs/00000")), warning -> {})) {
      Invocation.of("resume", scratch, "--ranks=2", "--ranks-per-model=2")
          .assertExit(1)
          .assertSays("is in use");
    }
    assertEquals(
        List.of("pending"), column(results(scratch), "status").stream().distinct().toList());
  }

  @Test
  void aListOfModelsCanLeaveOnlyItsTableAndBePlotted() throws IOException {
    Path base =
        Files.writeString(
            scratch.resolve("base.toml"), "binaries.heating = true\nstop.time_trh = 0");
    Path list =
        Files.writeString(scratch.resolve("list.csv"), "title,model.w0\n=ω <b>,\n\"b, c\",4\n");
    Path out = scratch.resolve("out");
    Invocation.of(
            "survey",
            base,
            SmallRun.GRID,
            "--models",
            list,
            "--vary=cluster.stars=1e3,1e5",
            "--table-only",
            "--ranks=2",
            "--out",
            out)
        .assertExit(0);
    assertEquals(List.of("'=ω <b>", "'=ω <b>", "b, c", "b, c"), column(results(out), "title"));
    assertEquals(List.of("6", "6", "4", "4"), column(results(out), "model.w0"));
    try (Stream<Path> runs = Files.list(out.resolve("runs"));
        HdfFile file = new HdfFile(out.resolve("survey.h5"))) {
      assertEquals(0, runs.count());
      assertEquals("=ω <b>", ((String[]) file.getDatasetByPath("title").getData())[0]);
    }

    Invocation.of("plot", out, "--out", scratch).assertExit(0);
    assertFalse(Files.readString(scratch.resolve("index.html")).contains("<b>"));
    List<Map<String, String>> curves =
        SmallSurvey.rows(scratch.resolve("final_mass_against_cluster_stars.csv"));
    assertEquals(column(results(out), "final_mass"), column(curves, "final_mass"));
    assertEquals("title = b, c, w0 = 4", curves.get(3).get("series"));
  }

  @Test
  void modelsWithOtherSummaryKeysShareOneTableAndTheFirstWarningIsShown() throws IOException {
    Path list =
        Files.writeString(
            scratch.resolve("list.csv"),
            "model.w0;cluster.mass_msun;cluster.half_mass_radius_pc\n4;;\n5;1e5;2");
    Invocation survey =
        Invocation.of(
            "survey",
            SmallRun.GRID,
            "--set=stop.time_trh=0",
            "--set=grid.rays=1",
            "--models",
            list,
            "--ranks=1",
            "--out",
            scratch.resolve("out"));
    survey.assertExit(0).assertSays("runs/00000: the grids are coarse");
    assertFalse(survey.err().contains("00001"), survey.err());
    assertTrue(
        Files.readString(scratch.resolve("out/run.log"))
            .matches("(?s).*00001: [^\n]*the grids are.*"));
    List<String> masses = column(results(scratch.resolve("out")), "mass_msun");
    assertEquals("", masses.get(0));
    assertEquals(
        new RunFolder(scratch.resolve("out/runs/00001")).readHistory().last("mass_msun"),
        Double.parseDouble(masses.get(1)));
  }

  @Test
  void twoKeysGiveMaps() throws IOException {
    Invocation.of("plot", unbroken, "--out", scratch).assertExit(0);
    List<Map<String, String>> map = SmallSurvey.rows(scratch.resolve("final_mass.csv"));
    for (String name : List.of("model.w0", "model.omega0", "final_mass", "status")) {
      assertEquals(column(results(unbroken), name), column(map, name));
    }
    Invocation.of("plot", unbroken, unbroken, "--out", scratch).assertRefused("a survey alone");
  }

  @Test
  void aDryRunTellsTheCountAndTheDiskSpace() throws IOException {
    String told =
        Invocation.of("survey", "--dry-run", "--vary=model.w0=3:9", "--sample=100")
            .assertExit(0)
            .out();
    assertTrue(told.contains("Models: 100\n") && told.contains("Files in runs/: 1000\n"), told);
    // A default run's folder has 2.8 MB.
    assertTrue(told.matches("(?s).*about [23]\\d0 MB.*"), told);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --vary=model.w0=3,6,13                                  | model 2 (model.w0=13)
          --vary=model.omega0=0,1 --vary=collisions.isotropic=true | cannot rotate
          --vary=omega0=0,1                                       | did you mean model.omega0
          --vary=model.w0=3,6 --seed=1                            | --seed is for --sample
          --vary=model.w0=3,6 --ranks-per-model=0                 | at least 1
          --set=model.w0=3                                        | needs --vary
          """)
  void badInputIsRefusedBeforeAnyModelRuns(String options, String reason) {
    Path out = scratch.resolve("out");
    Invocation.of("survey", List.of(options.split(" ")), "--ranks=2", "--out", out)
        .assertRefused(reason);
    assertFalse(Files.exists(out));
  }

  @Test
  void nothingIsWrittenOverASurveyOrARun() {
    Invocation.of("survey", MODELS, "--out", unbroken).assertRefused("already holds a survey");
    Invocation.of("survey", MODELS, "--out", unbroken.resolve("runs/00000"))
        .assertRefused("already holds runs");
    Invocation.of("run", "--out", unbroken).assertRefused("holds a survey");
    Invocation.of("resume", unbroken, "--set=stop.time_trh=1").assertRefused("takes no --set");
  }
}
