package gravogyro.measured.units;

import gravogyro.measured.units.TableUnit.UnitKind;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A product of powers of units, as FITS, the CDS, astropy or LaTeX writes it: {@code km s-1},
 * {@code 10+3m.s-1}, {@code 1 / arcmin2}, {@code mas\,yr$^{-1}$}.
 *
 * @param size in pc, arcsec and years
 * @param amount the power of light or mass
 */
public record UnitFormula(double size, int length, int angle, int time, int amount) {
  private static final double AU = Math.PI / 648_000;
  private static final double KILOMETRE = AU / 149_597_870.7;
  private static final double SECOND = 1 / (365.25 * 86_400);
  private static final UnitFormula ONE = new UnitFormula(1, 0, 0, 0, 0);

  private record Symbol(String spellings, UnitFormula value) {}

  private static final List<Symbol> SYMBOLS =
      List.of(
          length("(?i)pc|parsecs?", 1),
          length("(?i)kpc", 1e3),
          length("Mpc", 1e6),
          length("mpc", 1e-3),
          length("(?i)au", AU),
          length("ly|lyr", 299_792.458 * KILOMETRE / SECOND),
          length("(?i)km", KILOMETRE),
          length("m", KILOMETRE / 1e3),
          length("cm", KILOMETRE / 1e5),
          angle("(?i)(arc|a)sec(ond)?s?", 1),
          angle("(?i)(arc|a)min(ute)?s?", 60),
          angle("(?i)deg(ree)?s?", 3600),
          angle("rad|radians?", 1 / AU),
          angle("mrad", 1e-3 / AU),
          angle("(?i)mas|marcsec", 1e-3),
          angle("(u|μ|mu)(as|arcsec)", 1e-6),
          time("s|sec", SECOND),
          time("h|hr", 3600 * SECOND),
          time("(?i)y(ea)?r|a", 1),
          time("kyr", 1e3),
          time("(?i)Myr", 1e6),
          time("(?i)Gyr", 1e9),
          new Symbol("sr", new UnitFormula(1 / (AU * AU), 0, 2, 0, 0)),
          new Symbol("(?i)n|stars?|counts?|ct|number", ONE),
          new Symbol("(?i)[lm]_?(sun|sol|☉|⊙)|sol(lum|mass)|jy|nanomaggy|nmgy|adu", amount(1)),
          new Symbol("mJy", amount(1e-3)),
          new Symbol("[uμ]Jy", amount(1e-6)),
          new Symbol("MJy", amount(1e6)));

  /** 10**-6, 10+3, 0.1, 1e-3 or 2.5x10-3. */
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?:(?<plain>\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d++)?)(?![-+^\\d])x?)?"
              + "(?:10(?:\\^|(?=[+-]))(?<power>[+-]?\\d{1,2}+))?");

  /** STIL blanks the minus signs in an IPAC header, so a power after a space is negative. */
  private static final Pattern TERM =
      Pattern.compile(
          "[ .*·]*+(?<per>/|per )? *+(?<symbol>[\\p{L}_☉⊙]++)(?:\\^?(?<power>[+-]?\\d)| -?(?<negative>\\d))?");

  private static final Pattern SQUARED = Pattern.compile("\\((.+)\\)\\^?2");

  /** Nothing, unless the whole text is a formula of known units. */
  static Optional<TableUnit> parse(String text) {
    return of(text)
        .map(formula -> formula.named(text.strip()))
        .filter(unit -> unit.size() > 1e-30 && unit.size() < 1e30);
  }

  /** The size in Gyr to that power, if the text is a unit of time to a power, as (km/s/kpc)². */
  public static Optional<Double> ofTime(String text, int power) {
    Matcher squared = SQUARED.matcher(plain(text));
    Optional<UnitFormula> unit =
        squared.matches() ? of(squared.group(1)).map(root -> ONE.times(root, 2)) : of(text);
    return unit.filter(one -> one.equals(new UnitFormula(one.size, 0, 0, power, 0)))
        .map(one -> one.size / StrictMath.pow(1e9, power));
  }

  private static Optional<UnitFormula> of(String text) {
    String formula = plain(text);
    Matcher factor = FACTOR.matcher(formula);
    int end = factor.lookingAt() ? factor.end() : 0;
    UnitFormula product = new UnitFormula(value(factor), 0, 0, 0, 0);
    Matcher term = TERM.matcher(formula);
    do {
      if (!term.region(end, formula.length()).lookingAt()) {
        return Optional.empty();
      }
      String name = term.group("symbol");
      Optional<Symbol> symbol = SYMBOLS.stream().filter(s -> name.matches(s.spellings)).findFirst();
      if (symbol.isEmpty()) {
        return Optional.empty();
      }
      product = product.times(symbol.get().value, power(term));
      end = term.end();
    } while (end < formula.length());
    return Optional.of(product);
  }

  /** The number that a unit starts with, or 1; nothing if no symbol follows it. */
  static Optional<Double> factor(String text) {
    String formula = plain(text);
    Matcher factor = FACTOR.matcher(formula);
    return factor.lookingAt() && TERM.matcher(formula.substring(factor.end())).lookingAt()
        ? Optional.of(value(factor)).filter(size -> size > 1e-30 && size < 1e30)
        : Optional.empty();
  }

  private static double value(Matcher factor) {
    String mantissa = factor.group("plain");
    String decades = factor.group("power");
    return (mantissa == null ? 1 : Double.parseDouble(mantissa))
        * (decades == null ? 1 : Double.parseDouble("1e" + decades));
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .replace('−', '-')
        .replace("**", "^")
        .replaceAll("\\\\(mathrm|rm|text)|[${}]", "")
        .replaceAll("\\\\[,; ]|~", " ")
        .replaceAll("\\^?\\(([+-]?\\d++)\\)", "^$1")
        .strip();
  }

  private static int power(Matcher term) {
    String written = term.group("power");
    String negative = term.group("negative");
    int power =
        written != null
            ? Integer.parseInt(written)
            : negative != null ? -Integer.parseInt(negative) : 1;
    return term.group("per") == null ? power : -power;
  }

  private UnitFormula times(UnitFormula other, int power) {
    return new UnitFormula(
        size * StrictMath.pow(other.size, power),
        length + power * other.length,
        angle + power * other.angle,
        time + power * other.time,
        amount + power * other.amount);
  }

  private TableUnit named(String symbol) {
    return switch (List.of(length, angle, time, amount).toString()) {
      case "[1, 0, 0, 0]" -> new TableUnit(symbol, UnitKind.LENGTH, size);
      case "[0, 1, 0, 0]" -> new TableUnit(symbol, UnitKind.ANGLE, size);
      case "[1, 0, -1, 0]" -> new TableUnit(symbol, UnitKind.SPEED, size * SECOND / KILOMETRE);
      case "[0, 1, -1, 0]" -> new TableUnit(symbol, UnitKind.ANGULAR_SPEED, size * 1000);
      case "[-2, 0, 0, 0]" -> new TableUnit(symbol, UnitKind.STARS_PER_LENGTH_SQUARED, size);
      case "[0, -2, 0, 0]" -> new TableUnit(symbol, UnitKind.STARS_PER_ANGLE_SQUARED, size);
      case "[-2, 0, 0, 1]", "[0, -2, 0, 1]", "[0, -2, -1, 0]" ->
          new TableUnit(symbol, UnitKind.INTENSITY, size);
      default -> new TableUnit(symbol, UnitKind.OTHER, 1);
    };
  }

  private static Symbol length(String spellings, double parsecs) {
    return new Symbol(spellings, new UnitFormula(parsecs, 1, 0, 0, 0));
  }

  private static Symbol angle(String spellings, double arcseconds) {
    return new Symbol(spellings, new UnitFormula(arcseconds, 0, 1, 0, 0));
  }

  private static Symbol time(String spellings, double years) {
    return new Symbol(spellings, new UnitFormula(years, 0, 0, 1, 0));
  }

  private static UnitFormula amount(double size) {
    return new UnitFormula(size, 0, 0, 0, 1);
  }
}
