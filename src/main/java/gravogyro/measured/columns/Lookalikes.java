package gravogyro.measured.columns;

import gravogyro.measured.formats.Heading;
import gravogyro.measured.formats.RawTable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells by their names the columns that have a measured quantity's unit, but another meaning. */
public final class Lookalikes {
  /** What tables give in place of a quantity, and what to give instead. */
  record Lookalike(Pattern words, String meaning, String cure) {
    Lookalike(String words, String meaning, String cure) {
      this(Pattern.compile(Vocabulary.word(words)), meaning, cure);
    }

    boolean isIn(String text) {
      return words.matcher(text).find();
    }
  }

  private static final String SIGMA = "(?:sigma|sig|σ) ?";

  private static final List<Lookalike> OF_VALUES =
      List.of(
          new Lookalike(
              "ecc(en\\w*)?|eccent\\w*", "an eccentricity", "the ellipticity, 1 − sqrt(1 − e²)"),
          new Lookalike(
              "axi\\w* ?ratios?|^(q|[bc] ?/? ?a|a ?/ ?[bc])$|elongation|aspect",
              "an axis ratio",
              "the ellipticity, 1 − b/a"),
          new Lookalike("beta|β", "the anisotropy β", "σ_T/σ_R, which is sqrt(1 − β)"),
          new Lookalike(
              "%1$sr(ad)? ?/ ?%1$st(an)?|%1$st(an)? ?/ ?%1$sr(ad)? ?[-−] ?1".formatted(SIGMA),
              "another measure of anisotropy",
              "σ_T/σ_R"),
          new Lookalike("v ?/ ?" + SIGMA, "V/σ", "V and σ as two tables"),
          new Lookalike(SIGMA + "(\\^?2|²|sq)|var(iance)?", "a variance", "its square root"),
          new Lookalike("v ?rms", "sqrt(V² + σ²)", "the dispersion about the mean velocity"),
          new Lookalike("fwhm", "a full width", "the dispersion, FWHM/2.355"),
          new Lookalike(
              "v ?(circ|esc)\\w*", "a speed of the potential", "the stars' mean velocity"),
          new Lookalike(
              "gamma|γ", "the slope of dN/d ln m", "that of dN/dm, which is −2.35 for Salpeter"),
          new Lookalike(
              "cum(ul\\w*)?|enclosed", "a sum within each radius", "the value at each radius"),
          new Lookalike("(" + SIGMA + ")?3d|deproj\\w*", "a value in space", "the one on the sky"));

  private static final List<Lookalike> OF_RADII =
      List.of(
          new Lookalike("diam(eter)?", "a diameter", "the radius"),
          new Lookalike("r?3d|deproj\\w*", "a radius in space", "the one on the sky"),
          new Lookalike(
              "^(r|rad|radius) ?(in|out|inner|outer|min|max|lo|hi)|^(inner|outer) radius",
              "the edge of a bin",
              "the mean radius of its stars"));

  private Lookalikes() {}

  static boolean isValue(Heading heading) {
    return find(OF_VALUES, heading).isPresent();
  }

  public static void requireNone(RawTable table, Columns columns) {
    requireNone(table, columns.radius(), OF_RADII);
    requireNone(table, columns.value(), OF_VALUES);
  }

  private static void requireNone(RawTable table, int column, List<Lookalike> known) {
    Optional<Lookalike> found = find(known, table.heading(column));
    if (found.isPresent()) {
      throw table.mistake(
          "column %s reads as %s; give %s, and name it so"
              .formatted(table.shown(column), found.get().meaning, found.get().cure));
    }
  }

  /** A description names its subject first, and may go on to say what it was derived from. */
  private static Optional<Lookalike> find(List<Lookalike> known, Heading heading) {
    String subject =
        heading.description().replaceFirst("(?s)^([\\p{L}\\d-]*+(?: \\p{L}++)?).*", "$1");
    List<String> texts =
        Stream.of(heading.name(), subject)
            .map(
                text -> text.replaceAll("[$\\\\{}]", "").replace('_', ' ').toLowerCase(Locale.ROOT))
            .toList();
    return known.stream().filter(each -> texts.stream().anyMatch(each::isIn)).findFirst();
  }
}
