package gravogyro.survey;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.queue.Computed;
import gravogyro.queue.QueueFolder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The values that a varied key takes, each as it would follow {@code --set KEY=}. */
interface Values {
  /** The value that lies this share of the way through them, from 0 up to 1. */
  String at(double share);

  /** A,B,C, or FROM:TO:COUNT[:log]. */
  static List<String> listed(String text) {
    List<String> parts = split(text, ':');
    return distinct(parts.size() == 1 ? items(text) : steps(parts));
  }

  /** A,B,C, or FROM:TO[:log]. */
  static Values sampled(String text) {
    List<String> parts = split(text, ':');
    if (parts.size() == 1) {
      List<String> items = listed(text);
      return share -> items.get((int) (share * items.size()));
    } else if (parts.size() != (endsInLog(parts) ? 3 : 2)) {
      throw new InputException("with --sample a range has no count: write FROM:TO or FROM:TO:log");
    }
    return ValueRange.of(parts);
  }

  record ValueRange(double from, double to, boolean logarithmic) implements Values {
    /** Few enough that 0:1:11 gives 0.3 and 1:100:3:log gives 10, as they would be typed. */
    private static final MathContext DIGITS = new MathContext(12);

    private static ValueRange of(List<String> parts) {
      ValueRange range =
          new ValueRange(number(parts.get(0)), number(parts.get(1)), endsInLog(parts));
      if (range.from == range.to) {
        throw new InputException("the ends of a range must differ");
      } else if (range.logarithmic && !(range.from > 0 && range.to > 0)) {
        throw new InputException("the ends of a logarithmic range must be positive");
      }
      return range;
    }

    @Override
    public String at(double share) {
      if (share == 0 || share == 1) {
        return Decimals.exact(share == 0 ? from : to);
      }
      double value =
          logarithmic
              ? StrictMath.exp((1 - share) * StrictMath.log(from) + share * StrictMath.log(to))
              : (1 - share) * from + share * to;
      boolean cancelled = !logarithmic && Math.abs(value) < 1e-15 * Math.abs(from);
      return Decimals.exact(cancelled ? 0 : new BigDecimal(value).round(DIGITS).doubleValue());
    }
  }

  private static List<String> steps(List<String> parts) {
    if (parts.size() != (endsInLog(parts) ? 4 : 3)) {
      throw new InputException(
          "write A,B,C, FROM:TO:COUNT or FROM:TO:COUNT:log; only --sample takes a range without a count");
    }
    ValueRange range = ValueRange.of(parts);
    double count = number(parts.get(2));
    if (count != Math.rint(count) || count < 2 || count > QueueFolder.MOST_MODELS) {
      throw new InputException(
          "in FROM:TO:COUNT the count, which is not a step, must be a whole number from 2 to "
              + QueueFolder.MOST_MODELS);
    }
    return new Computed<>((int) count, i -> range.at(i / (count - 1)));
  }

  private static List<String> items(String text) {
    List<String> items = split(text, ',');
    if (items.contains("")) {
      throw new InputException("a value is missing");
    } else if (items.size() > 1
        && items.stream().anyMatch(Pattern.compile("0\\d+").asMatchPredicate())) {
      throw new InputException(
          "commas part the values, so write a decimal point, and no thousands separators");
    }
    return items;
  }

  /** A repeated value is most often a decimal comma, as in 0,3,0,6. */
  private static List<String> distinct(List<String> values) {
    Set<String> seen = new HashSet<>();
    for (String value : values) {
      if (!seen.add(value)) {
        throw new InputException(
            value + " comes twice; commas part the values, and numbers take a decimal point");
      }
    }
    return List.copyOf(values);
  }

  private static boolean endsInLog(List<String> parts) {
    return parts.get(parts.size() - 1).equalsIgnoreCase("log");
  }

  private static double number(String text) {
    try {
      return Decimals.parse(text);
    } catch (InputException e) {
      throw new InputException("\"" + text + "\" " + e.getMessage());
    }
  }

  /** Passes over separators within brackets or double quotes. */
  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      depth += quoted ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
      if (c == separator && depth == 0 && !quoted) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    if (quoted || depth != 0) {
      throw new InputException("a bracket or a quote has no partner");
    }
    parts.add(text.substring(start).strip());
    return parts;
  }
}
