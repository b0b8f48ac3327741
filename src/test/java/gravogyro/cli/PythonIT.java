package gravogyro.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Python package, installed by pip and used outside the clone. */
class PythonIT {
  private static final Path TOP = Path.of("").toAbsolutePath();

  @TempDir Path scratch;

  @Test
  void itInstallsAndPassesItsOwnTests() throws IOException, InterruptedException {
    CommandProcess.run(scratch, "cp", "-r", TOP.resolve("src/python"), "source").assertExit(0);
    CommandProcess.run(
            scratch,
            "/usr/bin/python3",
            "-m",
            "pip",
            "install",
            "--no-index",
            "--no-deps",
            "--no-build-isolation",
            "--target=installed",
            "./source")
        .assertExit(0);
    for (String tests : List.of("test_package.py", "test_releases.py")) {
      CommandProcess.run(
              scratch,
              "env",
              "PYTHONPATH=" + scratch.resolve("installed"),
              "GRAVOGYRO_HOME=" + TOP,
              "/usr/bin/python3",
              TOP.resolve("src/test/python/" + tests))
          .assertExit(0);
    }
  }
}
