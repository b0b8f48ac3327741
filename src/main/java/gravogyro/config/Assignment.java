package gravogyro.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A value given to a key, not yet checked.
 *
 * @param origin where the user can find it, such as a file's name and line
 */
public record Assignment(String key, String value, String origin) {
  private static final int LONGEST_SHOWN = 60;

  public Assignment {
    key = key.strip().toLowerCase(Locale.ROOT);
  }

  /** Reads the KEY=VALUE of a {@code --set}. Quotes around the value are optional. */
  public static Assignment fromOption(String option) {
    int equals = option.indexOf('=');
    if (equals < 0) {
      throw new InputException("--set " + shortened(option) + " must have the form KEY=VALUE");
    }
    String value = option.substring(equals + 1).strip();
    boolean quoted = value.matches("\"[^\"]*\"|'[^']*'");
    return new Assignment(
        option.substring(0, equals),
        quoted ? value.substring(1, value.length() - 1) : value,
        "--set");
  }

  /** The value, if it is a number in this range. */
  public double number(double least, double most) {
    return in(Domain.number(least, most));
  }

  public int whole(int least, int most) {
    return in(Domain.whole(least, most));
  }

  public List<Double> numbers(int count, double least, double most) {
    return in(Domain.numbers(count, count, least, most));
  }

  public String choice(String... choices) {
    return in(Domain.choice(choices));
  }

  /** Refuses a key that is not among {@code keys}, and suggests one that is. */
  public void requireAmong(List<String> keys) {
    Spelling.requireAmong(this, keys);
  }

  /** Whether it names a file by a path that depends on where it is read. */
  public boolean isRelativePath() {
    return key.equals(TideKeys.TIDE_TABLE.key())
        && TideKeys.TIDE_TABLE.read(this).isPresent()
        && !Path.of(value).isAbsolute();
  }

  /** The same, with such a path taken from a folder. */
  public Assignment locatedIn(Path folder) {
    return isRelativePath()
        ? new Assignment(key, folder.toAbsolutePath().resolve(value).toString(), origin)
        : this;
  }

  private <T> T in(Domain<T> domain) {
    return Parameter.plain(key, "", domain).read(this).orElseThrow();
  }

  static String shortened(String text) {
    return Text.shortened(text, LONGEST_SHOWN);
  }

  @Override
  public String toString() {
    return origin + ": " + key + " = " + (value.isBlank() ? "\"\"" : shortened(value));
  }
}
