package gravogyro.measured.columns;

import gravogyro.config.InputException;
import gravogyro.measured.units.Naming;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the user says of a table; each part may be empty.
 *
 * @param columns numbers from 1, or names: radius, value, and one error or the lower and the upper
 * @param units of the radius and of the value
 * @param select conditions that a row must all meet, each NAME or COLUMN=NAME
 * @param table which of the file's tables, from 1
 * @param background what is left in star counts or a brightness, in the table's unit
 * @param radii the least and the greatest radius that count, in the table's unit
 */
public record TableOptions(
    Optional<MeasuredQuantity> quantity,
    List<String> columns,
    List<String> units,
    List<String> select,
    OptionalInt table,
    OptionalDouble background,
    List<Double> radii,
    Naming naming) {

  public TableOptions {
    if (!List.of(0, 3, 4).contains(columns.size())) {
      throw new InputException(
          naming.of("columns") + " takes RADIUS,VALUE,ERROR or RADIUS,VALUE,LOWER,UPPER");
    }
    if (!radii.isEmpty() && (radii.size() != 2 || radii.get(0) >= radii.get(1))) {
      throw new InputException(naming.of("radii") + " takes a lower and a higher radius");
    }
    if (!List.of(0, 2).contains(units.size())) {
      throw new InputException(
          naming.of("observed_units") + " takes two units, such as arcsec,km/s");
    }
  }
}
