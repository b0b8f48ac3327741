package gravogyro.measured;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Text;
import gravogyro.measured.formats.Cells;
import gravogyro.stars.Isochrone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the isochrones of a file from MIST or from PARSEC's CMD service, as it was downloaded. */
final class IsochroneFile {
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  /** The names that a column has in either kind of file. */
  private static final List<String> MASS = List.of("initial_mass", "Mini", "M_ini");

  private static final List<String> LOG_LUMINOSITY = List.of("log_L", "logL", "logL/Lo");
  private static final List<String> LOG_AGE =
      List.of("log10_isochrone_age_yr", "logAge", "log(age/yr)");
  private static final List<String> AGE = List.of("isochrone_age_yr", "Age");
  private static final List<String> METALLICITY = List.of("Zini", "Z");

  /** The bands come after the last of these. */
  private static final List<String> BEFORE_BANDS = List.of("[Fe/H]", "mbolmag", "mbol");

  private static final List<String> AMONG_BANDS = List.of("phase", "int_IMF", "stage", "label");

  /** The digits of the masses leave them a little out of order among the giants. */
  private static final double DISORDER = 1e-4;

  /** In L☉. */
  private static final double BRIGHTEST_WHITE_DWARF = 10;

  /** Both sources begin near 0.1 M☉, and a whole isochrone of any age has stars of 1000 L☉. */
  private static final double HEAVIEST_START = 0.2;

  private static final double FAINTEST_TIP = 500;

  private record AgeBlock(double megayears, double metallicity) {}

  private final String source;
  private final String band;
  private final Map<AgeBlock, List<double[]>> rows = new LinkedHashMap<>();
  private final IsochroneComments comments = new IsochroneComments(this::mistake);
  private List<String> names = List.of();
  private List<String> lastComment = List.of();
  private double statedMetallicity = Double.NaN;
  private int bandColumn;
  private int line;

  private IsochroneFile(String source, String band) {
    this.source = source;
    this.band = band;
  }

  static List<Isochrone> parse(byte[] bytes, String source, String band) {
    IsochroneFile file = new IsochroneFile(source, band);
    Text.decode(bytes).lines().map(String::strip).forEach(file::take);
    if (file.rows.isEmpty()) {
      throw file.notAnIsochrone();
    }
    file.comments.requireEnd();
    return file.rows.entrySet().stream()
        .map(each -> file.isochrone(each.getKey(), each.getValue()))
        .toList();
  }

  private void take(String text) {
    line++;
    List<String> words = List.of(BLANKS.split(text.replaceFirst("^#+\\s*", ""), -1));
    if (words.stream().anyMatch(MASS::contains)
        && words.stream().anyMatch(LOG_LUMINOSITY::contains)) {
      names = words;
      bandColumn = bandColumn();
    } else if (text.startsWith("#")) {
      takeComment(text, words);
    } else if (!text.isEmpty()) {
      takeRow(words);
    }
  }

  private void takeComment(String text, List<String> words) {
    int place = lastComment.indexOf("Zinit");
    if (place >= 0 && place < words.size()) {
      statedMetallicity = number(words.get(place));
    }
    comments.take(text);
    lastComment = words;
  }

  private void takeRow(List<String> cells) {
    if (names.isEmpty()) {
      throw notAnIsochrone();
    } else if (cells.size() != names.size()) {
      throw mistake(
          "it has %s values for %s columns; is the file cut short?"
              .formatted(cells.size(), names.size()));
    }
    comments.countRow();
    double years =
        cell(cells, LOG_AGE)
            .map(log -> StrictMath.pow(10, log))
            .or(() -> cell(cells, AGE))
            .orElseThrow(this::notAnIsochrone);
    double metallicity = cell(cells, METALLICITY).orElse(statedMetallicity);
    double mass = cell(cells, MASS).orElseThrow();
    if (!(years > 0 && metallicity > 0 && mass > 0)) {
      throw mistake("its age, metallicity and initial mass must all be given, and positive");
    }
    double luminosity = StrictMath.pow(10, cell(cells, LOG_LUMINOSITY).orElseThrow());
    if (isWhiteDwarf(cells, luminosity)) {
      return;
    }
    List<double[]> own =
        rows.computeIfAbsent(new AgeBlock(years / 1e6, metallicity), unused -> new ArrayList<>());
    double before = own.isEmpty() ? 0 : own.get(own.size() - 1)[0];
    if (mass < before * (1 - DISORDER)) {
      throw mistake(
          "the initial mass falls from %s to %s within one isochrone"
              .formatted(Decimals.exact(before), Decimals.exact(mass)));
    }
    own.add(new double[] {Math.max(mass, before), luminosity, number(cells.get(bandColumn))});
  }

  /** The model has its own, which are dark. Both sources number the stages of a life. */
  private boolean isWhiteDwarf(List<String> cells, double luminosity) {
    boolean pastGiants =
        cell(cells, List.of("phase")).orElse(0.0) == 6
            || cell(cells, List.of("label")).orElse(0.0) == 9;
    return pastGiants && luminosity < BRIGHTEST_WHITE_DWARF;
  }

  private Isochrone isochrone(AgeBlock age, List<double[]> own) {
    double lightest = own.get(0)[0];
    double brightest = own.stream().mapToDouble(row -> row[1]).max().orElseThrow();
    if (lightest > HEAVIEST_START) {
      throw cutOff(age, "dwarfs, as it starts at " + Decimals.rounded(lightest, 3) + " Msun");
    } else if (brightest < FAINTEST_TIP) {
      throw cutOff(
          age, "giants, as its brightest star has " + Decimals.rounded(brightest, 3) + " Lsun");
    }
    double[][] columns = new double[3][];
    Arrays.setAll(columns, i -> own.stream().mapToDouble(row -> row[i]).toArray());
    return new Isochrone(age.megayears, age.metallicity, columns[0], columns[1], columns[2]);
  }

  /** Case matters, as rmag and Rmag are different bands. PARSEC's ending may be left out. */
  private int bandColumn() {
    int first = 1 + BEFORE_BANDS.stream().mapToInt(names::indexOf).max().orElseThrow();
    List<String> bands =
        IntStream.range(first, first == 0 ? 0 : names.size())
            .mapToObj(names::get)
            .filter(name -> !AMONG_BANDS.contains(name))
            .toList();
    if (bands.isEmpty()) {
      throw mistake(
          "it has no magnitudes; download an isochrone with photometry, such as MIST's *.iso.cmd");
    } else if (!bands.contains(band) && !bands.contains(band + "mag")) {
      String fault = band.isEmpty() ? " needs a band" : " has no band " + Cells.shown(band);
      throw new InputException(source + fault + "; choose one of " + String.join(", ", bands));
    }
    return names.lastIndexOf(bands.contains(band) ? band : band + "mag");
  }

  private Optional<Double> cell(List<String> cells, List<String> spellings) {
    return spellings.stream()
        .filter(names::contains)
        .findFirst()
        .map(name -> number(cells.get(names.indexOf(name))));
  }

  private double number(String text) {
    try {
      return Decimals.parse(text);
    } catch (InputException e) {
      throw mistake(Cells.shown(text) + " " + e.getMessage());
    }
  }

  private InputException mistake(String what) {
    return new InputException("%s, line %s: %s".formatted(source, line, what));
  }

  private InputException cutOff(AgeBlock age, String missing) {
    return new InputException(
        "%s: the isochrone of %s Myr is cut off, and lacks the %s; give a whole one, from below %s Msun to above %s Lsun"
            .formatted(
                source,
                Decimals.rounded(age.megayears, 5),
                missing,
                Decimals.exact(HEAVIEST_START),
                Decimals.exact(FAINTEST_TIP)));
  }

  private InputException notAnIsochrone() {
    return new InputException(
        source
            + " is not an isochrone from MIST or PARSEC: no rows follow a header with the initial mass, the age and log L");
  }
}
