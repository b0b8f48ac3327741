package gravogyro.store;

import static java.util.stream.Collectors.joining;

import gravogyro.config.Decimals;
import gravogyro.config.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** JSON on one line, with every digit. */
public final class Json {
  private Json() {}

  public static String line(Map<String, ?> object) {
    return of(object) + "\n";
  }

  /**
   * Of maps, lists, numbers, flags and texts. An empty Optional and a number that is not finite
   * give null.
   */
  public static String of(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(Json::of).orElse("null");
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(field -> Text.quoted(field.getKey().toString()) + ": " + of(field.getValue()))
          .collect(joining(", ", "{", "}"));
    } else if (value instanceof List<?> list) {
      return list.stream().map(Json::of).collect(joining(", ", "[", "]"));
    } else if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Decimals.exact(number.doubleValue()) : "null";
    }
    return value instanceof Boolean ? value.toString() : Text.quoted(value.toString());
  }
}
