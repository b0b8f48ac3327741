package gravogyro.config;

import static gravogyro.config.Validation.refuse;
import static java.util.stream.Collectors.joining;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The values that a parameter may take.
 *
 * @param description completes the sentence "it must be …"
 * @param reader checks a value as typed, or throws an {@link InputException} that says what is
 *     wrong
 * @param writer gives a value in TOML
 */
record Domain<T>(String description, Function<String, T> reader, Function<T, String> writer) {
  static Domain<Double> number(double least, double most) {
    String description = "a number from " + Decimals.exact(least) + " to " + Decimals.exact(most);
    return new Domain<>(description, text -> within(text, least, most), Decimals::exact);
  }

  static Domain<Integer> whole(int least, int most) {
    return steps("a whole number", least, most, 1);
  }

  /** The whole numbers {@code least}, {@code least + step} and so on. */
  static Domain<Integer> steps(String kind, int least, int most, int step) {
    return new Domain<>(
        kind + " from " + least + " to " + most,
        text -> {
          double value = within(text, least, most);
          refuse((value - least) % step != 0, "is not allowed");
          return (int) value;
        },
        String::valueOf);
  }

  static Domain<List<Double>> numbers(int fewest, int most, double least, double greatest) {
    String count = fewest == most ? "" + most : fewest + " to " + most;
    return new Domain<>(
        "a list of %s numbers from %s to %s"
            .formatted(count, Decimals.exact(least), Decimals.exact(greatest)),
        text -> {
          List<Double> values = items(text).stream().map(x -> within(x, least, greatest)).toList();
          refuse(values.size() < fewest || values.size() > most, "has the wrong length");
          return values;
        },
        values -> values.stream().map(Decimals::exact).collect(joining(", ", "[", "]")));
  }

  static Domain<String> choice(String... choices) {
    return new Domain<>(String.join(" or ", choices), text -> oneOf(text, choices), Text::quoted);
  }

  static Domain<Boolean> flag() {
    return new Domain<>(
        "true or false", text -> oneOf(text, "true", "false").equals("true"), String::valueOf);
  }

  static Domain<String> text(int longest) {
    return new Domain<>(
        "text of at most " + longest + " characters",
        text -> {
          refuse(text.indexOf(Text.UNREADABLE) >= 0, "is not in UTF-8 or UTF-16");
          refuse(text.length() > longest, "is too long");
          return text;
        },
        Text::quoted);
  }

  /** Relative to the working folder, and kept as a full path. */
  static Domain<String> file() {
    return new Domain<>(
        "the path of a file",
        text -> {
          refuse(text.isBlank() || text.indexOf(Text.UNREADABLE) >= 0, "is no path");
          try {
            return Path.of(text).toAbsolutePath().toString();
          } catch (InvalidPathException e) {
            throw new InputException("is no path");
          }
        },
        Text::quoted);
  }

  private static double within(String text, double least, double most) {
    double value = Decimals.parse(text);
    refuse(value < least || value > most, "is out of range");
    return value;
  }

  private static String oneOf(String text, String... choices) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    refuse(!Arrays.asList(choices).contains(word), "is unknown");
    return word;
  }

  /** Without brackets 0,6 could be one number or two, so only a single number may omit them. */
  private static List<String> items(String text) {
    String list = text.strip();
    if (!list.startsWith("[") || !list.endsWith("]")) {
      refuse(list.contains(","), "needs brackets, as in [1, 2]");
      return List.of(list);
    }
    String inside = list.substring(1, list.length() - 1).strip();
    return inside.isEmpty() ? List.of() : List.of(inside.split(","));
  }
}
