package gravogyro.measured.columns;

import gravogyro.config.InputException;
import gravogyro.measured.formats.Cells;
import gravogyro.measured.formats.Heading;
import gravogyro.measured.formats.RawTable;
import gravogyro.measured.units.TableUnit;
import gravogyro.measured.units.UnitSpelling;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Units;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Determines the unit of each column, from the file, from the user, or from the units of the
 * results.
 */
public record ColumnUnits(RawTable table, Columns columns, TableOptions options, Units results) {
  private static final Pattern BRACKETS = Pattern.compile("\\[(.+)]|\\((?![rR]\\))(.+)\\)");
  private static final Pattern NUMBER_BEFORE_UNIT = Pattern.compile("[(\\[][ x×]*+\\d");

  /** The names of pure numbers that look like units. */
  private static final Pattern RATIO =
      Pattern.compile("(?i)\\bb/a\\b|(sigma|sig|σ)_?t(an)?/(sigma|sig|σ)_?r(ad)?|\\[(1|-+)]");

  public TableUnit radius() {
    TableUnit unit =
        given(columns.radius(), 0).orElseGet(() -> assumed(columns.radius(), Dimension.LENGTH));
    if (!unit.measures(Dimension.LENGTH)) {
      throw wrongUnit(columns.radius(), unit, "radius");
    }
    return unit;
  }

  /** The unit of the values, if the file or the user gives one. */
  public Optional<TableUnit> givenForValue() {
    return given(columns.value(), 1);
  }

  public TableUnit value(MeasuredQuantity quantity) {
    TableUnit unit = givenForValue().orElseGet(() -> assumedFor(quantity));
    if (!quantity.suits(unit)) {
      throw wrongUnit(columns.value(), unit, quantity.key());
    }
    return unit;
  }

  /** An error has its own unit, or else that of the value. */
  public TableUnit error(int column, TableUnit value) {
    Heading heading = table.heading(column);
    Optional<TableUnit> stated = stated(heading);
    if (stated.isEmpty() && claimsUnit(heading)) {
      throw table.mistake(unknown(heading) + "; give the errors in the unit of the values");
    }
    TableUnit unit = stated.orElse(value);
    if (!unit.sameAs(value) && givenForValue().isEmpty()) {
      throw askForUnits("the errors are in " + unit.symbol() + ", but the values have no unit");
    } else if (unit.kind() != value.kind()
        || (unit.kind() == TableUnit.UnitKind.INTENSITY && !unit.symbol().equals(value.symbol()))) {
      throw wrongUnit(column, unit, "errors of values in " + value.symbol());
    }
    return unit;
  }

  /** Units in the rows, as in "30 arcsec", are not read, so they must be the one that is taken. */
  public void requireNoOtherInRows(int column, TableUnit taken) {
    if (!table.heading(column + 1).name().matches("(?i)|.*units?")) {
      return;
    }
    for (Cells row : table.rows()) {
      String next = row.get(column + 1);
      if (Cells.isText(next)
          && UnitSpelling.isUnit(next)
          && UnitSpelling.exactly(next).filter(taken::sameAs).isEmpty()) {
        throw table.mistake(
            row,
            "column %s is taken to be in %s, but %s follows it; state units in the header, not in the rows"
                .formatted(column + 1, taken.symbol(), Cells.shown(next)));
      }
    }
  }

  private Optional<TableUnit> given(int column, int placeInOption) {
    Heading heading = table.heading(column);
    Optional<TableUnit> stated = stated(heading);
    if (options.units().isEmpty()) {
      if (stated.isEmpty() && claimsUnit(heading)) {
        throw askForUnits(unknown(heading));
      }
      return stated;
    }
    TableUnit told = told(options.units().get(placeInOption).strip());
    if (stated.isPresent() && !stated.get().sameAs(told)) {
      throw table.mistake(
          "column %s is in %s, which contradicts the %s of %s; leave that out, or correct the file"
              .formatted(table.shown(column), stated.get().symbol(), told.symbol(), option()));
    }
    return Optional.of(told);
  }

  private String option() {
    return options.naming().of("observed_units");
  }

  private TableUnit told(String symbol) {
    if (symbol.equals(TableUnit.UNSTATED.symbol())) {
      return TableUnit.UNSTATED;
    }
    return symbol.equalsIgnoreCase(TableUnit.MODEL.symbol())
        ? TableUnit.MODEL
        : UnitSpelling.exactly(symbol)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s: %s is not known; write units as in pc, arcmin, km/s, mas/yr, 1/arcmin2, mag/arcsec2 or model"
                            .formatted(option(), Cells.shown(symbol))));
  }

  private static Optional<TableUnit> stated(Heading heading) {
    if (!heading.unit().matches("1?|-+")) {
      return UnitSpelling.exactly(heading.unit());
    }
    String label = heading.label();
    List<TableUnit> mentioned = UnitSpelling.mentionedIn(label);
    boolean certain = mentioned.size() == 1 && !NUMBER_BEFORE_UNIT.matcher(label).find();
    return BRACKETS
        .matcher(label)
        .results()
        .flatMap(
            found -> UnitSpelling.exactly(found.group(found.group(1) == null ? 2 : 1)).stream())
        .findFirst()
        .or(() -> certain ? Optional.of(mentioned.get(0)) : Optional.empty());
  }

  private static boolean claimsUnit(Heading heading) {
    String label = RATIO.matcher(heading.label().replace("+/-", "")).replaceAll("");
    return !heading.unit().matches("1?|-+")
        || BRACKETS.matcher(label).find()
        || label.contains("%")
        || label.contains("/")
        || !UnitSpelling.mentionedIn(label).isEmpty();
  }

  private TableUnit assumedFor(MeasuredQuantity quantity) {
    if (quantity == MeasuredQuantity.SURFACE_BRIGHTNESS) {
      throw table.mistake(
          "nothing says whether the brightness is in magnitudes; give %s, such as arcsec,mag/arcsec2 or arcsec,Lsun/pc2"
              .formatted(option()));
    }
    return quantity.isDensity() || quantity.isPureNumber()
        ? TableUnit.UNSTATED
        : assumed(columns.value(), quantity.dimension());
  }

  /** The unit of the results, as long as no other could be meant. */
  private TableUnit assumed(int column, Dimension dimension) {
    TableUnit usual =
        results.scale().isEmpty() ? TableUnit.MODEL : told(results.linear(dimension).symbol());
    if (results.angular(dimension).isPresent()
        || UnitSpelling.besidesMagnitudes(
                table.preamble() + "\n" + table.heading(column).description())
            .stream()
            .anyMatch(other -> !other.sameAs(usual) && other.measures(dimension))) {
      throw askForUnits("the unit of column " + (column + 1) + " is not certain");
    }
    return usual;
  }

  private static String unknown(Heading heading) {
    return "the unit in %s is not known"
        .formatted(Cells.shown((heading.label() + " " + heading.unit()).strip()));
  }

  private InputException wrongUnit(int column, TableUnit unit, String purpose) {
    return table.mistake(
        "in column %s, %s is not a unit of %s"
            .formatted(column + 1, Cells.shown(unit.symbol()), purpose));
  }

  private InputException askForUnits(String cause) {
    return table.mistake(
        cause
            + "; state it in the header, or give the table's units as "
            + option()
            + " RADIUS,VALUE");
  }
}
