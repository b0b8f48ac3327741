package gravogyro.measured.units;

import static java.util.Objects.requireNonNullElse;

import gravogyro.config.Decimals;
import gravogyro.measured.units.TableUnit.UnitKind;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Units as people write them in a column's name or in prose: r_pc, sigma_kms, R ("). */
public final class UnitSpelling {
  private record Alias(Pattern pattern, TableUnit unit) {
    boolean is(String text) {
      return pattern.matcher("(" + text + ")").results().anyMatch(hit -> hit.group().equals(text));
    }
  }

  private static final Pattern MAGNITUDES =
      word("(?<factor>0\\.0{0,9}1)?[ _]?(?<prefix>m|milli|c|centi|ab|st)?mag(nitude)?s?");
  private static final String INVERSE = "(\\^?-1)?";
  private static final String NOT_SQUARED = "(?![\\^ -]{0,2}2(?!\\d))";

  private static final List<Alias> SPELLINGS =
      List.of(
          spelled("pc", "(pc|parsecs?)" + NOT_SQUARED),
          spelled("kpc", "kpc" + NOT_SQUARED),
          spelled("arcsec", "(arc[ _-]?sec(ond)?s?|asec)" + NOT_SQUARED + "|″|" + alone("\"|''")),
          spelled("arcmin", "(arc[ _-]?min(ute)?s?|amin)" + NOT_SQUARED + "|′|" + alone("'")),
          spelled("deg", "deg(ree)?s?" + NOT_SQUARED + "|°"),
          spelled("km/s", "km[ /_.]*+s(ec)?" + INVERSE),
          spelled("m/s", "m[ /_.]++s(ec)?"),
          spelled("cm/s", "cm[ /_.]*+s(ec)?"),
          spelled("mas/yr", "mas[ /_.]*+y(ea)?r" + INVERSE),
          spelled("uas/yr", "(u|µ|μ|mu)as[ /_.]*+y(ea)?r"),
          spelled("mas", "mas(?![ /_.]*+y)"),
          spelled("1/arcsec2", "arcsec[\\^ -]{0,2}2"),
          spelled("1/arcmin2", "arcmin[\\^ -]{0,2}2"),
          spelled("1/pc2", "pc[\\^ -]{0,2}2"));

  private UnitSpelling() {}

  /** The unit that this text is, and nothing more. */
  public static Optional<TableUnit> exactly(String text) {
    Matcher found = MAGNITUDES.matcher(text);
    if (found.find()) {
      // Unlike a name, a unit may start with any factor, as in 10-2mag/arcsec2.
      return text.strip().matches("(?s)[\\d.].*")
          ? UnitFormula.factor(text).map(factor -> inMagnitudes(factor * prefix(found)))
          : magnitudes(text);
    }
    return UnitFormula.parse(text)
        .filter(TableUnit::measuresAnything)
        .or(() -> SPELLINGS.stream().filter(s -> s.is(text.strip())).map(Alias::unit).findFirst())
        .or(() -> UnitFormula.parse(text));
  }

  public static List<TableUnit> mentionedIn(String text) {
    return magnitudes(text).map(List::of).orElseGet(() -> besidesMagnitudes(text));
  }

  public static List<TableUnit> besidesMagnitudes(String text) {
    return SPELLINGS.stream()
        .filter(spelling -> spelling.pattern.matcher(text).find())
        .map(Alias::unit)
        .toList();
  }

  /** Whether a cell is a unit with no name before it. A single letter is more likely a name. */
  public static boolean isUnit(String cell) {
    String bare = cell.replaceAll("^[(\\[]|[)\\]]$", "");
    return bare.length() < 40
        && !bare.matches("\\p{L}|rad|(?i:mag\\p{Alnum}*+|.*_mag|mag_.*)")
        && exactly(bare).filter(TableUnit::measuresAnything).isPresent();
  }

  /** The area and the zero point only shift magnitudes, and that shift is fitted. */
  private static Optional<TableUnit> magnitudes(String text) {
    Matcher found = MAGNITUDES.matcher(text);
    if (!found.find()) {
      return Optional.empty();
    }
    double factor = Double.parseDouble(requireNonNullElse(found.group("factor"), "1"));
    return Optional.of(inMagnitudes(factor * prefix(found)));
  }

  private static double prefix(Matcher magnitudes) {
    return switch (requireNonNullElse(magnitudes.group("prefix"), "").toLowerCase(Locale.ROOT)) {
      case "m", "milli" -> 0.001;
      case "c", "centi" -> 0.01;
      default -> 1;
    };
  }

  private static TableUnit inMagnitudes(double size) {
    String factor = size == 1 ? "" : size == 0.001 ? "m" : Decimals.rounded(size, 6);
    return new TableUnit(factor + "mag", UnitKind.MAGNITUDE, size);
  }

  private static Alias spelled(String formula, String spellings) {
    return new Alias(word(spellings), UnitFormula.parse(formula).orElseThrow());
  }

  private static Pattern word(String spellings) {
    return Pattern.compile("(?i)(?<!\\p{L})(" + spellings + ")(?!\\p{L})");
  }

  private static String alone(String marks) {
    return "(?<=[(\\[])(" + marks + ")(?=[)\\]])";
  }
}
