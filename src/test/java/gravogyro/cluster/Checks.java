package gravogyro.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

final class Checks {
  private Checks() {}

  static void assertSays(String expected, String output) {
    assertTrue(output.contains(expected), () -> "no \"" + expected + "\" in:\n" + output);
  }

  /** The program has made one complaint, whatever a launcher has added. */
  static void assertSaysOnce(String expected, String output) {
    assertSays(expected, output);
    assertEquals(1, output.lines().filter(line -> line.startsWith("gravogyro: ")).count(), output);
  }

  /** Skips a test where something is missing, and says so, which Maven would not. */
  static void needs(boolean present, String what) {
    if (!present) {
      System.err.println("Skipping a test that needs " + what);
      abort("needs " + what);
    }
  }
}
