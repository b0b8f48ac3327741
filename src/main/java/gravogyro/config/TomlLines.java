package gravogyro.config;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's lines as the TOML parser gets them. Inside a list, its time grows with the cube of the
 * number of blank or comment lines in a row, so it sees only the start of a long stretch of them.
 */
final class TomlLines {
  /** Even a multi-line string with so many would be too long for any key. */
  private static final int LONGEST_GAP = 202;

  /** Twice what the longest lists need. The parser takes hundreds of bytes for each character. */
  private static final int MOST_CHARACTERS = 100_000;

  private static final int MOST_LINES = 20_000;

  /** Its time also grows with the number of keys times that of mistakes. */
  private static final int MOST_KEYS = 1000;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\t]]");

  private final String source;
  private final List<String> lines;
  private final List<Integer> kept = new ArrayList<>();

  TomlLines(String text, String source) {
    this.source = source;
    lines = text.lines().limit(MOST_LINES + 1).toList();
    int characters = lines.stream().filter(line -> !isComment(line)).mapToInt(String::length).sum();
    if (characters > MOST_CHARACTERS || lines.size() > MOST_LINES) {
      throw new InputException(
          "%s is too long for a parameter file, which has at most %s lines, and %s characters outside comment lines"
              .formatted(source, MOST_LINES, MOST_CHARACTERS));
    }
    if (lines.stream().filter(line -> !isComment(line) && line.contains("=")).count() > MOST_KEYS) {
      throw new InputException(
          source + " is too long for a parameter file, which has at most " + MOST_KEYS + " keys");
    }
    int gap = 0;
    for (int i = 0; i < lines.size(); i++) {
      gap = lines.get(i).isBlank() || isComment(lines.get(i)) ? gap + 1 : 0;
      if (gap <= LONGEST_GAP) {
        requireNoControlCharacter(i);
        kept.add(i);
      }
    }
  }

  /** TOML forbids them, and the parser can crash on one in a comment. */
  private void requireNoControlCharacter(int index) {
    Matcher found = CONTROL.matcher(lines.get(index));
    if (found.find()) {
      throw new InputException(
          "%s line %s: delete the invisible character %s in column %s"
              .formatted(source, index + 1, Text.oneLine(found.group()), found.end()));
    }
  }

  int count() {
    return kept.size();
  }

  /** So many lines from the start. */
  String text(int count) {
    return kept.stream().limit(count).map(lines::get).collect(joining("\n"));
  }

  /** The file's number for the line that the parser calls {@code seen}; both count from 1. */
  int number(int seen) {
    return seen <= kept.size() ? kept.get(seen - 1) + 1 : lines.size() + 1;
  }

  String place(int seen) {
    return source + " line " + number(seen);
  }

  String line(int seen) {
    return seen <= kept.size() ? lines.get(kept.get(seen - 1)) : "";
  }

  private static boolean isComment(String line) {
    return line.strip().startsWith("#");
  }
}
