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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts that reproduce the paper and measure convergence, on small grids. */
class StudiesIT {
  private static final Path PAPER = Path.of("benchmarks/paper").toAbsolutePath();
  private static final Path CONVERGENCE = Path.of("benchmarks/convergence").toAbsolutePath();

  @TempDir Path scratch;

  @Test
  void theirArithmeticPassesItsOwnTests() throws IOException, InterruptedException {
    Path tests = Path.of("src/test/python/test_studies.py").toAbsolutePath();
    CommandProcess.run(scratch, "python3", tests).assertExit(0);
  }

  @Test
  void paperKeepsAndResumesRunsAndComparesThem() throws IOException, InterruptedException {
    Path out = scratch.resolve("the paper");
    List<String> settings = SmallRun.set("stop.density_contrast=1.6");
    begin(out.resolve("runs/omega0-0.30"), settings, "model.omega0=0.3").assertExit(0);
    List<String> stopped = Invocation.words(settings, "--wall-time=00:00:00");
    begin(out.resolve("runs/omega0-1.00"), stopped, "model.omega0=1").assertExit(75);

    CommandProcess.run(scratch, PAPER, "--set=model.w0=5").assertRefused("model.w0");
    CommandProcess.run(
            scratch, PAPER, SmallRun.GRID.subList(2, SmallRun.GRID.size()), settings, "--out", out)
        .assertExit(0)
        .assertSays("a survey of 12 models");
    assertEquals(
        1,
        Files.readString(out.resolve("runs/omega0-0.30/run.log")).split(" on 1 rank").length - 1);
    assertTrue(Files.readString(out.resolve("runs/omega0-1.00/run.log")).contains("resuming at"));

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
    CommandProcess.run(scratch, CONVERGENCE, "--set=grid.q=1").assertRefused("grid.q");
    CommandProcess.run(scratch, CONVERGENCE, model, SmallRun.GRID, "--out", out).assertExit(0);
    CommandProcess.run(scratch, CONVERGENCE, model, "--out", out)
        .assertRefused("was run with grid.");

    Path fine = scratch.resolve("fine");
    Invocation.of("run", model, "--set=time.step=0.02", "--ranks=1", "--out", fine).assertExit(0);
    double converged = Summary.of(new RunFolder(fine)).number("final_mass").orElseThrow();
    String[] bar = row(out.resolve("error-bars.csv"), "final_mass,");
    double error = Double.parseDouble(bar[2]);
    assertEquals(converged, Double.parseDouble(bar[1]), error);
    assertTrue(error < 0.02 * converged, "the error bar is " + error);
  }

  /** A run of its own, which the study is to take over. */
  private static Invocation begin(Path folder, List<String> options, String model) {
    return Invocation.of(
        "run", SmallRun.GRID, options, "--set", model, "--ranks=1", "--out", folder);
  }

  private static String[] row(Path file, String start) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow()
        .split(",", -1);
  }
}
