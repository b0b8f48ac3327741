package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fit does what was asked, or says why not. */
class FitRequestTest {
  @TempDir Path scratch;

  @BeforeEach
  void writeTheFit() throws IOException {
    SmallFit.in(scratch);
  }

  private Invocation fit(String settings, Object... flags) {
    return new SmallFit(scratch)
        .with(SmallRun.set(settings.split(" ", -1)), Invocation.words(flags));
  }

  private Path out() {
    return scratch.resolve("out");
  }

  @Test
  void anAgeBesideTimeZeroIsRefusedWithAdviceThatWorks() throws IOException {
    Path file = scratch.resolve("fit.toml");
    Files.writeString(file, Files.readString(file).replace("age_myr = 10", "time_trh = 0"));
    fit("stop.age_myr=12000", "--out", out()).assertRefused("add --set stop.time_trh=none");
    assertFalse(Files.exists(out()));
    fit("stop.age_myr=12000 stop.time_trh=none", "--dry-run").assertExit(0);
    fit("stop.age_myr=9 fit.free.stop.time_trh=[1,2]", "--dry-run").assertRefused("is free");
  }

  @ParameterizedTest
  @CsvSource({"los_dispersion [km/s], light", "number_density [1/pc2], number"})
  void aFitOfEvolvingStarsWeightsAsTheOtherCommandsDo(String column, String weight)
      throws IOException {
    Files.writeString(scratch.resolve("table_1.csv"), "R [pc]," + column + ",error\n1,5,1\n");
    String said =
        fit("preset=realistic model.omega0=0 stars.evolution=true masses.bins=3", "--dry-run")
            .assertExit(0)
            .out();
    assertTrue(said.contains("stars weighted by " + weight), said);
  }

  @Test
  void aTrialThatStopsBeforeItsAgeIsABadOne() {
    fit("stop.time_trh=1e-4", "--out", out())
        .assertExit(2)
        .assertSays("too young: the time reached stop.time_trh at ")
        .assertSays("before stop.age_myr = 10");
  }

  @Test
  void aFitThatHadBegunAtTheWrongAgeResumesAndSaysSo() throws IOException {
    fit("stop.time_trh=0", "--out", out()).assertExit(0);

    Path old = Files.createDirectory(scratch.resolve("old"));
    SmallRun.copy(out().resolve("tables"), old.resolve("tables"));
    String plan = Files.readString(out().resolve("fit.plan.toml"));
    Files.writeString(
        old.resolve("fit.plan.toml"),
        "stop.age_myr = 10\n" + plan.replaceAll("fit.plan_version.*", ""));
    Invocation.of("resume", old, "--ranks=1")
        .assertExit(0)
        .assertSays("end at stop.time_trh, and not at stop.age_myr");
  }

  @Test
  void aKeyThatNoTableMeasuresIsMarkedInEveryResult() throws IOException {
    String keys = "stop.time_trh=0 view.distance_kpc=4 fit.free.model.omega0=[0,1] fit.models=13";
    Invocation fit = fit(keys, "--out", out()).assertExit(0);
    assertTrue(
        fit.out().matches("(?s).*model.omega0[^\n]*, but no table measures it\n.*"), fit.out());
    String json = Files.readString(out().resolve("fit.json"));
    assertTrue(json.matches("(?s).*\"model.omega0\": \\{[^}]*\"measured\": false.*"), json);
    assertTrue(json.matches("(?s).*\"present_mass_msun\": \\{[^}]*\"measured\": true.*"), json);
    assertTrue(json.contains("\"kind\": \"unmeasured\", \"subject\": \"model.omega0\""), json);
    assertTrue(
        Files.readString(out().resolve("index.html")).contains("no table measures model.omega0"));
  }

  @Test
  void aTracerThatTheBinsLackIsNamedBeforeTheFit() {
    String old =
        "preset=realistic stop.age_myr=12000 masses.bins=6 fit.data[1].tracer_mass_msun=0.8";
    assertFalse(fit(old, "--dry-run").assertExit(0).err().contains("stars near"));
    fit(old + " masses.bins=1", "--dry-run")
        .assertExit(0)
        .assertSays("los_dispersion): the model has no stars near 0.8 Msun");
  }

  @Test
  void aDryRunTellsOfAClusterBeyondItsJacobiRadiusAndOfKeysWithoutEffect() {
    String tight = "galaxy.radius_kpc=0.2 binaries.coefficient=3";
    fit(tight, "--dry-run").assertRefused("beyond its Jacobi radius");
    fit(tight + " fit.free.model.w0=[4,6]", "--dry-run")
        .assertExit(0)
        .assertSays("beyond its Jacobi radius")
        .assertSays("binaries.coefficient has no effect");
    List<String> keys =
        SmallRun.set("galaxy.radius_kpc=2", "cluster.mass_msun=1e5", "binaries.coefficient=3");
    Invocation.of(
            "survey", SmallRun.GRID, keys, "--vary=cluster.half_mass_radius_pc=1,30", "--dry-run")
        .assertExit(0)
        .assertSays("model 1 (cluster.half_mass_radius_pc=30) will end as no_equilibrium")
        .assertSays("binaries.coefficient has no effect");
  }

  @Test
  void aProlateBestModelIsCalledAnArtefact() throws IOException {
    String halo = "tide.boundary=isolated grid.x=28 grid.rho=32 grid.z=32 time.step=0.3";
    fit(halo + " stop.age_myr=none stop.time_trh=6", "--out", out())
        .assertExit(0)
        .assertSays("in the best model, the shape is an artefact");
    assertTrue(Files.readString(out().resolve("fit.json")).contains("\"kind\": \"artefact\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          los_dispersion [km/s]  | model.omega0      | view.inclination=60 | true
          los_velocity [km/s]    | model.omega0      | view.inclination=60 | false
          los_velocity [km/s]    | model.omega0      | view.inclination=0  | true
          pm_rotation [mas/yr]   | model.omega0      | view.inclination=0  | false
          pm_rotation [mas/yr]   | model.omega0      | view.inclination=90 | true
          los_dispersion [km/s]  | view.inclination  | model.omega0=0.5    | true
          los_velocity [km/s]    | view.inclination  | model.omega0=0.5    | false
          los_velocity [km/s]    | view.inclination  | model.omega0=0      | true
          los_dispersion [km/s]  | view.distance_kpc | model.omega0=0      | true
          los_dispersion [km/s]  | cluster.mass_msun | model.omega0=0      | false
          number_density [1/pc2] | cluster.mass_msun | model.omega0=0      | true
          """)
  void aDryRunNamesTheKeysThatNoTableMeasures(
      String column, String key, String setting, boolean unmeasured) throws IOException {
    Files.writeString(scratch.resolve("table_1.csv"), "R [arcsec]," + column + ",error\n10,5,1\n");
    String range = key.equals("cluster.mass_msun") ? "=[1e5,1e6]" : "=[0.1,1]";
    List<String> keys = List.of("view.distance_kpc=4", setting, "fit.free." + key + range);
    String said = fit(String.join(" ", keys), "--dry-run").assertExit(0).err();
    assertEquals(unmeasured, said.contains("no table measures " + key), said);
  }
}
