package gravogyro.cli;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Reads the values of flags, which are written as in {@code --set}. */
final class Flags {
  private Flags() {}

  static double number(String flag, String text, double least, double most) {
    double value;
    try {
      value = Decimals.parse(text);
    } catch (InputException e) {
      throw new InputException(flag + " " + text + " " + e.getMessage());
    }
    if (value < least || value > most) {
      throw new InputException(
          "%s must be from %s to %s, not %s"
              .formatted(flag, Decimals.exact(least), Decimals.exact(most), text));
    }
    return value;
  }

  static OptionalDouble optional(String flag, @Nullable String text, double least, double most) {
    return text == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(number(flag, text, least, most));
  }

  static int count(String flag, String text, int least, int most) {
    double value = number(flag, text, least, most);
    if (value != Math.rint(value)) {
      throw new InputException(flag + " must be a whole number, not " + text);
    }
    return (int) value;
  }

  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
