package gravogyro.measured;

import static gravogyro.measured.columns.MeasuredQuantity.LOS_DISPERSION;
import static gravogyro.measured.columns.MeasuredQuantity.LOS_VELOCITY;
import static gravogyro.measured.columns.MeasuredQuantity.NUMBER_DENSITY;
import static gravogyro.measured.columns.MeasuredQuantity.PM_DISPERSION;
import static gravogyro.measured.columns.MeasuredQuantity.PM_ROTATION;
import static java.util.stream.Collectors.joining;

import gravogyro.measured.ErrorBars.Reading;
import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.measured.columns.ColumnUnits;
import gravogyro.measured.columns.Columns;
import gravogyro.measured.columns.ErrorNames;
import gravogyro.measured.columns.FlagColumns;
import gravogyro.measured.columns.Lookalikes;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.columns.Numbers;
import gravogyro.measured.columns.TableOptions;
import gravogyro.measured.columns.Vocabulary;
import gravogyro.measured.formats.Cells;
import gravogyro.measured.formats.Heading;
import gravogyro.measured.formats.RawTable;
import gravogyro.measured.formats.Selection;
import gravogyro.measured.units.TableUnit;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Works out what a table means: its columns, its quantity, its units and its error bars. */
final class ProfileReader {
  private static final double FLATTEST = 0.7;

  private final RawTable table;
  private final TableOptions options;
  private final Units results;
  private final Columns columns;
  private final ColumnUnits units;
  private final Numbers numbers;
  private final List<String> warnings = new ArrayList<>();

  ProfileReader(RawTable table, TableOptions options, Units results) {
    this.table = table;
    this.options = options;
    this.results = results;
    columns = Columns.of(table, options);
    units = new ColumnUnits(table, columns, options, results);
    numbers = new Numbers(table, columns.all());
  }

  MeasuredProfile read() {
    requirePlainValues();
    Lookalikes.requireNone(table, columns);
    ErrorNames.requirePlain(table, columns);
    FlagColumns.requireNoLimits(table, columns);
    requireOneCluster();
    MeasuredQuantity quantity = options.quantity().map(this::checked).orElseGet(this::evident);
    TableUnit radius = units.radius();
    TableUnit value = units.value(quantity);
    double[] factors = factors(radius, value);
    ErrorBars bars = new ErrorBars(table, columns, numbers, !options.columns().isEmpty());
    List<Point> points =
        bars.points(
            table.rows().stream().map(row -> reading(row, quantity, factors)).toList(), quantity);
    bars.doubt(points).or(() -> ErrorNames.doubt(table, columns)).ifPresent(warnings::add);
    // A missing scale is refused now, before any model is computed.
    radius.resolve(Dimension.LENGTH, results, options.naming());
    value.resolve(quantity.dimension(), results, options.naming());
    return new MeasuredProfile(
        quantity,
        radius.reported(),
        value.reported(),
        withinRadii(points, factors[0]),
        background(quantity, value),
        OptionalDouble.empty(),
        List.copyOf(warnings),
        options.naming(),
        StarCounts.NONE);
  }

  private List<Point> withinRadii(List<Point> points, double factor) {
    List<Double> ends = options.radii();
    double least = ends.isEmpty() ? 0 : factor * ends.get(0);
    double most = ends.isEmpty() ? Double.POSITIVE_INFINITY : factor * ends.get(1);
    List<Point> kept =
        points.stream()
            .filter(p -> Math.abs(p.radius()) >= least && Math.abs(p.radius()) <= most)
            .toList();
    if (kept.isEmpty()) {
      throw table.mistake(
          "no row lies within " + table.option("radii") + ", which are in the table's unit");
    }
    return kept;
  }

  private void requirePlainValues() {
    for (int column : columns.all()) {
      if (Vocabulary.isLogarithm(table.heading(column))) {
        throw table.mistake("column " + (column + 1) + " holds logarithms; give the plain values");
      }
    }
  }

  /** Words that are not known as clusters' names may be telescopes', whose rows belong together. */
  private void requireOneCluster() {
    if (!options.select().isEmpty()) {
      return;
    }
    for (int column : table.columns()) {
      if (!columns.all().contains(column)
          && table.holdsText(column)
          && table.rows().stream().map(row -> row.get(column)).distinct().count() > 1) {
        String doubt =
            "column %s has several names, %s; choose the rows of one with %s NAME"
                .formatted(
                    table.shown(column), Selection.namesIn(table, column), table.option("select"));
        Heading heading = table.heading(column);
        if (table.rows().stream()
            .anyMatch(row -> Vocabulary.namesClusters(heading, row.get(column)))) {
          throw table.mistake(doubt);
        } else if (options.columns().isEmpty()) {
          throw table.mistake(doubt + ", or take all by giving " + table.option("columns"));
        }
        warnings.add(table.remark(doubt));
      }
    }
  }

  /** The quantities that the unit of the values and their name both allow; the unit counts more. */
  private List<MeasuredQuantity> possible() {
    Optional<TableUnit> unit = units.givenForValue();
    Optional<Set<MeasuredQuantity>> named = Vocabulary.quantities(table.heading(columns.value()));
    List<MeasuredQuantity> byUnit =
        MeasuredQuantity.profiles().stream()
            .filter(quantity -> unit.map(quantity::suits).orElse(true))
            .toList();
    return named.isEmpty() || byUnit.stream().allMatch(MeasuredQuantity::isDensity)
        ? byUnit
        : byUnit.stream().filter(named.get()::contains).toList();
  }

  /** The user's word outweighs the header only if they have also picked the column. */
  private MeasuredQuantity checked(MeasuredQuantity told) {
    if (units.givenForValue().map(told::suits).orElse(true) && !possible().contains(told)) {
      String doubt =
          "column %s does not read as %s".formatted(table.shown(columns.value()), told.key());
      if (options.columns().isEmpty()) {
        throw Columns.askToPick(
            table, doubt + "; correct " + table.option("quantity") + ", or to insist");
      }
      warnings.add(table.remark(doubt));
    }
    return told;
  }

  private MeasuredQuantity evident() {
    // Conventions for pure numbers differ, so only our own name for one is proof of it.
    boolean named = Vocabulary.calledAfter(table.heading(columns.value()).name()).isPresent();
    List<MeasuredQuantity> possible =
        possible().stream().filter(one -> named || !one.isPureNumber()).toList();
    String column = "column " + table.shown(columns.value());
    boolean unnamed = table.heading(columns.value()).name().isEmpty();
    if (possible.contains(LOS_DISPERSION) && (unnamed || !possible.contains(LOS_VELOCITY))) {
      return LOS_DISPERSION;
    } else if (possible.size() == 1) {
      return possible.get(0);
    } else if (possible.contains(PM_DISPERSION) && !possible.contains(PM_ROTATION)) {
      return PM_DISPERSION;
    } else if (possible.contains(NUMBER_DENSITY) && units.givenForValue().isPresent()) {
      return NUMBER_DENSITY;
    }
    throw table.mistake(
        possible.isEmpty()
            ? "%s reads as nothing that can be compared; if it is, give %s and %s"
                .formatted(column, table.option("quantity"), table.option("columns"))
            : "%s may be %s; say what was measured with %s"
                .formatted(
                    column,
                    possible.stream().map(MeasuredQuantity::key).collect(joining(" or ")),
                    table.option("quantity")));
  }

  /** What turns each chosen column into the units that are reported. */
  private double[] factors(TableUnit radius, TableUnit value) {
    List<TableUnit> own = new ArrayList<>(List.of(radius, value));
    columns.errors().forEach(column -> own.add(units.error(column, value)));
    double[] factors = new double[own.size()];
    for (int i = 0; i < factors.length; i++) {
      units.requireNoOtherInRows(columns.all().get(i), own.get(i));
      factors[i] = own.get(i).factorTo((i == 0 ? radius : value).reported());
    }
    return factors;
  }

  private Reading reading(Cells row, MeasuredQuantity quantity, double[] factors) {
    List<Integer> all = columns.all();
    List<String> roles = List.of("radius", "value", "error", "error");
    double[] read = new double[all.size()];
    Arrays.setAll(read, i -> factors[i] * numbers.read(row, all.get(i), roles.get(i)));
    if (read[0] < 0 && quantity != LOS_VELOCITY) {
      String cause = "is negative, which suits only " + table.option("quantity") + " los_velocity";
      throw numbers.mistake(row, columns.radius(), "radius", cause);
    } else if (quantity == MeasuredQuantity.PM_ANISOTROPY && read[1] <= 0) {
      String cause = "is not positive; give σ_T/σ_R, not that less 1 or β";
      throw numbers.mistake(row, columns.value(), "anisotropy", cause);
    } else if (quantity == MeasuredQuantity.ELLIPTICITY && read[1] > FLATTEST) {
      String cause = "is flatter than any cluster; give 1 − b/a, not b/a";
      throw numbers.mistake(row, columns.value(), "ellipticity", cause);
    } else if (read[1] < 0 && quantity.isDispersion()) {
      String cause = "is negative; for rotation give " + table.option("quantity");
      throw numbers.mistake(row, columns.value(), "dispersion", cause);
    }
    return new Reading(row, read[0], read[1], read[2], read[read.length - 1]);
  }

  private OptionalDouble background(MeasuredQuantity quantity, TableUnit value) {
    if (options.background().isPresent() && !quantity.isDensity()) {
      throw table.mistake(
          "a background suits number_density and surface_brightness, not " + quantity.key());
    }
    return options.background().stream()
        .map(level -> level * value.factorTo(value.reported()))
        .findFirst();
  }
}
