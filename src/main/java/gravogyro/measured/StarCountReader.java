package gravogyro.measured;

import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.measured.StarCounts.Field;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.columns.Numbers;
import gravogyro.measured.columns.TableOptions;
import gravogyro.measured.formats.Cells;
import gravogyro.measured.formats.Heading;
import gravogyro.measured.formats.RawTable;
import gravogyro.measured.units.TableUnit;
import gravogyro.measured.units.UnitSpelling;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Units;
import gravogyro.stars.MassRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads counts of stars by mass, in annuli or parts of them. Columns are known by their names. */
final class StarCountReader {
  private static final List<String> COUNTS = List.of("mass_lo", "mass_hi", "stars", "error");
  private static final List<String> PART = List.of("r_1", "r_2", "r_3", "r_4");
  private static final List<String> WHOLE = List.of("r_in", "r_out");
  private static final String AREA = "area";

  /** In M☉. */
  private static final double LIGHTEST = 0.01;

  private static final double HEAVIEST = 150;

  /** A row stands for its middle mass, so it may span no more than this factor. */
  private static final double WIDEST = 2;

  private final RawTable table;
  private final TableOptions options;
  private final List<String> radii;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Numbers numbers;

  StarCountReader(RawTable table, TableOptions options) {
    this.table = table;
    this.options = options;
    radii = has(table, PART.get(0)) ? PART : WHOLE;
    Stream.of(
            COUNTS,
            radii,
            radii.equals(PART) || has(table, AREA) ? List.of(AREA) : List.<String>of())
        .flatMap(List::stream)
        .forEach(name -> columns.put(name, column(name)));
    numbers = new Numbers(table, List.copyOf(columns.values()));
  }

  static boolean suits(RawTable table, TableOptions options) {
    return options
        .quantity()
        .map(MeasuredQuantity.STAR_COUNTS::equals)
        .orElse(options.columns().isEmpty() && has(table, "mass_lo") && has(table, "stars"));
  }

  MeasuredProfile read(Units results) {
    if (!options.columns().isEmpty()
        || !options.units().isEmpty()
        || options.background().isPresent()) {
      throw table.mistake(
          "star_counts takes its columns and units from the header, and has no background");
    }
    requireSolarMasses();
    TableUnit written = length(radii.get(0), unitOf(radii.get(0)));
    TableUnit unit = written.reported();
    unit.resolve(Dimension.LENGTH, results, options.naming());
    List<Point> points = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    List<MassRange> ranges = new ArrayList<>();
    double given = written.factorTo(unit);
    for (Cells row : table.rows()) {
      refuseSummary(row);
      Field field = field(row, unit);
      double error = value(row, "error", Double.MIN_NORMAL);
      List<Double> ends = options.radii();
      if (ends.isEmpty()
          || (field.middle() >= given * ends.get(0) && field.middle() <= given * ends.get(1))) {
        points.add(new Point(field.middle(), value(row, "stars", 0), error, error));
        fields.add(field);
        ranges.add(range(row));
      }
    }
    if (points.isEmpty()) {
      throw table.mistake(
          "no row lies within " + table.option("radii") + ", which are in the table's unit");
    }
    return new MeasuredProfile(
        MeasuredQuantity.STAR_COUNTS,
        unit,
        TableUnit.UNSTATED,
        List.copyOf(points),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        List.of(),
        options.naming(),
        StarCounts.of(fields, ranges));
  }

  /** A spreadsheet's last row has every number that a count needs. */
  private void refuseSummary(Cells row) {
    if (row.cells().stream()
        .anyMatch(cell -> cell.matches("(?i)((sub|grand) ?)?totals?|sum|mean|average|median"))) {
      throw table.mistake(row, "this row sums up the others; delete it");
    }
  }

  private Field field(Cells row, TableUnit unit) {
    List<Double> given =
        radii.stream()
            .map(name -> value(row, name, 0) * length(name, unitOf(name)).factorTo(unit))
            .toList();
    if (!given.equals(given.stream().sorted().toList())
        || given.get(0).equals(given.get(given.size() - 1))) {
      throw table.mistake(row, "the radii must rise from " + String.join(" to ", radii));
    }
    double inner = given.get(0) * given.get(0);
    double span = given.get(1) * given.get(1) - inner;
    return new Field(
        columns.containsKey(AREA) ? area(row, unit) : Math.PI * span,
        radii.equals(PART)
            ? given
            : IntStream.range(0, StarCounts.RADII)
                .mapToObj(i -> Math.sqrt(inner + span * (i + 0.5) / StarCounts.RADII))
                .toList());
  }

  private double area(Cells row, TableUnit unit) {
    String square = unitOf(AREA);
    String root = square.replaceFirst("(\\^|\\*\\*)?[2²]$", "");
    double factor = length(AREA, root.equals(square) ? "" : root).factorTo(unit);
    return factor * factor * value(row, AREA, Double.MIN_NORMAL);
  }

  private MassRange range(Cells row) {
    double lightest = value(row, "mass_lo", LIGHTEST);
    double heaviest = value(row, "mass_hi", LIGHTEST);
    if (heaviest <= lightest || heaviest > Math.min(HEAVIEST, WIDEST * lightest)) {
      throw table.mistake(
          row, "mass_hi must exceed mass_lo, by at most a factor of 2, and be at most 150 Msun");
    }
    return new MassRange(lightest, heaviest);
  }

  private void requireSolarMasses() {
    for (String name : COUNTS.subList(0, 2)) {
      if (!unitOf(name).matches("(?i)|m_?(sun|sol|☉|⊙)|solmass")) {
        throw table.mistake("column " + table.shown(place(name)) + " must be in Msun");
      }
    }
  }

  private double value(Cells row, String name, double least) {
    double value = numbers.read(row, place(name), name);
    if (value < least) {
      throw numbers.mistake(row, place(name), name, "is too small");
    }
    return value;
  }

  /** All lengths of a table are angles, or none is. */
  private TableUnit length(String name, String spelling) {
    return UnitSpelling.exactly(spelling)
        .filter(unit -> unit.measures(Dimension.LENGTH) && unit.kind() != TableUnit.UnitKind.MODEL)
        .filter(
            unit ->
                UnitSpelling.exactly(unitOf(radii.get(0))).map(TableUnit::kind).orElse(unit.kind())
                    == unit.kind())
        .orElseThrow(
            () ->
                table.mistake(
                    "column %s needs a unit like that of the others, as in r_1 [arcmin] and area [arcmin2]"
                        .formatted(table.shown(place(name)))));
  }

  private String unitOf(String name) {
    Heading heading = table.heading(place(name));
    return heading.unit().isEmpty()
        ? heading.label().substring(heading.name().length()).replaceAll("^[ (\\[]+|[)\\]]+$", "")
        : heading.unit();
  }

  private int place(String name) {
    return Objects.requireNonNull(columns.get(name));
  }

  private int column(String name) {
    List<Integer> found = table.columnsCalled(name);
    if (found.size() != 1) {
      throw table.mistake(
          "star_counts needs one column called %s; it takes mass_lo, mass_hi, stars and error, with r_in and r_out, or with area and r_1 to r_4"
              .formatted(name));
    }
    return found.get(0);
  }

  private static boolean has(RawTable table, String name) {
    return !table.columnsCalled(name).isEmpty();
  }
}
