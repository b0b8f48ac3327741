package gravogyro.measured.columns;

import static java.util.stream.Collectors.joining;

import gravogyro.config.InputException;
import gravogyro.measured.formats.Cells;
import gravogyro.measured.formats.Heading;
import gravogyro.measured.formats.RawTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Which columns of a table, from 0, are compared. There are one or two of errors. */
public record Columns(int radius, int value, List<Integer> errors) {
  private static final int MOST_SHOWN = 30;

  /** The columns that the user picked, or else the only ones that can be meant. */
  public static Columns of(RawTable table, TableOptions options) {
    List<Integer> chosen =
        options.columns().isEmpty()
            ? unaided(table, options.quantity())
            : options.columns().stream().map(pick -> find(table, pick.strip())).toList();
    if (chosen.stream().distinct().count() < chosen.size()) {
      throw table.mistake(table.option("columns") + " names one column twice");
    }
    return new Columns(chosen.get(0), chosen.get(1), chosen.subList(2, chosen.size()));
  }

  public List<Integer> all() {
    List<Integer> all = new ArrayList<>(List.of(radius, value));
    all.addAll(errors);
    return all;
  }

  public static InputException askToPick(RawTable table, String cause) {
    return table.mistake(
        cause
            + "; give "
            + table.option("columns")
            + " RADIUS,VALUE,ERROR or RADIUS,VALUE,LOWER,UPPER from "
            + table.columns().stream().limit(MOST_SHOWN).map(table::shown).collect(joining(", ")));
  }

  private static List<Integer> unaided(RawTable table, Optional<MeasuredQuantity> quantity) {
    List<Integer> all = table.columns();
    for (int column = 0; all.size() < 3 && column < table.headings().size(); column++) {
      if (!all.contains(column) && FlagColumns.isData(table.heading(column))) {
        throw table.mistake("column " + table.shown(column) + " has only missing values");
      }
    }
    List<Integer> numeric = all.stream().filter(column -> !table.holdsText(column)).toList();
    // A column of words among only three is a damaged one, and is refused for what it holds.
    List<Integer> candidates = numeric.size() < 3 ? all : numeric;
    Optional<String> doubt = againstTheirOrder(table, candidates);
    return doubt.isEmpty()
        ? candidates
        : byName(table, candidates, quantity).orElseThrow(() -> askToPick(table, doubt.get()));
  }

  /** Why the columns may not be the radius, the value and its errors, in that order. */
  private static Optional<String> againstTheirOrder(RawTable table, List<Integer> columns) {
    if (columns.size() < 3 || columns.size() > 4) {
      return Optional.of("the table has " + columns.size() + " columns");
    }
    List<Heading> headings = columns.stream().map(table::heading).toList();
    if (headings.subList(0, 2).stream().anyMatch(Vocabulary::isError)
        || headings.stream().anyMatch(Vocabulary::isCount)
        || headings.stream().skip(1).anyMatch(Vocabulary::isRadius)) {
      return Optional.of("the header does not read as radius, value, error");
    }
    return columns.stream()
        .skip(2)
        .filter(column -> isAnotherQuantity(table.heading(column), headings.get(1)))
        .map(
            column ->
                "column " + table.shown(column) + " may be a quantity of its own, not an error")
        .findFirst();
  }

  /** Beside a velocity, even sigma_v may be its dispersion as well as its error. */
  private static boolean isAnotherQuantity(Heading heading, Heading value) {
    boolean sigmaOfVelocity =
        heading.name().matches("(?i)(sig|σ).*")
            && value.name().matches("(?i)v(?!.*(disp|sig)).*|.*rot.*");
    boolean namedAfterValue = Vocabulary.qualifies(heading, value) && !sigmaOfVelocity;
    return namesQuantity(heading, Optional.empty()) && !namedAfterValue;
  }

  private static boolean namesQuantity(Heading heading, Optional<MeasuredQuantity> wanted) {
    return !Vocabulary.isErrorOrEnd(heading)
        && !ErrorNames.isSubstitute(heading)
        && Vocabulary.quantities(heading)
            .filter(allowed -> wanted.map(allowed::contains).orElse(true))
            .isPresent();
  }

  /** The one radius, the one column named as the quantity, and those that are named after that. */
  private static Optional<List<Integer>> byName(
      RawTable table, List<Integer> columns, Optional<MeasuredQuantity> quantity) {
    List<Integer> radii = having(table, columns, Vocabulary::isRadius);
    List<Integer> values = having(table, columns, heading -> namesQuantity(heading, quantity));
    if (radii.size() != 1 || values.size() != 1) {
      return Optional.empty();
    }
    Heading value = table.heading(values.get(0));
    // Among three columns, an error can only be that of the value, unless it is the radius's.
    Heading radius = table.heading(radii.get(0));
    Predicate<Heading> lone =
        one -> columns.size() == 3 && Vocabulary.isError(one) && !Vocabulary.qualifies(one, radius);
    Predicate<Heading> ofValue =
        one -> Vocabulary.qualifies(one, value) && !isAnotherQuantity(one, value);
    List<Integer> errors = having(table, columns, lone.or(ofValue));
    return Optional.of(new Columns(radii.get(0), values.get(0), errors).all())
        .filter(all -> errors.size() == 1 || errors.size() == 2);
  }

  private static List<Integer> having(
      RawTable table, List<Integer> columns, Predicate<Heading> mark) {
    return columns.stream().filter(column -> mark.test(table.heading(column))).toList();
  }

  private static int find(RawTable table, String pick) {
    List<Integer> found = table.columnsCalled(pick);
    if (found.size() != 1) {
      throw askToPick(table, "no single column is " + Cells.shown(pick));
    }
    return found.get(0);
  }
}
