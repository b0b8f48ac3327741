package gravogyro.measured.formats;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import gravogyro.config.InputException;
import gravogyro.measured.units.Naming;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the table in plain text that was typed, or saved by any program. */
public final class TextTable {
  private static final int FEWEST_COLUMNS = 3;
  private static final Pattern WORD = Pattern.compile("\\S++");

  private TextTable() {}

  /** Between spaces, only the selections can tell where a name ends; the other rows are dropped. */
  public static RawTable parse(
      String text, String source, List<Selection> selections, Naming naming) {
    List<TextLine> lines = TextLine.allOf(text, source);
    List<TextLine> content = lines.stream().filter(line -> !line.comment()).toList();
    Separator separator = separator(content);
    int width = commonestWidth(fullRows(content, separator));
    List<TextLine> data = content.subList(firstRow(content, separator, width), content.size());
    if (width == 0 || data.isEmpty()) {
      throw new InputException(
          source
              + (content.isEmpty() ? "" : " line " + content.get(content.size() - 1).number())
              + ": no row has three numbers or more, separated by spaces, tabs, commas or semicolons");
    }
    List<Cells> rows = data.stream().map(line -> line.split(separator)).toList();
    if (separator == Separator.TAB && alignedByTabs(rows)) {
      rows = rows.stream().map(Cells::withoutEmptyCells).toList();
    } else if (separator == Separator.SPACES && !selections.isEmpty()) {
      rows = named(rows, selections, source, naming);
    }
    List<TextLine> above = lines.subList(0, lines.indexOf(data.get(0)));
    Optional<TextHeader> header = TextHeader.find(above, separator, rows);
    RawTable table =
        new RawTable(
            source,
            " " + header.map(TextHeader::names).orElse(rows.get(0)).place(),
            above.stream().map(TextLine::text).collect(joining("\n")),
            header.map(TextHeader::headings).orElse(List.of()),
            rows,
            naming);
    requireEvenRows(table);
    return table;
  }

  private static Separator separator(List<TextLine> content) {
    return Collections.max(
        List.of(Separator.values()), Comparator.comparingLong(each -> evidence(content, each)));
  }

  /** A row with a missing value counts too, or the 104 of "NGC 104" could tip it to spaces. */
  private static long evidence(List<TextLine> content, Separator separator) {
    int width = separator == Separator.SPACES ? 0 : commonestWidth(fullRows(content, separator));
    return content.stream()
        .map(line -> line.split(separator))
        .filter(row -> row.numbers() >= (row.width() == width ? 1 : FEWEST_COLUMNS))
        .count();
  }

  /** A named row with few numbers left must not be passed over as a title. */
  private static int firstRow(List<TextLine> content, Separator separator, int width) {
    int first = 0;
    while (first < content.size() && !content.get(first).split(separator).resemblesData(width)) {
      first++;
    }
    while (first > 0
        && first < content.size()
        && isRowWithGaps(content.get(first - 1), content.get(first), separator)) {
      first--;
    }
    return first;
  }

  /** Whether a line has numbers, and only where the named row below it has them. */
  private static boolean isRowWithGaps(TextLine line, TextLine below, Separator separator) {
    List<Integer> places = placesOfNumbers(line, separator);
    return !places.isEmpty()
        && Set.copyOf(placesOfNumbers(below, separator)).containsAll(places)
        && below.split(separator).cells().stream().anyMatch(Cells::isText)
        && (separator == Separator.SPACES
            ? !below.text().startsWith(line.text().stripTrailing()) || line.text().contains(".")
            : line.split(separator).width() == below.split(separator).width());
  }

  /** Their columns, or between spaces the characters at which they end. */
  private static List<Integer> placesOfNumbers(TextLine line, Separator separator) {
    if (separator == Separator.SPACES) {
      return WORD.matcher(line.text())
          .results()
          .filter(word -> Cells.isNumber(word.group()))
          .map(MatchResult::end)
          .toList();
    }
    Cells row = line.split(separator);
    return IntStream.range(0, row.width()).filter(i -> Cells.isNumber(row.get(i))).boxed().toList();
  }

  private static List<Cells> named(
      List<Cells> all, List<Selection> selections, String source, Naming naming) {
    List<Cells> rows = all;
    for (Selection selection : selections) {
      rows = rows.stream().flatMap(row -> selection.rejoined(row).stream()).toList();
      if (rows.isEmpty()) {
        throw new InputException(source + ": no row has the name " + Cells.shown(selection.name()));
      }
    }
    Cells narrowest = Collections.min(all, Comparator.comparingInt(Cells::width));
    if (commonestWidth(rows) > narrowest.width()) {
      throw new InputException(
          "%s %s: has fewer cells than the selected rows; give %s the whole name, or put # before it"
              .formatted(source, narrowest.place(), naming.of("select")));
    }
    return rows;
  }

  private static void requireEvenRows(RawTable table) {
    int width = commonestWidth(table.rows());
    Cells first = table.rows().get(0);
    String advice =
        first.cells().stream().anyMatch(Cells::isText)
            ? "if names have spaces, choose one with " + table.option("select") + " NAME, and "
            : "";
    for (Cells row : table.rows()) {
      if (row.width() != width) {
        throw table.mistake(
            row,
            "has %s cells where the other rows have %s; %sif it is not a row, put # before it"
                .formatted(row.width(), width, advice));
      }
    }
    if (table.headings().isEmpty()
        && IntStream.range(0, width).allMatch(i -> first.get(i).equals("" + i))) {
      throw table.mistake(
          first, "may be column numbers or data; put # before it, or a header above it");
    }
  }

  private static List<Cells> fullRows(List<TextLine> lines, Separator separator) {
    return lines.stream()
        .map(line -> line.split(separator))
        .filter(row -> row.numbers() >= FEWEST_COLUMNS)
        .toList();
  }

  private static int commonestWidth(List<Cells> rows) {
    return rows.stream()
        .collect(groupingBy(Cells::width, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** Whether runs of tabs line the columns up, rather than stand for empty cells. */
  private static boolean alignedByTabs(List<Cells> rows) {
    return rows.stream().map(Cells::width).distinct().count() > 1
        && rows.stream().map(row -> row.withoutEmptyCells().width()).distinct().count() == 1;
  }
}
