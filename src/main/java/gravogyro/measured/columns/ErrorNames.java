package gravogyro.measured.columns;

import gravogyro.measured.columns.Lookalikes.Lookalike;
import gravogyro.measured.formats.Heading;
import gravogyro.measured.formats.RawTable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells from its name whether a column holds plain errors of one standard deviation. */
public final class ErrorNames {

  /**
   * What tables give in place of an error, and how to get it from that. The first that fits
   * decides.
   */
  private static final List<Lookalike> SUBSTITUTES =
      List.of(
          instead(
              "ivars?|inv(erse)? ?var(iance)?s?", "inverse variances", "1/sqrt(inverse variance)"),
          instead(
              "weights?|wts?|wgt|wht|^w$",
              "weights",
              "1/sqrt(weight), if the weights are inverse variances"),
          instead(
              "(co)?var(iance)?s?|sq|sqr|squared|\\p{L}++(\\^2|²)", "variances", "sqrt(variance)"),
          instead(
              "snr?|s/n|s2n|signal to noise|over (err|error)",
              "signal-to-noise ratios",
              "|value|/ratio"),
          instead(
              "(pct|perc|per ?cent(age)?)(?! ?\\d)|(?<!\\d ?)%",
              "percentages", "|value| * percentage/100"),
          instead(
              "rel|relative|frac|fractional|fraction",
              "relative errors",
              "|value| * relative error"),
          instead("inv|inverse", "inverse errors", "1/inverse error"),
          instead(
              "[de]?(log|lg|ln)|dex",
              "errors of a logarithm",
              "|value| * error of ln(value), which is 2.303 times the error in dex"));

  /** The word that a description starts with, or that stands before its "error". */
  private static final Pattern SUBJECT =
      Pattern.compile(
          "^(?:the |statistical )?+(inverse variance|signal to noise|s/n|snr|weights?|variance)\\b"
              + "|\\b(relative|fractional|percent(?:age)?) (?:\\S++ )?(?:error|uncertaint)"
              + "|\\bin (per ?cent|dex)\\b");

  private static final Pattern OTHER_LEVEL =
      Pattern.compile("(?<![\\d.])([2-9] ?(sig|σ)|(0?5|10|25|75|9[0579]|2\\.5)(?!\\d))");
  private static final Pattern SHORT_NAME = word("^(e|se|sem|d[a-z]|sig|sigma|σ)$");

  /** A value's name of this length is recognised inside a word, as in e_logsigma. */
  private static final int SHORTEST_STEM = 3;

  private ErrorNames() {}

  static boolean isSubstitute(Heading heading) {
    return substitute(heading, Heading.NONE).isPresent();
  }

  /** Refuses weights, variances, relative errors, 2σ errors and the like. */
  public static void requirePlain(RawTable table, Columns columns) {
    for (int column : columns.errors()) {
      Optional<Lookalike> found = substitute(table.heading(column), table.heading(columns.value()));
      if (found.isPresent()) {
        throw table.mistake(
            "column %s reads as %s, not as errors; give a column \"error\" in the unit of the values, with %s"
                .formatted(table.shown(column), found.get().meaning(), found.get().cure()));
      } else if (isOtherLevel(table.heading(column))
          && !isOtherLevel(table.heading(columns.value()))) {
        throw table.mistake(
            "column %s reads as another level than 1σ; rescale it to 68 %%, and name it \"error\""
                .formatted(table.shown(column)));
      }
    }
  }

  /** A warning, if a column has a name that does not say that it holds 1σ errors. */
  public static Optional<String> doubt(RawTable table, Columns columns) {
    Heading value = table.heading(columns.value());
    for (int column : columns.errors()) {
      Heading heading = table.heading(column);
      if (!heading.name().isEmpty() && !isKnown(heading, value)) {
        return Optional.of(
            table.remark(
                "column %s is taken for 1σ errors, but its name is not known as an error's; if it is one, name it \"error\""
                    .formatted(table.shown(column))));
      }
    }
    return Optional.empty();
  }

  private static boolean isOtherLevel(Heading heading) {
    return OTHER_LEVEL.matcher(plain(heading.name())).find();
  }

  private static boolean isKnown(Heading heading, Heading value) {
    return Vocabulary.isErrorOrEnd(heading)
        || Vocabulary.qualifies(heading, value)
        || SHORT_NAME.matcher(plain(heading.name())).find();
  }

  /** A word that the value's name has too says nothing, as in e_v_rel beside v_rel. */
  private static Optional<Lookalike> substitute(Heading heading, Heading value) {
    String name = plain(heading.name());
    String stem = plain(value.name());
    String label = heading.label() + " " + heading.unit();
    Matcher subject = SUBJECT.matcher(plain(heading.description()));
    List<String> texts =
        List.of(
            name,
            stem.length() < SHORTEST_STEM ? "" : name.replace(stem, " ").strip(),
            label.contains("%") && !label.matches(".*\\d ?%.*") ? "%" : "",
            subject.find() ? subject.group() : "");
    return SUBSTITUTES.stream()
        .filter(each -> texts.stream().anyMatch(each::isIn))
        .filter(each -> !each.isIn(stem))
        .findFirst();
  }

  /** In lower case, with spaces between the words of relErr, rel_err or rel-err. */
  private static String plain(String text) {
    return text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[_-]", " ").toLowerCase(Locale.ROOT).strip();
  }

  private static Lookalike instead(String words, String meaning, String conversion) {
    String withError = "(?:%1$s)?(?:%2$s)(?:%1$s)?".formatted("err|error|unc", words);
    return new Lookalike(word(withError), meaning, conversion);
  }

  private static Pattern word(String alternatives) {
    return Pattern.compile("(?<!\\p{L})(?:" + alternatives + ")(?!\\p{L})");
  }
}
