package gravogyro.measured;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Brings files that were edited, or written a little differently, into the form that STIL expects.
 * It would otherwise refuse them, or worse: it drops a last line that has no end, and cuts a number
 * in two where a column ends.
 */
final class TextForStil {
  private static final int LONGEST_LINE = 20_000;
  private static final int LARGEST_PADDED = 64 << 20;
  private static final int RULES_OF_DESCRIPTION = 3;

  /** How far the last columns may reach beyond the longest row, if they are blank or ragged. */
  private static final int LONGEST_BLANK_END = 200;

  private TextForStil() {}

  static InputStream ecsv(String text) throws IOException {
    List<String> lines = lines(text);
    List<String> kept = new ArrayList<>();
    lines.stream()
        .takeWhile(line -> line.startsWith("#"))
        .forEach(line -> kept.add(line.replaceAll("\\P{ASCII}", "?")));
    kept.addAll(uncommented(lines));
    return stream(kept, UTF_8);
  }

  static InputStream ipac(String text) throws IOException {
    List<String> lines =
        uncommented(lines(text)).stream().dropWhile(line -> !line.startsWith("|")).toList();
    String bars = lines.get(0);
    List<String> padded = new ArrayList<>();
    for (String line : lines) {
      if (!line.startsWith("|") && !liesBetween(bars, line)) {
        throw new IOException(Cells.shown(line) + " does not lie between the header's bars");
      }
      padded.add(line + " ".repeat(Math.max(0, bars.length() - line.length())));
    }
    return stream(padded, ISO_8859_1);
  }

  /** The description of the bytes, and then the rows, which follow the last ruled line. */
  static InputStream mrt(String text) throws IOException {
    List<String> lines = lines(text).stream().dropWhile(line -> !startsDescription(line)).toList();
    if (lines.stream().filter(TextForStil::startsDescription).count() > 1) {
      throw new IOException("it describes several tables; keep one description, above its rows");
    }
    int[] rules =
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).matches("[-=]{10,}+")).toArray();
    if (rules.length < RULES_OF_DESCRIPTION) {
      throw new IOException("its description of the bytes lacks a ruled line");
    }
    List<String> kept = new ArrayList<>();
    // A column without an explanation must still have the space before it.
    lines.subList(0, rules[RULES_OF_DESCRIPTION - 1] + 1).forEach(line -> kept.add(line + " "));
    List<String> rows = uncommented(lines.subList(rules[rules.length - 1] + 1, lines.size()));
    int width = rows.stream().mapToInt(String::length).max().orElse(0) + LONGEST_BLANK_END;
    rows.stream()
        .filter(line -> !line.startsWith("(End)"))
        .forEach(line -> kept.add(line + " ".repeat(width - line.length())));
    return stream(kept, ISO_8859_1);
  }

  private static boolean startsDescription(String line) {
    return line.matches("(?is)Byte-by-byte Description.*");
  }

  private static boolean liesBetween(String bars, String row) {
    return row.length() <= bars.length()
        && IntStream.range(1, row.length() - 1)
            .noneMatch(
                i -> bars.charAt(i) == '|' && row.charAt(i) != ' ' && row.charAt(i + 1) != ' ');
  }

  private static List<String> lines(String text) throws IOException {
    List<String> lines =
        text.lines().map(String::stripTrailing).filter(line -> !line.isEmpty()).toList();
    int longest = lines.stream().mapToInt(String::length).max().orElse(0);
    if (longest > LONGEST_LINE
        || (long) lines.size() * (longest + LONGEST_BLANK_END) > LARGEST_PADDED) {
      throw new IOException("its lines are too long or too many");
    }
    return lines;
  }

  private static List<String> uncommented(List<String> lines) {
    return lines.stream().filter(line -> !line.startsWith("#")).toList();
  }

  private static InputStream stream(List<String> lines, Charset encoding) {
    return new ByteArrayInputStream((String.join("\n", lines) + "\n").getBytes(encoding));
  }
}
