package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.Keys;
import gravogyro.fixture.Releases;
import gravogyro.run.Summary;
import gravogyro.stars.Stars;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import gravogyro.store.SavedCluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What earlier releases stored goes on with today's physics. */
class EarlierReleasesIT {
  @TempDir Path scratch;

  private static Invocation resume(Path folder, String... settings) {
    return Invocation.of("resume", folder, "--ranks=1", SmallRun.set(settings)).assertExit(0);
  }

  @ParameterizedTest
  @CsvSource({
    "first/run, stop.time_trh=0.1, ''",
    "second/run, stop.age_myr=16, stars.supernovae = coarse",
    "second/few-black-holes, stop.age_myr=40, stars.giant_light = false",
    "third/run, stop.age_myr=14, tide.escape_rate",
    "third/two-populations, stop.age_myr=16, masses.turn_off_bin = false"
  })
  void aRunGoesOnToWhatItsParametersNowGive(String name, String stop, String change)
      throws IOException {
    RunFolder run = new RunFolder(Releases.unpack(name, scratch));
    RunFolder fresh = new RunFolder(scratch.resolve("fresh"));
    History stored = run.readHistory();
    byte[] snapshot = Files.readAllBytes(run.snapshotFile(1));
    String preset = "--set=preset=" + stored.parameters().get(Keys.PRESET);
    Invocation.of(
            "run", run.parametersFile(), preset, "--set", stop, "--ranks=1", "--out", fresh.path())
        .assertExit(0);

    String said = resume(run.path(), stop).assertSays("resuming at step").assertSays(change).err();
    assertEquals(!change.isEmpty(), said.contains("is retired"), said);
    assertArrayEquals(snapshot, Files.readAllBytes(run.snapshotFile(1)));
    History now = run.readHistory();
    for (String series : List.of("mass", "half_mass_radius", "energy", "component_mass")) {
      assertArrayEquals(
          stored.series(series),
          Arrays.copyOf(now.series(series), stored.series(series).length),
          series);
    }
    // Old remnants have left a cluster up to 1 % lighter, so only its further change must agree.
    for (String series : List.of("mass", "half_mass_radius")) {
      History again = fresh.readHistory();
      double before =
          new LinearInterpolator()
              .interpolate(again.series("time_trh"), again.series(series))
              .value(stored.last("time_trh"));
      assertEquals(
          again.last(series) / before, now.last(series) / stored.last(series), 0.003, series);
    }
    assertEquals(stored.last("mass_error"), now.last("mass_error"), 1e-4);
    assertEquals(stored.last("energy_error"), now.last("energy_error"), 2e-3);
    assertFalse(resume(run.path()).err().contains("is retired"));
    Invocation.of("plot", run.path(), "--format=svg", "--out", scratch.resolve("figures"))
        .assertExit(0);
  }

  /** Both releases evolved the same stars to 12 Myr, and only the later counted their giants. */
  @Test
  void anOldSnapshotGainsTheLightOfItsGiants() throws IOException {
    double[] light = new double[2];
    for (int i = 0; i < 2; i++) {
      Path into = Files.createDirectory(scratch.resolve("release" + i));
      RunFolder run = new RunFolder(Releases.unpack(i == 0 ? "second/run" : "third/run", into));
      SavedCluster saved = SavedCluster.read(run.snapshotFile(1));
      Stars stars = saved.parameters().setup().stars();
      light[i] =
          saved.components().stream()
              .filter(one -> one.luminosity() > 0)
              .mapToDouble(
                  one -> one.luminosity() * stars.function().orElseThrow().number(one.births()))
              .sum();
    }
    assertEquals(1, light[0] / light[1], 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"second, true", "third, false"})
  void aSurveyKeepsItsRowsAndEnds(String release, boolean changes) throws IOException {
    Path survey = Releases.unpack(release + "/survey", scratch);
    Map<String, String> first = SmallSurvey.results(survey).get(0);
    assertEquals(changes, resume(survey).err().contains("is retired"));
    List<Map<String, String>> rows = SmallSurvey.results(survey);
    assertEquals(first.get("mass_msun"), rows.get(0).get("mass_msun"));
    assertEquals(
        List.of("finished", "finished", "finished"),
        rows.stream().map(row -> row.get("status")).toList());
    assertTrue(Files.readString(survey.resolve("runs/00001/run.log")).contains("resuming at"));
    assertEquals(changes, Files.exists(survey.resolve("earlier/survey.csv")));
    assertEquals(
        12,
        Summary.of(new RunFolder(survey.resolve("runs/00002"))).number("age_myr").orElseThrow(),
        1e-9);
  }

  /** The stopped fit is the same as the ended one, which gives the distance that it must find. */
  @ParameterizedTest
  @CsvSource({"second", "third"})
  void aFitGoesOnToItsResult(String release) throws IOException {
    double stored = distance(Releases.unpack(release + "/fit", scratch));
    Path stopped = Releases.unpack(release + "/stopped-fit", scratch);
    resume(stopped);
    assertEquals(1, distance(stopped) / stored, 0.01);
    resume(scratch.resolve("fit"));
    assertEquals(stored, distance(scratch.resolve("fit")));
    resume(scratch.resolve("fit"), "fit.models=40").assertSays("moved to");
    assertEquals(stored, distance(scratch.resolve("fit/earlier")));
    assertEquals(1, distance(scratch.resolve("fit")) / stored, 0.01);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "first/run",
        "second/run",
        "second/few-black-holes",
        "second/survey",
        "second/fit",
        "second/stopped-fit",
        "third/run",
        "third/two-populations",
        "third/survey",
        "third/fit",
        "third/stopped-fit"
      })
  void itOpensPlotsAndProjects(String name) throws IOException {
    Path folder = Releases.unpack(name, scratch);
    Invocation.of("summary", folder, "--json").assertExit(0);
    Path run = name.matches(".*(survey|fit)") ? folder.resolve("runs/00000") : folder;
    Invocation.of("plot", name.endsWith("fit") ? run : folder, "--out", scratch.resolve("figures"))
        .assertExit(0);
    assertTrue(Files.size(scratch.resolve("figures/index.html")) > 0);
    String sky =
        Invocation.of(
                "project",
                new RunFolder(run).snapshotFile(1),
                "--inclination=60",
                "--pixels=3",
                "--no-figures",
                "--json",
                "--out",
                scratch.resolve("sky"))
            .assertExit(0)
            .out();
    assertTrue(sky.contains("central_los_dispersion"), sky);
  }

  private static double distance(Path fit) throws IOException {
    return new JSONObject(Files.readString(fit.resolve("fit.json")))
        .getJSONObject("parameters")
        .getJSONObject("distance_kpc")
        .getDouble("value");
  }
}
