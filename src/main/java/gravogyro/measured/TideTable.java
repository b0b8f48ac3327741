package gravogyro.measured;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.config.TideKeys;
import gravogyro.evolution.Setup;
import gravogyro.galaxy.TidalHistory;
import gravogyro.galaxy.TidalTensor;
import gravogyro.measured.columns.Numbers;
import gravogyro.measured.columns.TableOptions;
import gravogyro.measured.formats.Cells;
import gravogyro.measured.formats.Heading;
import gravogyro.measured.formats.RawTable;
import gravogyro.measured.units.Naming;
import gravogyro.measured.units.UnitFormula;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads galaxy.tide_table: the time, and the six components of the tidal tensor. */
public final class TideTable {
  private static final TableReader.Limits LIMITS = new TableReader.Limits(50_000, 16);
  private static final TableOptions WHOLE =
      new TableOptions(
          Optional.empty(),
          List.of(),
          List.of(),
          List.of(),
          OptionalInt.of(1),
          OptionalDouble.empty(),
          List.of(),
          Naming.KEYS);

  /** What each column is called here, and the pattern of its names in a file. */
  private static final List<String> ROLES =
      List.of("time", "Txx", "Tyy", "Tzz", "Txy", "Txz", "Tyz");

  private static final List<String> NAMES =
      List.of("time|age|t", "xx|11", "yy|22", "zz|33", "xy|12", "xz|13", "yz|23");

  /** In Gyr and in 1/Gyr². Beyond these, a unit is more likely wrong than the tide real. */
  private static final double LONGEST = 100;

  private static final double WEAKEST = 1e-3;
  private static final double STRONGEST = 1e10;

  /** The tensor's typical change from row to row, over its size, with 14 rows to an orbit. */
  private static final double COARSEST = 0.7;

  private final RawTable table;
  private final int[] columns = new int[ROLES.size()];
  private final double[] units = new double[ROLES.size()];

  private TideTable(RawTable table) {
    this.table = table;
  }

  /** The set-up of a run that is about to begin, with its table if it has one. */
  public static Setup setup(Parameters parameters) {
    return parameters
        .find(TideKeys.TIDE_TABLE)
        .map(file -> parameters.setup(reaching(parameters, read(Path.of(file)))))
        .orElseGet(parameters::setup);
  }

  private static TidalHistory reaching(Parameters parameters, TidalHistory table) {
    double span = 1000 * (table.end() - table.start());
    if (parameters.find(Keys.STOP_AGE).orElse(0.0) > (1 + 1e-9) * span) {
      throw new InputException(
          "stop.age_myr = %s, but galaxy.tide_table ends %s Myr after its first row; lower that age, or set it to none"
              .formatted(Decimals.exact(parameters.get(Keys.STOP_AGE)), Decimals.rounded(span, 9)));
    }
    return table;
  }

  public static TidalHistory read(Path file) {
    return parse(TableReader.bytes(file), file.toString());
  }

  static TidalHistory parse(byte[] bytes, String source) {
    TideTable reader = new TideTable(TableReader.parse(bytes, source, WHOLE, LIMITS));
    IntStream.range(0, ROLES.size()).forEach(reader::find);
    TidalHistory history = TidalHistory.of(reader.rows());
    reader.requireSense(history);
    return history;
  }

  /** The unit follows the name, unless the format has a place for it. */
  private void find(int role) {
    String prefix = role == 0 ? "" : "(?:t_?)?";
    Pattern label =
        Pattern.compile(
            "(?is)" + prefix + "(?:" + NAMES.get(role) + ")(?:[ _]++|(?=[(\\[])|$)(.*)");
    List<String> found = new ArrayList<>();
    for (int column : table.columns()) {
      Heading heading = table.heading(column);
      Matcher name = label.matcher(heading.label());
      if (name.matches() && !(role == 0 && name.group(1).matches("(?is)[xyz123]{2}(\\W.*|_.*)?"))) {
        columns[role] = column;
        found.add(heading.unit().isEmpty() ? name.group(1).strip() : heading.unit());
      }
    }
    if (found.size() != 1) {
      throw table.mistake(
          "%s column is called %s; the header must name each of %s once, with its unit"
              .formatted(
                  found.isEmpty() ? "no" : "more than one",
                  ROLES.get(role),
                  String.join(", ", ROLES)));
    }
    int power = role == 0 ? 1 : -2;
    String unit = found.get(0);
    String example = role == 0 ? "time [Myr]" : ROLES.get(role) + " [1/Gyr2]";
    units[role] =
        UnitFormula.ofTime(unit, power)
            .or(() -> UnitFormula.ofTime(unit.replaceFirst("(?s)^[(\\[](.*)[)\\]]$", "$1"), power))
            .orElseThrow(
                () ->
                    table.mistake(
                        "column %s needs its unit, as in %s"
                            .formatted(table.shown(columns[role]), example)));
  }

  private double[][] rows() {
    Numbers numbers = new Numbers(table, IntStream.of(columns).boxed().toList());
    double[][] rows = new double[table.rows().size()][columns.length];
    for (int i = 0; i < rows.length; i++) {
      Cells row = table.rows().get(i);
      for (int role = 0; role < columns.length; role++) {
        rows[i][role] = units[role] * numbers.read(row, columns[role], ROLES.get(role));
      }
      if (i > 0 && !(rows[i][0] > rows[i - 1][0])) {
        throw numbers.mistake(
            row,
            columns[0],
            "time",
            "must be later than the one before; the first row is the cluster's birth");
      }
    }
    if (rows.length < 2) {
      throw table.mistake("a tide needs at least two rows");
    }
    return rows;
  }

  private void requireSense(TidalHistory history) {
    double span = history.end() - history.start();
    double frequency = history.frequency(history.start(), history.end());
    List<TidalTensor> all = history.tensors();
    double greatest =
        Math.sqrt(all.stream().mapToDouble(TidalTensor::squareNorm).max().orElseThrow());
    refuse(
        span > LONGEST,
        "the table spans %.3g Gyr, and may span at most %.0f; check the unit of time",
        span,
        LONGEST);
    refuse(
        2 * all.stream().filter(TideTable::seemsReversed).count() > all.size(),
        "most rows stretch along two axes, which no galaxy does; the tensor is -d2Phi/dx_i dx_j, so reverse its sign");
    refuse(
        frequency * frequency < WEAKEST || greatest > STRONGEST,
        "the tide is typically %.3g/Gyr2 and peaks at %.3g, but must lie from %.0e to %.0e; check its unit",
        frequency * frequency,
        greatest,
        WEAKEST,
        STRONGEST);
    refuse(
        2 * IntStream.range(1, all.size()).filter(i -> jumps(all.get(i - 1), all.get(i))).count()
            > all.size(),
        "the tensor jumps from row to row; it needs 14 rows or more to an orbit, and no noise as large as itself");
  }

  private static boolean seemsReversed(TidalTensor tensor) {
    double[] values = tensor.eigenvalues();
    return values[0] + 2 * values[1] + values[2] > 0.2 * Math.sqrt(tensor.squareNorm());
  }

  private static boolean jumps(TidalTensor before, TidalTensor after) {
    double size = (before.squareNorm() + after.squareNorm()) / 2;
    return after.plus(-1, before).squareNorm() > COARSEST * COARSEST * size;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void refuse(boolean wrong, String cause, Object... figures) {
    if (wrong) {
      throw new InputException(table.source() + ": " + String.format(Locale.ROOT, cause, figures));
    }
  }
}
