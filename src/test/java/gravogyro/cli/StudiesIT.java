package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.run.Summary;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts that reproduce the paper, measure convergence and validate, on small grids. */
class StudiesIT {
  private static final Path PAPER = Path.of("benchmarks/paper").toAbsolutePath();
  private static final Path CONVERGENCE = Path.of("benchmarks/convergence").toAbsolutePath();
  private static final Path VALIDATE = Path.of("benchmarks/validate").toAbsolutePath();

  @TempDir Path scratch;

  /** The launcher says when it builds, which must not count as a line of a refusal. */
  @BeforeAll
  static void build(@TempDir Path folder) throws IOException, InterruptedException {
    CommandProcess.run(folder, CommandProcess.LAUNCHER, "--version").assertExit(0);
  }

  @Test
  void theirArithmeticPassesItsOwnTests() throws IOException, InterruptedException {
    Path tests = Path.of("src/test/python/test_studies.py").toAbsolutePath();
    python(tests).assertExit(0);
  }

  @Test
  void paperResumesItsRunsAndComparesThem() throws IOException, InterruptedException {
    Path out = scratch.resolve("the paper");
    List<String> settings = SmallRun.set("stop.density_contrast=1.6");
    List<String> grid = SmallRun.GRID.subList(2, SmallRun.GRID.size());
    python(PAPER, "--set=model.w0=5").assertRefused("model.w0");
    Files.createFile(Files.createDirectories(out.resolve("surveys/paper")).resolve("stop"));
    python(PAPER, grid, settings, "--out", out).assertExit(75).assertSays("same command continues");
    python(PAPER, grid, settings, "--out", out).assertExit(0).assertSays("a survey of 12 models");

    History history = new RunFolder(out.resolve("runs/omega0-0.30")).readHistory();
    String[] table = row(out.resolve("table-1.csv"), "0.3,");
    assertEquals(
        100 * history.series("rotational_energy_fraction")[0], Double.parseDouble(table[1]));
    assertEquals("7.0", table[2]);

    String[] track = row(out.resolve("tracks.csv"), "0.3,1.5,");
    double[] density = history.series("central_density");
    int after = (int) Arrays.stream(density).filter(value -> value < 1.5 * density[0]).count();
    double[] times = history.series("time_trh");
    double time = Double.parseDouble(track[2]);
    assertTrue(times[after - 1] < time && time <= times[after], track[2]);
    assertEquals("1.518", track[3]);
    assertEquals(13, Files.readAllLines(out.resolve("table-2.csv")).size());
    assertTrue(Files.size(out.resolve("figure-9.png")) > 0);
  }

  @Test
  void convergenceGivesAnErrorBarThatHoldsAFinerRun() throws IOException, InterruptedException {
    Path model = scratch.resolve("my model.toml");
    Files.writeString(model, "preset = 'paper'\ncollisions.isotropic = true\nstop.time_trh = 3\n");
    Path out = scratch.resolve("a study");
    python(CONVERGENCE, "--set=grid.q=1").assertRefused("grid.q");
    python(CONVERGENCE, model, SmallRun.GRID, "--out", out).assertExit(0);
    python(CONVERGENCE, model, "--out", out).assertRefused("was run with grid.");

    Path fine = scratch.resolve("fine");
    Invocation.of("run", model, "--set=time.step=0.02", "--ranks=1", "--out", fine).assertExit(0);
    double converged = Summary.of(new RunFolder(fine)).number("final_mass").orElseThrow();
    String[] bar = row(out.resolve("error-bars.csv"), "final_mass,");
    double error = Double.parseDouble(bar[2]);
    assertEquals(converged, Double.parseDouble(bar[1]), error);
    assertTrue(error < 0.02 * converged, "the error bar is " + error);
  }

  @Test
  void validateFailsWhenAFigureLeavesItsBound() throws IOException, InterruptedException {
    List<String> part = List.of("--only=time_order", "--ranks=1");
    python(VALIDATE, part, "--out=third").assertExit(0).assertSays("within bounds");
    python(VALIDATE, part, "--out=third").assertExit(0).assertSays("not run again");

    String lower = "--set=time.order=2";
    python(VALIDATE, part, lower, "--out=third").assertRefused("time.order = 3, not 2");
    python(VALIDATE, part, lower, "--write").assertRefused("no --set");
    python(VALIDATE, part, lower, "--out=second")
        .assertExit(3)
        .assertSays("'Order in the time step' is ")
        .assertSays("its bound is 2.5 to 3.5");
  }

  @Test
  void missingPythonPackagesAreNamed() throws IOException, InterruptedException {
    for (Path script : List.of(PAPER, CONVERGENCE, VALIDATE)) {
      python("-S", script).assertExit(2).assertSays("pip install astropy h5py numpy");
    }
  }

  /** Debian's, which has astropy. */
  private Invocation python(Object... arguments) throws IOException, InterruptedException {
    return CommandProcess.run(scratch, "/usr/bin/python3", Invocation.words(arguments));
  }

  private static String[] row(Path file, String start) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow()
        .split(",", -1);
  }
}
