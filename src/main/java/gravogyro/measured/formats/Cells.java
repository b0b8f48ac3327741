package gravogyro.measured.formats;

import gravogyro.config.Text;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One row of a table.
 *
 * @param place where the user finds it, such as "line 3"
 */
public record Cells(String place, List<String> cells) {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[+\\-−±]?(\\d++([.,]\\d*+)?|[.,]\\d++)([ed][+\\-−]?\\d++)?");
  private static final String NOT_MISSING = "(?i)(?!nan$|na$|null$|none$|inf$)";
  private static final Pattern WORD = Pattern.compile(NOT_MISSING + "\\p{L}{2}.*");
  private static final Pattern TEXT = Pattern.compile(NOT_MISSING + "[\\d ]*+\\p{L}");
  private static final int LONGEST_QUOTE = 40;

  /** With a decimal point or a decimal comma. */
  public static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** A name or a remark, rather than a number or the mark of a missing one. */
  public static boolean isText(String cell) {
    return !isNumber(cell) && TEXT.matcher(cell).lookingAt();
  }

  /** A cell as it may stand in a message. */
  public static String shown(String cell) {
    return Text.quoted(
        cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "…" : cell);
  }

  int width() {
    return cells.size();
  }

  /** Empty beyond the end of the line. */
  public String get(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  long numbers() {
    return cells.stream().filter(Cells::isNumber).count();
  }

  /** The width without the empty cells that a spreadsheet may add at the end. */
  int filledWidth() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  Cells withoutEmptyCells() {
    return new Cells(place, cells.stream().filter(cell -> !cell.isEmpty()).toList());
  }

  /** True of a damaged row too, which must be refused rather than passed over as a title. */
  boolean resemblesData(int tableWidth) {
    boolean wordless = cells.stream().noneMatch(cell -> WORD.matcher(cell).matches());
    return (wordless && numbers() > 0 && (isNumber(get(0)) || width() == tableWidth))
        || (numbers() >= 2 && (width() == tableWidth || 2 * numbers() > filledWidth()));
  }
}
