package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process of a test, which is killed on closing. */
record CommandProcess(Process process, Path scratch, Path out, Path err) implements AutoCloseable {
  static final Path LAUNCHER = Path.of("scripts/gravogyro").toAbsolutePath();

  private static final Duration PATIENCE = Duration.ofMinutes(3);

  static CommandProcess start(Path scratch, Object... command) throws IOException {
    Path out = Files.createTempFile(scratch, "out", ".txt");
    Path err = Files.createTempFile(scratch, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(Invocation.words(command)).directory(scratch.toFile());
    return new CommandProcess(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(),
        scratch,
        out,
        err);
  }

  static Invocation run(Path scratch, Object... command) throws IOException, InterruptedException {
    try (CommandProcess child = start(scratch, command)) {
      return child.finish();
    }
  }

  static boolean succeeds(Path scratch, Object... command) throws InterruptedException {
    try {
      return run(scratch, command).code() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  /** Waits until the condition holds or the process ends, and tells whether it still runs. */
  boolean await(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (process.isAlive() && !condition.getAsBoolean()) {
      assertTrue(System.nanoTime() - start < PATIENCE.toNanos(), "timed out");
      LockSupport.parkNanos(500_000);
    }
    return process.isAlive();
  }

  void signal(String name) throws IOException, InterruptedException {
    run(scratch, "sh", "-c", "kill -" + name + " " + process.pid()).assertExit(0);
  }

  Invocation finish() throws IOException, InterruptedException {
    assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "timed out");
    return new Invocation(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
