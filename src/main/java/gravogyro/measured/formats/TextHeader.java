package gravogyro.measured.formats;

import gravogyro.measured.units.UnitSpelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The line of plain text that names the columns, and the line of units that may follow it. */
record TextHeader(Cells names, Optional<Cells> units) {
  /** The line below the names in an RDB file, which says N for numbers and S for strings. */
  private static final String RDB_TYPES = "\\d*+[NS](?:\t\\d*+[NS])++";

  /** The last of the lines above the rows that has a cell for each column, if any has. */
  static Optional<TextHeader> find(List<TextLine> above, Separator separator, List<Cells> rows) {
    int width = rows.stream().mapToInt(Cells::filledWidth).max().orElse(0);
    List<Cells> fitting =
        above.stream()
            .filter(line -> !line.text().matches(RDB_TYPES))
            .flatMap(line -> fitted(line, separator, width).stream())
            .toList();
    int last = fitting.size() - 1;
    if (last < 0) {
      return Optional.empty();
    }
    // Prose may happen to have the right number of words, so only a line of units joins the names.
    return Optional.of(
        last >= 1 && holdsUnits(fitting.get(last))
            ? new TextHeader(fitting.get(last - 1), Optional.of(fitting.get(last)))
            : new TextHeader(fitting.get(last), Optional.empty()));
  }

  List<Heading> headings() {
    return IntStream.range(0, names.width()).mapToObj(this::heading).toList();
  }

  /** Among units without brackets, as VizieR writes them, square ones mark a logarithm. */
  private Heading heading(int column) {
    String unit = units.map(line -> line.get(column)).orElse("");
    boolean declared =
        units.stream()
            .flatMap(line -> line.cells().stream())
            .anyMatch(cell -> UnitSpelling.isUnit(cell) && !Separator.bracketed(cell));
    return declared && !unit.startsWith("(")
        ? new Heading(names.get(column), unit, "")
        : new Heading(names.get(column) + " " + unit, "", "");
  }

  /** A header in a comment is often typed with spaces, whatever separates the numbers. */
  private static Optional<Cells> fitted(TextLine line, Separator separator, int width) {
    Cells cells = line.split(separator);
    if (cells.width() >= width && cells.filledWidth() < width && holdsUnits(cells)) {
      return Optional.of(cells); // The last columns have no unit.
    }
    return Stream.of(cells, cells.withoutEmptyCells(), line.split(Separator.SPACES))
        .filter(each -> each.filledWidth() == width && each.numbers() == 0)
        .findFirst();
  }

  private static boolean holdsUnits(Cells line) {
    return line.cells().stream().anyMatch(UnitSpelling::isUnit);
  }
}
