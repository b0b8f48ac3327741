package gravogyro.config;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Refuses unknown keys, and suggests what was meant. */
final class Spelling {
  /** The keys that papers know by a symbol. */
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "alpha", MassKeys.SLOPE.key(),
          "gamma", Keys.COULOMB_FACTOR.key(),
          "n", Keys.STARS.key(),
          "c_b", Keys.HEATING_COEFFICIENT.key());

  private static final String GREEK = "GREEK SMALL LETTER ";

  private Spelling() {}

  static void requireKnown(Assignment assignment) {
    if (assignment.key().matches("(fit|view)\\..*")) {
      throw new InputException(
          assignment.origin() + ": [fit] and [view] belong to a fit, which gravogyro fit runs");
    }
    requireAmong(assignment, Keys.ALL.stream().map(Parameter::key).toList());
  }

  static void requireAmong(Assignment assignment, List<String> keys) {
    if (keys.contains(assignment.key())) {
      return;
    }
    String typed = Assignment.shortened(assignment.key());
    String spelled = inLatinLetters(typed);
    String meant = SYMBOLS.getOrDefault(name(spelled), spelled);
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    // A right name in the wrong table, or in none, is a likelier mistake than many wrong letters.
    Comparator<String> nearness =
        Comparator.comparingInt(
            key -> Math.min(edits.apply(meant, key), 1 + 2 * edits.apply(name(meant), name(key))));
    throw new InputException(
        "%s: unknown key %s; did you mean %s?"
            .formatted(assignment.origin(), typed, Collections.min(keys, nearness)));
  }

  /** ω₀ becomes omega0. */
  static String inLatinLetters(String key) {
    return Normalizer.normalize(key, Normalizer.Form.NFKC)
        .codePoints()
        .mapToObj(Spelling::inLatinLetters)
        .collect(joining());
  }

  private static String inLatinLetters(int letter) {
    String name = String.valueOf(Character.getName(letter));
    return name.startsWith(GREEK)
        ? name.substring(GREEK.length()).toLowerCase(Locale.ROOT)
        : Character.toString(letter);
  }

  private static String name(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }
}
