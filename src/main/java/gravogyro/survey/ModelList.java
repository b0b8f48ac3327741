package gravogyro.survey;

import gravogyro.config.InputException;
import gravogyro.config.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a CSV file with keys in its header, and a model in each other row. */
final class ModelList {
  private ModelList() {}

  static Design parse(String text, String source) {
    String table =
        text.replaceFirst("(?i)\\A\\s*\"?sep=.\"?\n", "\n")
            .replaceAll("(?m)^#(?=" + Text.FAILED_CELL + ")", " #");
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator(table))
            .setCommentMarker('#')
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<List<String>> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(table, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(String::strip).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(fitted(cells, rows, source + " line " + parser.getCurrentLineNumber()));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("cannot read " + source + " as CSV", e);
    }
    if (rows.size() < 2) {
      throw new InputException(source + " needs a header of keys, and a row for each model");
    }
    Design design = new Design(rows.get(0), rows.subList(1, rows.size()));
    for (int column = 0; column < design.keys().size(); column++) {
      requireUsed(design, column, source);
    }
    return design;
  }

  private static void requireUsed(Design design, int column, String source) {
    if (design.points().stream().allMatch(row -> row.get(column).isEmpty())) {
      throw new InputException("column %s of %s has no values".formatted(column + 1, source));
    }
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
  private static List<String> fitted(List<String> cells, List<List<String>> above, String place) {
    int filled = cells.size();
    while (cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    int width = above.isEmpty() ? filled : above.get(0).size();
    if (filled > width || cells.size() < width) {
      throw new InputException(
          "%s has %s cells, but the header, which must come first, has %s; write numbers with a decimal point, and lists within double quotes"
              .formatted(place, cells.size(), width));
    }
    return cells.subList(0, width);
  }
}
