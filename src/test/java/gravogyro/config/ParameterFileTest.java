package gravogyro.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterFileTest {
  @TempDir Path folder;

  private Parameters read(byte[] bytes) throws IOException {
    return Parameters.of(Optional.of(Files.write(folder.resolve("my run.toml"), bytes)), List.of());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
  void everyUsualEncodingAndLineEndGivesTheSame(String encoding, boolean marked)
      throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = String.join(end, "title = \"ω Cen\"", "[Model]", "W0 = 7", "");
      Parameters read = read(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding)));
      assertEquals("ω Cen", read.get(Keys.TITLE));
      assertEquals(7.0, read.get(Keys.W0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32BE", "X-UTF-32LE-BOM"})
  void otherWideEncodingsAreRefusedWithTheCause(String encoding) {
    byte[] bytes = "model.w0 = 7\n".getBytes(Charset.forName(encoding));
    String message = assertThrows(InputException.class, () -> read(bytes)).getMessage();
    assertTrue(message.contains("is not text in UTF-8"), message);
  }

  @Test
  void legacyCodePageIsHarmlessInACommentAndRefusedInAValue() throws IOException {
    assertEquals(3, read("# Hénon\nmodel.w0 = 3 # é\n".getBytes(ISO_8859_1)).get(Keys.W0));
    byte[] title = "title = \"Hénon\"".getBytes(ISO_8859_1);
    String message = assertThrows(InputException.class, () -> read(title)).getMessage();
    assertTrue(message.contains("line 1") && message.contains("UTF-8"), message);
  }

  @Test
  void emptyFileGivesTheDefaults() throws IOException {
    assertEquals(Parameters.DEFAULTS.toToml(), read(new byte[0]).toToml());
  }

  @Test
  void hugeAndBinaryFilesAreRefused() {
    assertThrows(InputException.class, () -> read(" ".repeat(2 << 20).getBytes(ISO_8859_1)));
    assertThrows(InputException.class, () -> read("\211HDF\r\n\032\n\0\0".getBytes(ISO_8859_1)));
    assertThrows(InputException.class, () -> Parameters.parse("a = " + "[".repeat(50_000), "deep"));
  }

  @Test
  @Timeout(10)
  void aGapInAListIsReadUpToItsLimit() {
    String start = "output.snapshot_times_trh = [1,\n";
    String list = start + "\n# 2,\n".repeat(100) + "3]\n";
    assertEquals(List.of(1.0, 3.0), Parameters.parse(list, "f").get(Keys.SNAPSHOT_TIMES));
    String longer = start + "\n# 2,\n".repeat(4000) + "3]\n";
    String message =
        assertThrows(InputException.class, () -> Parameters.parse(longer, "f")).getMessage();
    assertTrue(message.startsWith("f line 202: more than 200 lines in a row"), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[f#\033", "e={p=2O,#\001\001", "e={s=,#\177i", "model = {w0=8.,6\n[grid]"})
  void aBrokenTableThatCrashesTheParserIsRefused(String line) {
    String message =
        assertThrows(InputException.class, () -> Parameters.parse("\n" + line, "f")).getMessage();
    assertTrue(message.startsWith("f is not valid TOML; check the brackets"), message);
  }

  @Test
  void aSyntaxErrorDoesNotRepeatAHugeWord() {
    String text = "[grid]" + "err".repeat(4000);
    String message =
        assertThrows(InputException.class, () -> Parameters.parse(text, "f")).getMessage();
    assertTrue(message.length() < 400, message);
  }

  @Test
  @Timeout(10)
  void whatWouldExhaustTheParserIsRefusedAtOnce() {
    for (String text :
        List.of(
            "masses.values = [" + "1,".repeat(450_000) + "]",
            "masses.values = [" + "1,\n".repeat(300_000) + "]",
            "a = ]\n".repeat(15_000),
            "]\n".repeat(40_000),
            "\r".repeat(900_000))) {
      String message =
          assertThrows(InputException.class, () -> read(text.getBytes(ISO_8859_1))).getMessage();
      assertTrue(message.contains("too long"), message);
    }
    for (String number : List.of("1".repeat(90_000) + "x", "1" + ",1".repeat(45_000))) {
      assertThrows(InputException.class, () -> Parameters.parse("model.w0='" + number + "'", ""));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          omega0 = 0,6       | decimal point
          omega0 = 1d-1      | exponent with e
          omega0 = .6        | both sides
          omega0 =           | missing
          omega0 = nan       | not a finite number
          omega0 = [1]       | not a finite number
          type = king        | double quotes
          type = “king”      | straight quotes
          w0 = 7             | given twice
          W0 = 7             | repeats the key of run.toml line 2
          ω0 = 1             | Latin letters
          "ω0" = 1           | did you mean model.omega0?
          omega = 1          | did you mean model.omega0?
          """)
  void mistakesNameTheLineAndTheCause(String line, String cause) {
    String toml = "[model]\nw0 = 6\n" + line + "\n";
    String message =
        assertThrows(InputException.class, () -> Parameters.parse(toml, "run.toml")).getMessage();
    assertTrue(message.startsWith("run.toml line 3") && message.contains(cause), message);
  }
}
