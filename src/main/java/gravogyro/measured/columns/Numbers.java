package gravogyro.measured.columns;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.measured.formats.Cells;
import gravogyro.measured.formats.RawTable;
import java.util.List;

/** Reads the numbers in the chosen columns of a table, which must share one decimal mark. */
public final class Numbers {
  static final String LEAVE_OUT = "delete the row, or in a text file put # before it";
  private static final String THOUSANDS = "[+\\-−]?[1-9]\\d{0,2},\\d{3}";

  /** Keeps squares and ratios of the numbers finite. */
  private static final double LARGEST = 1e30;

  private final RawTable table;
  private final boolean decimalComma;

  public Numbers(RawTable table, List<Integer> columns) {
    this.table = table;
    List<String> numbers =
        table.rows().stream()
            .flatMap(row -> columns.stream().map(row::get))
            .filter(Cells::isNumber)
            .toList();
    decimalComma =
        numbers.stream().noneMatch(cell -> cell.contains("."))
            && numbers.stream().anyMatch(cell -> cell.contains(",") && !cell.matches(THOUSANDS));
  }

  public double read(Cells row, int column, String role) {
    String cell = row.get(column);
    if (cell.isEmpty()) {
      throw table.mistake(row, "the " + role + " is missing; " + LEAVE_OUT);
    } else if (!Cells.isNumber(cell)) {
      throw mistake(row, column, role, "is not a number; " + LEAVE_OUT);
    }
    double value;
    try {
      value = Decimals.parse((decimalComma ? cell.replace(',', '.') : cell).replace("±", ""));
    } catch (InputException e) {
      throw mistake(row, column, role, String.valueOf(e.getMessage()));
    }
    if (Math.abs(value) > LARGEST || (value != 0 && Math.abs(value) < 1 / LARGEST)) {
      throw mistake(row, column, role, "must be zero, or from 1e-30 to 1e30 in size");
    }
    return value;
  }

  public InputException mistake(Cells row, int column, String role, String cause) {
    return table.mistake(
        row,
        "the %s %s in column %s %s"
            .formatted(role, Cells.shown(row.get(column)), column + 1, cause));
  }
}
