package gravogyro.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A process that a test has started, with both its output streams in one text. */
final class Child implements AutoCloseable {
  /** Generous, for a loaded machine; tests of a promised time limit pass their own. */
  private static final int PATIENCE_SECONDS = 240;

  private final Process process;
  private final Path log;

  /** The words of the command are strings, paths or collections of them. */
  Child(Map<String, String> environment, Object... words) throws IOException {
    log = Files.createTempFile("child", ".log");
    ProcessBuilder builder = new ProcessBuilder(flatten(List.of(words)));
    builder.environment().putAll(environment);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Runs a command that must succeed, and returns its output. */
  static String run(Object... words) throws Exception {
    try (Child child = new Child(Map.of(), words)) {
      return child.expectExit(0);
    }
  }

  static boolean succeeds(Object... words) throws InterruptedException {
    try (Child child = new Child(Map.of(), words)) {
      return child.process.waitFor() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      assertTrue(System.nanoTime() < deadline, "gave up waiting for " + what);
      Thread.sleep(100);
    }
  }

  long pid() {
    return process.pid();
  }

  /** The JVMs that a launcher has started. */
  List<ProcessHandle> ranks() {
    return process
        .descendants()
        .filter(child -> child.info().command().orElse("").endsWith("/java"))
        .toList();
  }

  String output() throws IOException {
    return Files.readString(log);
  }

  void awaitOutput(String text) throws Exception {
    await(text, () -> output().contains(text) || !process.isAlive());
    assertTrue(output().contains(text), output());
  }

  /** A launcher that is killed, or loses a rank, chooses its own exit code. */
  int awaitExit(int withinSeconds) throws Exception {
    if (!process.waitFor(withinSeconds, TimeUnit.SECONDS)) {
      fail("still running after " + withinSeconds + " s: " + output());
    }
    return process.exitValue();
  }

  String expectExit(int code) throws Exception {
    return expectExit(code, PATIENCE_SECONDS);
  }

  String expectExit(int code, int withinSeconds) throws Exception {
    assertEquals(code, awaitExit(withinSeconds), output());
    return output();
  }

  void signal(String name) throws Exception {
    run("bash", "-c", "kill -" + name + " " + pid());
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    Files.deleteIfExists(log);
  }

  private static List<String> flatten(Collection<?> words) {
    List<String> flat = new ArrayList<>();
    for (Object word : words) {
      flat.addAll(word instanceof Collection<?> more ? flatten(more) : List.of(word.toString()));
    }
    return flat;
  }
}
