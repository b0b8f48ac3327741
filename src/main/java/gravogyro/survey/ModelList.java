package gravogyro.survey;

import gravogyro.config.InputException;
import gravogyro.config.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a CSV file with keys in its header, and a model in each other row. */
final class ModelList {
  private static final String TITLE = "title";

  /** Several times the number of keys. */
  private static final int MOST_COLUMNS = 500;

  /** The title of a spreadsheet's last row, whose numbers may happen to make a valid model. */
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand|sub)[ -]?)?(total|sum)s?\\W*+");

  private ModelList() {}

  /**
   * @param begun whether a survey has already run these rows, so that doubtful ones must stay as
   *     they were read then
   */
  static Design parse(String text, String source, boolean begun) {
    String table =
        text.replaceFirst("(?i)\\A\\s*\"?sep=.\"?\n", "\n")
            .replaceAll("(?m)^#(?=" + Text.FAILED_CELL + ")", " #");
    String separator = separator(table);
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setCommentMarker('#')
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<List<String>> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(table, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(String::strip).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          String place = source + " line " + parser.getCurrentLineNumber();
          rows.add(
              rows.isEmpty() ? header(cells, place) : fitted(cells, rows.get(0).size(), place));
          if (!begun) {
            requireNoTotal(rows.get(0), cells, place);
          }
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("cannot read " + source + " as CSV", e);
    }
    if (!begun && !rows.isEmpty() && rows.get(0).get(0).equalsIgnoreCase(TITLE)) {
      requireNoTitleAsComment(table, separator, rows.get(0).size(), source);
    }
    if (rows.size() < 2) {
      throw new InputException(source + " needs a header of keys, and a row for each model");
    }
    Design design = new Design(rows.get(0), rows.subList(1, rows.size()));
    for (int column : IntStream.range(0, design.keys().size()).toArray()) {
      if (design.points().stream().allMatch(row -> row.get(column).isEmpty())) {
        throw new InputException("column %s of %s has no values".formatted(column + 1, source));
      }
    }
    return design;
  }

  private static void requireNoTotal(List<String> keys, List<String> cells, String place) {
    for (int column = 0; column < keys.size(); column++) {
      if (keys.get(column).equalsIgnoreCase(TITLE) && TOTAL.matcher(cells.get(column)).matches()) {
        throw new InputException(
            place
                + " reads as a total of the rows above; delete it, or if it is a model, give it another title");
      }
    }
  }

  /** Spreadsheets and pandas do not quote a title such as #1. */
  private static void requireNoTitleAsComment(
      String table, String separator, int width, String source) {
    List<String> lines = table.lines().toList();
    boolean belowHeader = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (belowHeader
          && line.matches("(?s)#[^\\s#].*")
          && line.split(separator, -1).length >= width) {
        throw new InputException(
            "%s line %s may be a comment, or a model whose title starts with #; put a space after the # of a comment, or the title within double quotes"
                .formatted(source, i + 1));
      }
      belowHeader |= !line.isBlank() && !line.startsWith("#");
    }
  }

  private static List<String> header(List<String> cells, String place) {
    List<String> keys = cells.subList(0, filledWidth(cells));
    if (keys.size() > MOST_COLUMNS) {
      throw new InputException(
          "%s has %s columns, but a list takes at most %s: one for each key, and a row for each model"
              .formatted(place, keys.size(), MOST_COLUMNS));
    }
    for (int column = 0; column < keys.size(); column++) {
      String key = keys.get(column);
      if (key.matches("|Unnamed: \\d+|index")) {
        throw new InputException(
            "%s: column %s has no key in the header; give it one, or if it numbers the rows, delete it (in pandas, save with index=False)"
                .formatted(place, column + 1));
      } else if (key.matches("[\\d.+-]++")) {
        throw new InputException(
            "%s: column %s has a number for its key; the header of keys must come first, with no # before it"
                .formatted(place, column + 1));
      }
    }
    return keys;
  }

  /** No key holds any of them, so the header tells. */
  private static String separator(String table) {
    String header =
        table
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    return Stream.of(",", ";", "\t").filter(header::contains).findFirst().orElse(",");
  }

  /** Without the empty columns that spreadsheets add at the right. */
  private static List<String> fitted(List<String> cells, int width, String place) {
    if (filledWidth(cells) > width || cells.size() < width) {
      throw new InputException(
          "%s has %s cells, but the header, which must come first, has %s; write numbers with a decimal point, and lists within double quotes"
              .formatted(place, cells.size(), width));
    }
    return cells.subList(0, width);
  }

  private static int filledWidth(List<String> cells) {
    int filled = cells.size();
    while (cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    return filled;
  }
}
