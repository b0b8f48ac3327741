package gravogyro.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.lang3.StringUtils.removeStart;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Text as people save it, and as it is safely shown again. */
public final class Text {
  /**
   * Matches what follows the # of a spreadsheet's failed cell, such as #DIV/0!, #WERT! or #N/A.
   * That starts no comment: its row must not vanish.
   */
  public static final String FAILED_CELL = "(?:N/A|NV\\b|[A-Z/0]{3,}+[!?])";

  /** Stands for bytes of a legacy code page, which cannot be told from one another. */
  public static final char UNREADABLE = '\uFFFD';

  /** What a file that holds zero bytes is not. */
  public static final String ENCODINGS = "text in UTF-8, or in UTF-16 with a byte-order mark";

  private static final int LARGEST_FILE = 1 << 20;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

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
        throw new InputException(file + " is not " + ENCODINGS);
      }
      return text;
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  /** Decodes UTF-8, or the UTF-16 that a byte-order mark declares, into lines that end in \n. */
  public static String decode(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length));
    boolean wide = start.equals("fffe") || start.equals("feff");
    String text =
        wide ? new String(bytes, UTF_16) : removeStart(new String(bytes, UTF_8), '\uFEFF');
    return text.replaceAll("\r\n?", "\n");
  }

  /** A string literal that is valid in both TOML and JSON. */
  public static String quoted(String text) {
    return '"' + oneLine(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Escapes the characters that would break a line or command a terminal. */
  public static String oneLine(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(c -> "\\\\u" + HexFormat.of().toHexDigits(c.group().charAt(0)));
  }

  /** At most so many characters, and then "..." if there are more. */
  public static String shortened(String text, int longest) {
    return text.length() <= longest ? text : text.substring(0, longest) + "...";
  }
}
