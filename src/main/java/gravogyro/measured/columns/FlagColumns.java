package gravogyro.measured.columns;

import gravogyro.measured.formats.Cells;
import gravogyro.measured.formats.Heading;
import gravogyro.measured.formats.RawTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Columns which say that a number in another column is no measurement. */
public final class FlagColumns {
  private static final String MASK = ".mask";
  private static final Pattern TRUE = Pattern.compile("(?i)t|true|y|yes|1(\\.0*+)?");
  private static final Pattern INEQUALITY = Pattern.compile("[<>≤≥≲≳⩽⩾][<>=~]?");
  private static final Pattern NO_FLAG = Pattern.compile("(?i)[=\\-]*+|f|false|no?|nan");

  /** The CDS's l_NAME, or a word for a limit before or after NAME. */
  private static final Pattern LIMIT =
      Pattern.compile(
          "(?i)^l_|(^|[_ ])(is_?)?(ul|(up(per)?|lo(w|wer)?|u|l)?[_ ]?lim(it)?s?)(_?flag)?($|[_ ])");

  private FlagColumns() {}

  /** Whether a column is named, and not as a mask or a flag, which are often empty. */
  static boolean isData(Heading heading) {
    String name = heading.name();
    return !name.isEmpty() && !name.endsWith(MASK) && !LIMIT.matcher(name).find();
  }

  /** Empties the cells that astropy's columns NAME.mask hide, and those columns themselves. */
  public static RawTable masked(RawTable table) {
    Map<String, Integer> places = new HashMap<>();
    Map<Integer, Integer> hidden = new HashMap<>();
    for (int column = 0; column < table.headings().size(); column++) {
      places.put(table.heading(column).label() + MASK, column);
    }
    for (int column = 0; column < table.headings().size(); column++) {
      Integer data = places.get(table.heading(column).label());
      if (data != null) {
        hidden.put(column, data);
      }
    }
    return table.withRows(table.rows().stream().map(row -> masked(row, hidden)).toList());
  }

  private static Cells masked(Cells row, Map<Integer, Integer> hidden) {
    List<String> cells = new ArrayList<>(row.cells());
    hidden.forEach(
        (mask, data) -> {
          if (Math.max(mask, data) < cells.size()) {
            cells.set(mask, "");
            if (TRUE.matcher(row.get(mask)).matches()) {
              cells.set(data, "");
            }
          }
        });
    return new Cells(row.place(), cells);
  }

  /** Refuses a row with an upper or a lower limit, unless that is of a column that is not read. */
  public static void requireNoLimits(RawTable table, Columns columns) {
    List<Integer> unread =
        table.columns().stream().filter(column -> !columns.all().contains(column)).toList();
    List<String> unreadNames = unread.stream().map(column -> name(table, column)).toList();
    for (int column : unread) {
      String name = name(table, column);
      String subject = LIMIT.matcher(name).replaceFirst("");
      boolean named = !subject.equals(name);
      boolean ours =
          named
              && (subject.isEmpty()
                  || columns.all().stream().anyMatch(read -> name(table, read).equals(subject)));
      if (named && !ours && unreadNames.contains(subject)) {
        continue;
      }
      for (Cells row : table.rows()) {
        String flag = row.get(column);
        if (INEQUALITY.matcher(flag).matches()
            || (ours && TRUE.matcher(flag).matches())
            || (ours
                && name.startsWith("l_")
                && !Cells.isNumber(flag)
                && !NO_FLAG.matcher(flag).matches())) {
          throw table.mistake(
              row,
              "%s in column %s marks a limit, which is no measurement; %s"
                  .formatted(Cells.shown(flag), table.shown(column), Numbers.LEAVE_OUT));
        }
      }
    }
  }

  private static String name(RawTable table, int column) {
    return table.heading(column).name().toLowerCase(Locale.ROOT);
  }
}
