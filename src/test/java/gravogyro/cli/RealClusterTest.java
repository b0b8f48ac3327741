package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.run.Summary;
import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Physical units and ageing stars, from the command line to the figures. */
class RealClusterTest {
  private static final List<String> SPHERE =
      SmallRun.set("collisions.isotropic=true", "grid.x=32", "grid.rho=36", "grid.z=36");

  private static Invocation run(Path folder, String... settings) {
    return Invocation.of("run", SPHERE, SmallRun.set(settings), "--ranks", 1, "--out", folder);
  }

  @Test
  void aRunIsInPhysicalUnitsThroughout(@TempDir Path folder) {
    Path out = folder.resolve("run");
    Invocation done =
        run(
            out,
            "preset=realistic",
            "masses.bins=3",
            "cluster.mass_msun=1e6",
            "cluster.half_mass_radius_pc=5",
            "galaxy.radius_kpc=3",
            "output.snapshot_ages_myr=5",
            "stop.age_myr=20");
    assertFalse(done.assertExit(0).err().contains("crossing"), done.err());
    RunFolder run = new RunFolder(out);
    assertEquals(5, run.readHistory().series("half_mass_radius_pc")[0], 1e-12);
    assertEquals(
        5, Hdf5.read(run.snapshotFile(1), Document.SNAPSHOT).dataset("age_myr").value(), 1e-12);
    Summary summary = Summary.of(run);
    assertEquals(20, summary.number("age_myr").orElseThrow(), 1e-12);
    assertTrue(summary.number("black_holes").orElseThrow() > 1000);
    assertTrue(summary.number("bounce_age_myr").isEmpty());

    Invocation.of("plot", out, "--out", folder.resolve("figures")).assertExit(0);
    for (String name : List.of("black_holes", "mass_by_kind", "black_holes_density_msun_pc3")) {
      assertTrue(Files.exists(folder.resolve("figures").resolve(name + ".png")), name);
    }
  }

  @Test
  void massLostWithinAFewCrossingsIsWarnedOf(@TempDir Path folder) {
    run(
            folder,
            "preset=realistic",
            "masses.bins=1",
            "cluster.mass_msun=1e4",
            "cluster.half_mass_radius_pc=20",
            "stop.age_myr=5")
        .assertExit(0)
        .assertSays("crossing times");
  }

  @Test
  void aRunThatCrawlsThroughOscillationsMentionsAveraging(@TempDir Path folder) {
    run(
            folder,
            "preset=paper",
            "binaries.heating=true",
            "cluster.stars=1e5",
            "time.step=0.2",
            "stop.time_trh=11.2")
        .assertExit(0)
        .assertSays("binaries.oscillations = average");
  }
}
