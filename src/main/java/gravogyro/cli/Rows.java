package gravogyro.cli;

import gravogyro.config.Decimals;
import gravogyro.config.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prints rows of named texts and numbers, in which a value that may not apply is an Optional. */
final class Rows {
  private Rows() {}

  /** A line for each value that applies. */
  static String listing(Map<String, ?> row) {
    return aligned(
        row.entrySet().stream()
            .map(field -> List.of(field.getKey(), readable(field.getValue(), "")))
            .filter(line -> !line.get(1).isEmpty())
            .toList());
  }

  static String table(List<String> columns, List<Map<String, Optional<?>>> rows) {
    List<List<String>> lines = new ArrayList<>(List.of(columns));
    for (Map<String, Optional<?>> row : rows) {
      lines.add(columns.stream().map(c -> readable(row.get(c), "-")).toList());
    }
    return aligned(lines);
  }

  private static String readable(@Nullable Object value, String absent) {
    if (value instanceof Optional<?> optional) {
      return readable(optional.orElse(null), absent);
    } else if (value instanceof Double number) {
      return Double.isFinite(number) ? Decimals.rounded(number, 5) : absent;
    }
    return value == null ? absent : Text.oneLine(value.toString());
  }

  private static String aligned(List<List<String>> lines) {
    int[] widths = new int[lines.get(0).size()];
    Arrays.setAll(widths, i -> lines.stream().mapToInt(c -> c.get(i).length()).max().orElseThrow());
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
