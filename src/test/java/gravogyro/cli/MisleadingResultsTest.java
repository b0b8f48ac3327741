package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.run.Summary;
import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.RunFolder;
import gravogyro.store.SavedCluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs and samples that succeed, but whose numbers need a word or must be withheld. */
class MisleadingResultsTest {
  @TempDir Path folder;

  private Invocation run(String... assignments) {
    return Invocation.of(
            "run", SmallRun.GRID, SmallRun.set(assignments), "--ranks", 1, "--out", folder)
        .assertExit(0);
  }

  private Path model(String... assignments) {
    Path file = folder.resolve("model.h5");
    Invocation.of("model", SmallRun.GRID, SmallRun.set(assignments), "--out", file).assertExit(0);
    return file;
  }

  private Invocation sample(Path model, int stars, String name) {
    return Invocation.of(
        "sample", model, "--stars", stars, "--seed", 1, "--out", folder.resolve(name));
  }

  private Optional<Double> collapseTime() {
    return Summary.of(new RunFolder(folder)).number("collapse_time_trh");
  }

  @Test
  void aCollapseTimeIsGivenOnlyOnceItIsGoodToAPercent() {
    String out = run("collisions.isotropic=true", "stop.density_contrast=10").out();
    assertTrue(out.matches("(?s).*collapse_time_note .*stop.density_contrast.*"), out);
    assertEquals(Optional.empty(), collapseTime());
    Invocation.of("summary", folder).assertExit(0).assertSays("not yet self-similar");
    Invocation.of("resume", folder, "--ranks", 1, "--set", "stop.density_contrast=1e3")
        .assertExit(0);
    double early = collapseTime().orElseThrow();
    Invocation.of("resume", folder, "--ranks", 1, "--set", "stop.density_contrast=1e5")
        .assertExit(0);
    assertEquals(1, early / collapseTime().orElseThrow(), 0.01);
  }

  /** Spitzer's t_rh = 0.138 N √(r_h³/GM)/ln γN, with G = 4.4985e-3 pc³/(M☉ Myr²). */
  @Test
  void thePresentRelaxationTimeHasThePresentNumberOfStars() {
    run("collisions.isotropic=true", "model.w0=3", "cluster.stars=1000", "stop.mass_fraction=0.6");
    Path sky = folder.resolve("sky");
    Invocation.of(
            "project",
            new RunFolder(folder).snapshotFile(1),
            List.of(
                "--inclination 0 --mass 1e5 --half-mass-radius 3 --pixels 3 --no-figures"
                    .split(" ")),
            "--out",
            sky)
        .assertExit(0);
    Document result = Hdf5.read(sky.resolve("projection.h5"), "projection");
    double stars = result.dataset("stars").value();
    assertTrue(stars < 610, "" + stars);
    double expected = 0.138 * stars * Math.sqrt(27 / 449.85) / Math.log(0.4 * stars);
    assertEquals(1, result.dataset("half_mass_relaxation_time_myr").value() / expected, 1e-4);
  }

  /** With 120 stars, ln(0.02 N) is 0.88, and a run takes lnΛ = 1. */
  @Test
  void theRelaxationTimeOfAFewStarsHasTheFloorOfTheCoulombLogarithm() {
    run(
        "collisions.isotropic=true",
        "model.w0=3",
        "cluster.stars=200",
        "cluster.coulomb_factor=0.02",
        "stop.mass_fraction=0.6");
    Path sky = folder.resolve("sky");
    Invocation.of(
            "project",
            new RunFolder(folder).snapshotFile(1),
            List.of(
                "--inclination 0 --mass 1e5 --half-mass-radius 3 --pixels 3 --no-figures"
                    .split(" ")),
            "--out",
            sky)
        .assertExit(0);
    Document result = Hdf5.read(sky.resolve("projection.h5"), "projection");
    double expected = 0.138 * result.dataset("stars").value() * Math.sqrt(27 / 449.85);
    assertEquals(1, result.dataset("half_mass_relaxation_time_myr").value() / expected, 1e-4);
  }

  @Test
  void aClusterThatEndsProlateIsCalledAnArtefact() {
    String artefact = "the shape is an artefact";
    assertFalse(
        run(
                "model.omega0=0",
                "tide.boundary=isolated",
                "grid.x=28",
                "grid.rho=32",
                "grid.z=32",
                "time.step=0.3",
                "stop.time_trh=0.2")
            .err()
            .contains(artefact));
    Invocation.of("resume", folder, "--ranks", 1, "--set", "stop.time_trh=8")
        .assertExit(0)
        .assertSays(artefact);
    Path last = new RunFolder(folder).snapshotFile(2);
    sample(last, 10, "stars.csv").assertExit(0).assertSays(artefact);
    Invocation.of(
            "project",
            last,
            "--inclination",
            90,
            "--pixels",
            3,
            "--no-figures",
            "--out",
            folder.resolve("sky"))
        .assertExit(0)
        .assertSays(artefact);
  }

  @Test
  void aModelReplacesOnlyAnEarlierModel() throws IOException {
    run("stop.time_trh=0");
    model();
    model("model.w0=5");
    Path notes = Files.writeString(folder.resolve("notes.h5"), "mine");
    for (Path taken :
        List.of(notes, new RunFolder(folder).snapshotFile(0), folder.resolve("history.h5"))) {
      Invocation.of("model", SmallRun.GRID, "--out", taken).assertRefused("--overwrite");
    }
    assertEquals("mine", Files.readString(notes));
    Invocation.of("model", SmallRun.GRID, "--out", notes, "--overwrite").assertExit(0);
  }

  @Test
  void aDryRunRefusesWhatARunWould() {
    Invocation.of(
            "run",
            "--dry-run",
            SmallRun.GRID,
            SmallRun.set(
                "cluster.mass_msun=1e4", "cluster.half_mass_radius_pc=20", "galaxy.radius_kpc=2"))
        .assertRefused("beyond its Jacobi radius");
    Invocation.of("run", "--dry-run", SmallRun.GRID, SmallRun.set("model.omega0=5"))
        .assertRefused("omega0");
  }

  @Test
  void aRotatorDeepInsideItsTideIsTheSameModel() {
    Path model = folder.resolve("model.h5");
    Invocation.of(
            "model",
            SmallRun.set(
                "preset=paper",
                "tide.escape=delayed",
                "cluster.stars=1e4",
                "tide.filling=1e-4",
                "grid.y=7"),
            "--out",
            model)
        .assertExit(0);
    assertEquals(2.29, SavedCluster.read(model).census().structure().halfMassRadius(), 0.03);
  }

  @Test
  void jzThatALowOrderLosesIsBlamedOnIt() {
    run("collisions.background=self-consistent", "collisions.order=0", "stop.time_trh=0.3")
        .assertSays("raise collisions.order to 6");
  }

  @Test
  void aPositiveSlopeIsQuestioned() {
    List<String> dryRun = List.of("run", "--dry-run", "--set", "masses.bins=2", "--set");
    Invocation.of(dryRun, "masses.slope=2.35").assertExit(0).assertSays("did you mean -2.35?");
    assertEquals("", Invocation.of(dryRun, "masses.slope=-2.35").assertExit(0).err());
  }

  @Test
  void aComponentThatASampleDropsOrInflatesIsNamed() {
    Path model = model("masses.values=[0.4,30]", "masses.fractions=[0.995,0.005]");
    sample(model, 5000, "none.csv")
        .assertExit(0)
        .assertSays("component 2 holds 0.5 % of the mass, but is missing");
    sample(model, 9000, "one.csv").assertExit(0).assertSays("but 0.83 % in this sample");
    assertEquals("", sample(model, 15_000, "enough.csv").assertExit(0).err());
  }

  @Test
  void aSampleIsNotWrittenUnderTheNameOfAnotherFormat() {
    Path model = model();
    for (String name : List.of("s.fits.gz", "s.vot", "s.ecsv", "s.npy", "s.csv.gz")) {
      sample(model, 10, name).assertRefused("cannot be written as");
      assertFalse(Files.exists(folder.resolve(name)));
    }
  }

  /** King's model with W0 = 6 has r_t = 17.99 r_K and a virial radius of 3.293 r_K. */
  @Test
  void aSampleGivesItsTidalRadiusInHenonUnits() {
    sample(model("collisions.isotropic=true"), 10, "s.h5").assertExit(0);
    Document sample = Hdf5.read(folder.resolve("s.h5"), "sample");
    assertEquals(5.46, sample.dataset("tidal_radius_henon").value(), 0.02);
  }
}
