package gravogyro.measured.columns;

import static gravogyro.measured.columns.MeasuredQuantity.LOS_DISPERSION;
import static gravogyro.measured.columns.MeasuredQuantity.LOS_VELOCITY;
import static gravogyro.measured.columns.MeasuredQuantity.NUMBER_DENSITY;
import static gravogyro.measured.columns.MeasuredQuantity.PM_DISPERSION;
import static gravogyro.measured.columns.MeasuredQuantity.PM_DISPERSION_RADIAL;
import static gravogyro.measured.columns.MeasuredQuantity.PM_DISPERSION_TANGENTIAL;
import static gravogyro.measured.columns.MeasuredQuantity.PM_ROTATION;
import static gravogyro.measured.columns.MeasuredQuantity.SURFACE_BRIGHTNESS;

import gravogyro.measured.formats.Heading;
import gravogyro.measured.units.UnitSpelling;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What astronomers mean by the names of their columns. */
public final class Vocabulary {
  /** Words, and the quantities that a column so named may hold. */
  private record Rule(Pattern words, Predicate<MeasuredQuantity> allows) {}

  private static final String LOWER_WORDS = "lo|low|lower|l|minus|m|down|neg";
  private static final String UPPER_WORDS = "hi|high|up|upp|upper|u|plus|p|pos";
  private static final String END_WORDS = "[pq]?\\d\\d(th)?|min|max|bound|limit|ci|percentile";

  private static final Pattern RADIUS = anyCase("^(r|rad|radius|rproj|dist|distance)(?!\\p{L})");
  private static final Pattern COUNT =
      anyCase("^(n|nstars?|stars|count|number|id|bin|recno)(?!\\p{L})");
  private static final Pattern ERROR = anyCase("err|(?<!f)unc|^e_|_e$|±|\\+/-|^(delta|Δ)");
  private static final Pattern END =
      Pattern.compile(
          "^[bB]_|" + word("(?i:[pq](05|16|84|95)|16(th)?|84(th)?|min|max|bound|ci|percentile)"));
  private static final Pattern LOWER = side(LOWER_WORDS, "\\-−");
  private static final Pattern UPPER = side(UPPER_WORDS, "+");
  private static final Pattern LOGARITHM = anyCase("^(log|lg|ln|dex)");

  /** What kind of quantity it is. The first rule that fits decides. */
  private static final List<Rule> KINDS =
      List.of(
          rule("metall|fe/?h|position.?angle|colou?r|" + word("pa|m/l")),
          rule("ellip|^1 ?[-−] ?b/a", MeasuredQuantity.ELLIPTICITY),
          rule("aniso|t(an)?/(sigma|sig|σ)_?r|" + word("ratio"), MeasuredQuantity.PM_ANISOTROPY),
          rule("slope|" + word("alpha|α"), MeasuredQuantity.MASS_FUNCTION_SLOPE),
          rule("bright|flux|intens|lumin|^(mu|μ)_?[ubvrigz]?$|" + word("sb"), SURFACE_BRIGHTNESS),
          rule("(number|star|stellar).?(dens|count)", NUMBER_DENSITY),
          rule("dens|counts|^Σ|" + word("rho|ρ"), NUMBER_DENSITY, SURFACE_BRIGHTNESS),
          rule("(?-i)^(Sigma|SIGMA)$", one -> one.isDensity() || one.isDispersion()),
          rule("disp|sig|σ|^s$|" + word("std|rms"), MeasuredQuantity::isDispersion),
          rule("(?<!p)rot|^v_?(los|mean|phi)|mean.?v", MeasuredQuantity::isRotation));

  /** In which direction a velocity is. Every rule that fits applies. */
  private static final List<Rule> DIRECTIONS =
      List.of(
          rule("los(?!\\p{L})|line.of.sight|" + word("rv"), LOS_VELOCITY, LOS_DISPERSION),
          rule("tangential|(sig|sigma|pm|\\P{L}|^)(t|tan)$", PM_ROTATION, PM_DISPERSION_TANGENTIAL),
          rule(
              "radial|(sig|sigma|pm|\\P{L})(r|rad)$",
              LOS_VELOCITY,
              LOS_DISPERSION,
              PM_DISPERSION_RADIAL),
          rule(
              "proper.motion|" + word("pm[rt]?"),
              PM_ROTATION,
              PM_DISPERSION,
              PM_DISPERSION_RADIAL,
              PM_DISPERSION_TANGENTIAL));

  private Vocabulary() {}

  static boolean isRadius(Heading heading) {
    return RADIUS.matcher(heading.label()).find() && !isError(heading);
  }

  /** The number of a row, or of the stars in it. */
  static boolean isCount(Heading heading) {
    return COUNT.matcher(heading.label()).find()
        && quantities(heading).isEmpty()
        && heading.unit().isEmpty()
        && UnitSpelling.mentionedIn(heading.label()).isEmpty();
  }

  /** Whether a column of words names clusters, to judge by its heading or by one of its cells. */
  public static boolean namesClusters(Heading heading, String cell) {
    return heading.name().matches("(?i)(cluster|object|target|gc)([ _]?(name|id))?")
        || cell.matches("(?i)(NGC|IC|Pal(omar)?|Ter(zan)?|M)[ _]?\\d{1,4}");
  }

  public static boolean isError(Heading heading) {
    return ERROR.matcher(heading.label()).find()
        || heading.description().matches("(?is)(\\S++ ){0,3}(error|uncertainty).*");
  }

  /** An end of an interval, such as a percentile. */
  public static boolean isEnd(Heading heading) {
    return END.matcher(heading.name()).find() && !ERROR.matcher(heading.label()).find();
  }

  public static boolean isLower(Heading heading) {
    return LOWER.matcher(heading.name()).find()
        || heading.description().matches("(?is).*\\blower\\b.*");
  }

  public static boolean isUpper(Heading heading) {
    return UPPER.matcher(heading.name()).find()
        || heading.description().matches("(?is).*\\bupper\\b.*");
  }

  /** An error, on either side or both, or an end of an interval. */
  static boolean isErrorOrEnd(Heading heading) {
    return isError(heading) || isEnd(heading) || isLower(heading) || isUpper(heading);
  }

  /** In the CDS's convention e_x is the lower error, if there is an upper one E_x. */
  public static boolean areLowerAndUpper(Heading lower, Heading upper) {
    return lower.name().startsWith("e_") && upper.name().equals("E" + lower.name().substring(1));
  }

  /** The CDS puts the unit of a logarithm in square brackets. */
  public static boolean isLogarithm(Heading heading) {
    return LOGARITHM.matcher(heading.label()).find()
        || LOGARITHM.matcher(heading.unit()).find()
        || heading.unit().startsWith("[");
  }

  /** Whether a column is named after another, as e_sigma, dsigma and sigma_p84 are after sigma. */
  static boolean qualifies(Heading heading, Heading other) {
    String stem = Pattern.quote(other.name().toLowerCase(Locale.ROOT));
    String mark =
        "[ _]?(?:err|error|unc|e|%s|%s|%s|[+-])".formatted(LOWER_WORDS, UPPER_WORDS, END_WORDS);
    String forms =
        "(?:[edb]|δ|delta|err|error|unc|sig|sigma|σ)[ _]?%1$s(?:%2$s){0,2}|%1$s(?:%2$s){1,3}";
    return !other.name().isEmpty()
        && heading.name().toLowerCase(Locale.ROOT).matches(forms.formatted(stem, mark));
  }

  /**
   * What the name, or else the description, allows a column to hold; nothing if it gives no clue.
   */
  public static Optional<Set<MeasuredQuantity>> quantities(Heading heading) {
    if (Lookalikes.isValue(heading)) {
      return Optional.of(Set.of());
    }
    return calledAfter(heading.name())
        .or(() -> quantities(heading.name()))
        .or(() -> quantities(heading.description()));
  }

  /** Our own names, as in los_velocity_km_s; but pm_dispersion may stand for either direction. */
  public static Optional<Set<MeasuredQuantity>> calledAfter(String name) {
    return MeasuredQuantity.profiles().stream()
        .filter(quantity -> quantity != MeasuredQuantity.PM_DISPERSION)
        .filter(
            quantity -> name.toLowerCase(Locale.ROOT).matches(quantity.key() + "(_km_s|_mas_yr)?"))
        .findFirst()
        .map(Set::of);
  }

  private static Optional<Set<MeasuredQuantity>> quantities(String words) {
    String text = Normalizer.normalize(words, Normalizer.Form.NFKC).replaceAll("[$\\\\{}]", "");
    Optional<Rule> kind =
        KINDS.stream().filter(rule -> rule.words.matcher(text).find()).findFirst();
    Set<MeasuredQuantity> allowed = EnumSet.allOf(MeasuredQuantity.class);
    kind.ifPresent(rule -> allowed.removeIf(rule.allows.negate()));
    if (allowed.stream().anyMatch(quantity -> !quantity.isDensity() && !quantity.isPureNumber())) {
      DIRECTIONS.stream()
          .filter(rule -> rule.words.matcher(text).find())
          .forEach(rule -> allowed.removeIf(rule.allows.negate()));
    }
    return Optional.of(allowed).filter(some -> some.size() < MeasuredQuantity.values().length);
  }

  private static Rule rule(String words, MeasuredQuantity... allowed) {
    return rule(words, Set.of(allowed)::contains);
  }

  private static Rule rule(String words, Predicate<MeasuredQuantity> allows) {
    return new Rule(anyCase(words), allows);
  }

  static String word(String alternatives) {
    return "(?<![\\p{L}\\d])(?:" + alternatives + ")(?![\\p{L}\\d])";
  }

  private static Pattern anyCase(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  private static Pattern side(String words, String signs) {
    return anyCase(
        "(^|\\P{L}|err|error)(%s)(err|error|$|\\P{L})|^[%s]|[%2$s]$".formatted(words, signs));
  }
}
