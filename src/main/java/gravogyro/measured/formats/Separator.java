package gravogyro.measured.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * What stands between the cells of a line. Of two that fit a file equally, the earlier is meant.
 */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private static final Pattern WORD =
      Pattern.compile(
          "\"([^\"]*+)\"|\\([^()]*+\\)|\\[[^\\[\\]]*+]|"
              + "[^\\s(\\[]++(\\([^()]*+\\)|\\[[^\\[\\]]*+])(?!\\S)|\\S++");
  private static final List<String> PLUS_MINUS = List.of("±", "+/-", "+-");

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  List<String> split(String line) {
    if (this == SPACES) {
      return words(line);
    } else if (line.indexOf('"') >= 0) {
      CSVFormat format =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(character)
              .setIgnoreSurroundingSpaces(this != TAB)
              .get();
      try (CSVParser parser = CSVParser.parse(line, format)) {
        return parser.iterator().next().stream().map(String::strip).toList();
      } catch (IOException | UncheckedIOException unpaired) {
        // Astronomers also write " for arcseconds, so the marks are ordinary characters here.
      }
    }
    return List.of(line.split(Pattern.quote(String.valueOf(character)), -1)).stream()
        .map(String::strip)
        .toList();
  }

  /** A unit in brackets stays with the name before it, and the ± of "9.1 ± 0.3" is no cell. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher match = WORD.matcher(line); match.find(); ) {
      String word = match.group(1) == null ? match.group() : match.group(1).strip();
      int last = words.size() - 1;
      if (last >= 0
          && bracketed(word)
          && !bracketed(words.get(last))
          && !Cells.isNumber(words.get(last))) {
        words.set(last, words.get(last) + " " + word);
      } else if (!PLUS_MINUS.contains(word)) {
        words.add(word);
      }
    }
    return words;
  }

  static boolean bracketed(String word) {
    return word.startsWith("(") || word.startsWith("[");
  }
}
