package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code project} and {@code sample} must say about the snapshot of an old, real cluster. */
class EvolvedSnapshotTest {
  @TempDir static Path folder;
  private static Path snapshot;
  private static History history;
  private static Invocation run;

  @BeforeAll
  static void evolve() {
    run =
        Invocation.of(
                "run",
                SmallRun.set(
                    "preset=realistic",
                    "collisions.isotropic=true",
                    "masses.bins=6",
                    "cluster.mass_msun=1e6",
                    "cluster.half_mass_radius_pc=3",
                    "stop.age_myr=9000",
                    "output.snapshot_times_trh=1000",
                    "grid.x=40",
                    "grid.rho=36",
                    "grid.z=36",
                    "grid.ray_points=12",
                    "grid.speeds=16",
                    "time.step=0.3",
                    "time.tolerance=1e-4",
                    "stars.black_hole_retention=0"),
                "--ranks",
                1,
                "--out",
                folder.resolve("run"))
            .assertExit(0);
    RunFolder files = new RunFolder(folder.resolve("run"));
    snapshot = files.snapshotFile(1);
    history = files.readHistory();
  }

  private static Invocation project(String flags) {
    return Invocation.of(
            "project",
            snapshot,
            List.of(("--inclination 90 --pixels 3 --no-figures --overwrite " + flags).split(" ")),
            "--out",
            folder.resolve("sky"))
        .assertExit(0);
  }

  private static Invocation sample(Object stars) {
    return Invocation.of(
            "sample",
            snapshot,
            "--stars",
            stars,
            "--seed",
            1,
            "--overwrite",
            "--out",
            folder.resolve("stars.h5"))
        .assertExit(0);
  }

  @Test
  void snapshotsThatTheRunNeverReachedAreNamed() {
    run.assertSays("such as output.snapshot_times_trh = 1000");
  }

  @Test
  void sixBinsHaveTurnOffStars() {
    String err = project("--tracer-mass 0.8").err();
    assertFalse(err.contains("has no stars"), err);
    project("--tracer-mass 1.2")
        .assertSays("has no stars near 1.2 Msun, so those of 0.80 Msun are taken");
  }

  @Test
  void aRescalingThatChangesTheAgeSaysSo() {
    project("--mass 1e5 --half-mass-radius 3").assertSays("not its own 9000 Myr");
    project("--stars 1e4").assertSays("not its own 9000 Myr");
    String same =
        project(
                "--mass %s --half-mass-radius %s"
                    .formatted(history.last("mass_msun"), history.last("half_mass_radius_pc")))
            .err();
    assertFalse(same.contains("Myr"), same);
  }

  @Test
  void aSampleNamesTheNumberThatGivesTrueMassesAndLabelsItsStars() {
    sample(20_000).assertSays("every star's mass is scaled by");
    Document stars = Hdf5.read(folder.resolve("stars.h5"), "sample");
    double number = stars.dataset("stars_for_true_masses").value();
    assertEquals(
        1, number * history.last("mean_stellar_mass_msun") / history.last("mass_msun"), 1e-3);
    double[] kinds = history.document().dataset("component_kind").values();
    double[] masses = history.document().dataset("component_stellar_mass_msun").values();
    for (int star = 0; star < 20_000; star++) {
      int index = (int) stars.dataset("component_index").values()[star];
      assertEquals(kinds[index], stars.dataset("kind").values()[star]);
      assertEquals(
          1,
          stars.dataset("mass_msun").values()[star]
              * 20_000
              / number
              / masses[masses.length - kinds.length + index],
          0.01);
    }
  }
}
