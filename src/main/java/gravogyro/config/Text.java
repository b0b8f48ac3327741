package gravogyro.config;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Text as people save it, and as it is safely shown again. */
public final class Text {
  /**
   * Matches what follows the # of a spreadsheet's failed cell, such as #DIV/0!, #WERT! or #N/A.
   * That starts no comment: its row must not vanish.
   */
  public static final String FAILED_CELL =
      "(?:N/A|NV\\b|(?:NAME|NOM)\\?|(?:DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|WERT|BEZUG|ZAHL|VALEUR|NOMBRE)!)";

  /** Stands for bytes of a legacy code page, which cannot be told from one another. */
  public static final char UNREADABLE = '\uFFFD';

  private static final int LARGEST_FILE = 1 << 20;

  private Text() {}

  /** Reads a file or a pipe of at most 1 MiB; see {@link #decode}. */
  public static String read(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(LARGEST_FILE + 1);
      if (bytes.length > LARGEST_FILE) {
        throw new InputException(file + " is larger than 1 MiB, the limit for a text file");
      }
      String text = decode(bytes);
      if (text.indexOf('\0') >= 0) {
        throw new InputException(file + " is not a text file");
      }
      return text;
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  /** Decodes UTF-8, -16 or -32, with or without a byte-order mark, into lines that end in \n. */
  public static String decode(byte[] bytes) {
    return new String(bytes, encoding(bytes))
        .replace("\uFEFF", "")
        .replaceAll("(?<!\r)\r++\n", "\n")
        .replace('\r', '\n')
        .replaceFirst("\u001A\\s*\\z", "");
  }

  /** A string literal that is valid in both TOML and JSON. */
  public static String quoted(String text) {
    return '"' + oneLine(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Escapes the characters that would break a line or command a terminal. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      line.append(Character.isISOControl(c) ? String.format(Locale.ROOT, "\\u%04x", (int) c) : c);
    }
    return line.toString();
  }

  /** Without a mark, the zero bytes of the first character, which is ASCII, tell the encoding. */
  private static Charset encoding(byte[] bytes) {
    if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    } else if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    } else if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
      return UTF_16LE;
    } else if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
      return UTF_16BE;
    }
    return UTF_8;
  }
}
