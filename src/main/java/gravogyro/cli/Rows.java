package gravogyro.cli;

import gravogyro.config.Decimals;
import gravogyro.config.Text;
import gravogyro.store.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Prints rows of named texts and numbers, in which a value that does not apply is empty. */
final class Rows {
  private Rows() {}

  /** One line, with every digit. */
  static String json(Map<String, Optional<?>> row) {
    return Json.of(row) + "\n";
  }

  /** A line for each value that applies. */
  static String listing(Map<String, Optional<?>> row) {
    return aligned(
        row.entrySet().stream()
            .filter(field -> finite(field.getValue()).filter(v -> !v.equals("")).isPresent())
            .map(field -> List.of(field.getKey(), readable(field.getValue())))
            .toList());
  }

  static String table(List<String> columns, List<Map<String, Optional<?>>> rows) {
    List<List<String>> lines = new ArrayList<>(List.of(columns));
    for (Map<String, Optional<?>> row : rows) {
      lines.add(
          columns.stream().map(c -> readable(row.getOrDefault(c, Optional.empty()))).toList());
    }
    return aligned(lines);
  }

  private static String readable(Optional<?> value) {
    return finite(value)
        .map(
            v ->
                v instanceof Double number
                    ? Decimals.rounded(number, 5)
                    : Text.oneLine(v.toString()))
        .orElse("-");
  }

  private static Optional<?> finite(Optional<?> value) {
    return value.filter(v -> !(v instanceof Double number) || Double.isFinite(number));
  }

  private static String aligned(List<List<String>> lines) {
    int[] widths = new int[lines.get(0).size()];
    for (List<String> cells : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], cells.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> cells : lines) {
      for (int i = 0; i < widths.length; i++) {
        String cell = cells.get(i);
        text.append(cell)
            .append(i + 1 < widths.length ? " ".repeat(widths[i] + 2 - cell.length()) : "\n");
      }
    }
    return text.toString();
  }
}
