package gravogyro.measured.formats;

import static java.util.stream.Collectors.joining;

import gravogyro.config.InputException;
import gravogyro.measured.units.Naming;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The rows of a catalogue that bear a name. Case, spaces and underscores do not matter.
 *
 * @param column where the name stands; empty for anywhere
 */
public record Selection(String column, String name) {
  private static final int MOST_SHOWN = 8;

  /** Reads NAME or COLUMN=NAME. */
  public static Selection parse(String text, Naming naming) {
    int equals = text.indexOf('=');
    String name = text.substring(equals + 1).strip();
    if (plain(name).isEmpty()) {
      throw new InputException(
          naming.of("select") + " takes NAME or COLUMN=NAME, not " + Cells.shown(text));
    }
    return new Selection(text.substring(0, Math.max(0, equals)).strip(), name);
  }

  public RawTable apply(RawTable table) {
    List<Integer> searched = column.isEmpty() ? table.columns() : table.columnsCalled(column);
    if (searched.isEmpty() && !column.isEmpty()) {
      throw table.mistake(table.option("select") + ": no column is " + Cells.shown(column));
    }
    List<Cells> rows =
        table.rows().stream()
            .filter(row -> searched.stream().anyMatch(place -> is(row.get(place))))
            .toList();
    if (rows.isEmpty()) {
      String known =
          searched.stream()
              .filter(place -> !column.isEmpty() || table.holdsText(place))
              .findFirst()
              .map(place -> ", only " + namesIn(table, place))
              .orElse("");
      throw table.mistake("no row has the name " + Cells.shown(name) + known);
    }
    return table.withRows(rows);
  }

  /** A row that was split at its spaces, with this name in one cell again; nothing without it. */
  Optional<Cells> rejoined(Cells row) {
    int words = name.split("[\\s_]+", -1).length;
    for (int first = 0; first < row.width(); first++) {
      if (is(row.get(first))) {
        return Optional.of(row);
      } else if (first + words <= row.width()
          && is(String.join("", row.cells().subList(first, first + words)))) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.subList(first + 1, first + words).clear();
        cells.set(first, name);
        return Optional.of(new Cells(row.place(), cells));
      }
    }
    return Optional.empty();
  }

  /** The first few names in a column, for a message. */
  public static String namesIn(RawTable table, int column) {
    List<String> names = table.rows().stream().map(row -> row.get(column)).distinct().toList();
    return names.stream().limit(MOST_SHOWN).map(Cells::shown).collect(joining(", "))
        + (names.size() > MOST_SHOWN ? ", …" : "");
  }

  private boolean is(String cell) {
    return plain(cell).equals(plain(name));
  }

  private static String plain(String text) {
    return text.replace(" ", "").replace("_", "").toLowerCase(Locale.ROOT);
  }
}
