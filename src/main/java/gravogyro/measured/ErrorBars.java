package gravogyro.measured;

import gravogyro.measured.MeasuredProfile.Point;
import gravogyro.measured.columns.Columns;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.columns.Numbers;
import gravogyro.measured.columns.Vocabulary;
import gravogyro.measured.formats.Cells;
import gravogyro.measured.formats.Heading;
import gravogyro.measured.formats.RawTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Turns the one or two columns beside the values into the distances down and up. Two columns may be
 * errors in either order, or the ends of an interval.
 */
record ErrorBars(RawTable table, Columns columns, Numbers numbers, boolean pickedByUser) {
  /**
   * A row's numbers, all in the unit of the value; {@code first} and {@code last} as they stand.
   */
  record Reading(Cells row, double radius, double value, double first, double last) {
    boolean encloses() {
      return Math.min(first, last) <= value && value <= Math.max(first, last) && first != last;
    }
  }

  List<Point> points(List<Reading> readings, MeasuredQuantity quantity) {
    if (areEnds(readings, quantity)) {
      return readings.stream().map(this::between).toList();
    }
    boolean upperFirst = upperFirst(readings);
    return readings.stream().map(reading -> around(reading, upperFirst)).toList();
  }

  private int first() {
    return columns.errors().get(0);
  }

  private int last() {
    return columns.errors().get(columns.errors().size() - 1);
  }

  /** Errors hardly ever enclose their value row after row, except for a rotation near zero. */
  private boolean areEnds(List<Reading> readings, MeasuredQuantity quantity) {
    if (named(Vocabulary::isEnd)) {
      if (first() == last()) {
        throw Columns.askToPick(
            table, "column " + table.shown(first()) + " is only one end of an interval");
      }
      return true;
    }
    if (2 * readings.stream().filter(Reading::encloses).count() <= readings.size()) {
      return false;
    }
    boolean signed = hasSigns(first(), "+") || hasSigns(last(), "+");
    if (signed || (named(Vocabulary::isError) && (quantity.isRotation() || readings.size() == 1))) {
      return false;
    }
    boolean couldBeErrors =
        named(Vocabulary::isError)
            || readings.size() == 1
            || (quantity.isRotation() && readings.stream().allMatch(r -> r.first * r.last < 0));
    if (couldBeErrors) {
      throw table.mistake(
          "columns %s and %s enclose the values, so they may be errors or the ends of an interval;"
                  .formatted(first() + 1, last() + 1)
              + " name ends min and max, or sign errors as in -0.3 +0.4");
    }
    return true;
  }

  private boolean upperFirst(List<Reading> readings) {
    boolean lowerFirst = areLowerAndUpper(first(), last());
    boolean upperFirst = areLowerAndUpper(last(), first());
    boolean equal = readings.stream().allMatch(reading -> reading.first == reading.last);
    if (!pickedByUser && !equal && upperFirst == lowerFirst) {
      throw Columns.askToPick(
          table,
          "nothing says that the last two columns are a lower and an upper error, or in which order");
    }
    return upperFirst && !lowerFirst;
  }

  private boolean areLowerAndUpper(int lower, int upper) {
    return Vocabulary.areLowerAndUpper(table.heading(lower), table.heading(upper))
        || ((Vocabulary.isLower(table.heading(lower)) || hasSigns(lower, "-−"))
            && (Vocabulary.isUpper(table.heading(upper)) || hasSigns(upper, "+")));
  }

  private Point between(Reading reading) {
    double down = reading.value - Math.min(reading.first, reading.last);
    double up = Math.max(reading.first, reading.last) - reading.value;
    if (down <= 0 || up <= 0) {
      throw numbers.mistake(
          reading.row,
          columns.value(),
          "value",
          "is not inside the interval of columns %s and %s; if those are errors, sign them as in -0.3 +0.4"
              .formatted(first() + 1, last() + 1));
    }
    return new Point(reading.radius, reading.value, down, up);
  }

  private Point around(Reading reading, boolean upperFirst) {
    double down = upperFirst ? reading.last : reading.first;
    double up = upperFirst ? reading.first : reading.last;
    if (up <= 0 || down == 0) {
      int column = (up <= 0) == upperFirst ? first() : last();
      throw numbers.mistake(reading.row, column, "error", "is not positive");
    }
    return new Point(reading.radius, reading.value, Math.abs(down), up);
  }

  /** A warning, if what is not called an error is larger than every value. */
  Optional<String> doubt(List<Point> points) {
    if (named(Vocabulary::isError)
        || named(Vocabulary::isEnd)
        || !points.stream().allMatch(p -> p.upper() > Math.abs(p.value()))) {
      return Optional.empty();
    }
    String doubt = "column %s is taken for the error, though it exceeds every value";
    return Optional.of(table.remark(doubt.formatted(table.shown(last()))));
  }

  private boolean named(Predicate<Heading> mark) {
    return mark.test(table.heading(first())) && mark.test(table.heading(last()));
  }

  private boolean hasSigns(int column, String signs) {
    return table.rows().stream().allMatch(row -> signs.indexOf(row.get(column).charAt(0)) >= 0);
  }
}
