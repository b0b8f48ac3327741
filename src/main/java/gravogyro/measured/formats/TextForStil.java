package gravogyro.measured.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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

  /** The time of the YAML parser grows with the square of the number of keys. */
  private static final int MOST_YAML_ENTRIES = 10_000;

  private static final int LONGEST_YAML = 500_000;
  private static final Pattern TOP_LEVEL_KEY = Pattern.compile("# \\w++:");
  private static final Pattern PYTHON_TAG =
      Pattern.compile("!(astropy\\.|numpy\\.|!python/)[\\w./]++");
  private static final int IPAC_NULL_LINE = 3;

  private TextForStil() {}

  /** Without the table's {@code meta} and astropy's YAML tags, on which STIL fails. */
  static InputStream ecsv(String text) throws IOException {
    List<String> lines = lines(text);
    List<String> kept = new ArrayList<>();
    boolean inMeta = false;
    for (String line : lines.stream().takeWhile(each -> each.startsWith("#")).toList()) {
      inMeta = TOP_LEVEL_KEY.matcher(line).lookingAt() ? line.startsWith("# meta:") : inMeta;
      if (!inMeta) {
        kept.add(PYTHON_TAG.matcher(line).replaceAll("").replaceAll("\\P{ASCII}", "?"));
      }
    }
    String header = String.join("\n", kept);
    if (header.length() > LONGEST_YAML
        || header.chars().filter(letter -> letter == ',' || letter == '\n').count()
            > MOST_YAML_ENTRIES) {
      throw new IOException(
          "its header has more than %s entries or %s characters; save only the columns that are needed"
              .formatted(MOST_YAML_ENTRIES, LONGEST_YAML));
    }
    kept.addAll(uncommented(lines));
    return stream(kept, UTF_8);
  }

  /** The lines of names, types, units and null values, as far as they are there. */
  static List<String> ipacHeader(String text) {
    return text.lines().filter(line -> line.startsWith("|")).limit(IPAC_NULL_LINE + 1).toList();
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
    if (padded.size() > IPAC_NULL_LINE && padded.get(IPAC_NULL_LINE).startsWith("|")) {
      padded.remove(IPAC_NULL_LINE); // STIL would take 999 for a null value of -999.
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
    // A column without an explanation must still have the space before it. The star hides a null
    // value from STIL, which would take 0.5 for a null value of 0.
    lines
        .subList(0, rules[RULES_OF_DESCRIPTION - 1] + 1)
        .forEach(line -> kept.add(line.replaceFirst(" (?=\\?=[+-]?[\\d.])", " *") + " "));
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
