package gravogyro.measured.formats;

import gravogyro.config.InputException;
import gravogyro.measured.units.Naming;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of a table, from a file of any format.
 *
 * @param source the file's name, for messages
 * @param headerPlace the place given for an error in the table as a whole, such as " line 2"
 * @param preamble all text above the first row
 */
public record RawTable(
    String source,
    String headerPlace,
    String preamble,
    List<Heading> headings,
    List<Cells> rows,
    Naming naming) {

  /** The columns, from 0, that hold anything. */
  public List<Integer> columns() {
    return IntStream.range(0, rows.stream().mapToInt(Cells::filledWidth).max().orElse(0))
        .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
        .boxed()
        .toList();
  }

  /** Whether a column holds names or remarks, and not one number. */
  public boolean holdsText(int column) {
    return rows.stream().noneMatch(row -> Cells.isNumber(row.get(column)))
        && rows.stream().anyMatch(row -> Cells.isText(row.get(column)));
  }

  public Heading heading(int column) {
    return column < headings.size() ? headings.get(column) : Heading.NONE;
  }

  /** The columns with this number, from 1, or else with this name. */
  public List<Integer> columnsCalled(String pick) {
    List<Integer> all = columns();
    return Stream.<Predicate<Integer>>of(
            column -> pick.equals(String.valueOf(column + 1)),
            column -> pick.equals(heading(column).name()) || pick.equals(heading(column).label()),
            column -> pick.equalsIgnoreCase(heading(column).name()))
        .map(match -> all.stream().filter(match).toList())
        .filter(found -> !pick.isEmpty() && !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** A column as it may stand in a message. */
  public String shown(int column) {
    String label = heading(column).label();
    return (column + 1) + (label.isEmpty() ? "" : " " + Cells.shown(label));
  }

  public RawTable withRows(List<Cells> others) {
    return new RawTable(source, headerPlace, preamble, headings, others, naming);
  }

  public RawTable withNaming(Naming other) {
    return new RawTable(source, headerPlace, preamble, headings, rows, other);
  }

  /** What messages about this table call an option. */
  public String option(String key) {
    return naming.of(key);
  }

  public String remark(String text) {
    return source + headerPlace + ": " + text;
  }

  public InputException mistake(String cause) {
    return new InputException(remark(cause));
  }

  public InputException mistake(Cells row, String cause) {
    return new InputException(source + " " + row.place() + ": " + cause);
  }
}
