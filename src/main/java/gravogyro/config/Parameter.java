package gravogyro.config;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The one declaration of a parameter, from which its checks, help and reference entry come.
 *
 * @param optional whether it can be set to none
 * @param defaultText describes the default to the user
 * @param defaultValue gives the default, which may depend on other parameters
 */
public record Parameter<T>(
    String key,
    Domain<T> domain,
    String meaning,
    boolean optional,
    String defaultText,
    Function<Parameters, String> defaultValue) {
  static final String NONE = "none";

  public Parameter {
    defaultText = defaultText.isEmpty() ? "empty" : defaultText;
  }

  /** A parameter that always has a value. Its default is written as a user would type it. */
  static <T> Parameter<T> plain(String key, String usually, Domain<T> domain) {
    return new Parameter<>(key, domain, "", false, usually, others -> usually);
  }

  /** A parameter that can be set to none. */
  static <T> Parameter<T> optional(String key, String usually, Domain<T> domain) {
    return new Parameter<>(key, domain, "", true, usually, others -> usually);
  }

  /** The same, with none as its default. */
  static <T> Parameter<T> optional(String key, Domain<T> domain) {
    return optional(key, NONE, domain);
  }

  /** A switch that is off by default. */
  static Parameter<Boolean> flag(String key) {
    return plain(key, "false", Domain.flag());
  }

  /** Gives the words by which the help and the reference page explain it. */
  Parameter<T> means(String text) {
    return new Parameter<>(key, domain, text, optional, defaultText, defaultValue);
  }

  /** Gives another default for the case that {@code when} describes and {@code applies} detects. */
  Parameter<T> or(String instead, String when, Predicate<Parameters> applies) {
    return derived(
        defaultText + "; " + instead + " " + when,
        others -> applies.test(others) ? instead : defaultValue.apply(others));
  }

  /** Gives as the default a number that other parameters may supply, as {@code text} describes. */
  Parameter<T> orElse(String text, Function<Parameters, Optional<Double>> supplied) {
    return derived(
        defaultText + "; " + text,
        others ->
            supplied
                .apply(others)
                .map(Decimals::exact)
                .orElseGet(() -> defaultValue.apply(others)));
  }

  /** Makes the default follow from other parameters, by a rule that {@code text} describes. */
  Parameter<T> derived(String text, Function<Parameters, String> rule) {
    return new Parameter<>(key, domain, meaning, optional, text, rule);
  }

  String allowed() {
    return domain.description() + (optional ? ", or none" : "");
  }

  String help() {
    return "  %s (default: %s)\n      %s.\n      Takes %s.\n"
        .formatted(key, defaultText, meaning, allowed());
  }

  Assignment byDefault(Parameters others) {
    return new Assignment(key, defaultValue.apply(others), "default");
  }

  Optional<T> read(Assignment assignment) {
    String value = assignment.value();
    if (optional && value.strip().equalsIgnoreCase(NONE)) {
      return Optional.empty();
    }
    try {
      return Optional.of(domain.reader().apply(value));
    } catch (InputException e) {
      throw new InputException(assignment + " " + e.getMessage() + "; it must be " + allowed());
    }
  }

  String toToml(Parameters parameters) {
    return parameters.find(this).map(domain.writer()).orElse(Text.quoted(NONE));
  }
}
