package gravogyro.fit.likelihood;

import gravogyro.config.Assignment;
import gravogyro.config.InputException;
import java.util.List;
import java.util.stream.Stream;

/** The keys of [view], which say how the cluster is seen. */
public final class View {
  public static final String DISTANCE = "view.distance_kpc";
  public static final String INCLINATION = "view.inclination";
  public static final List<String> KEYS = List.of(DISTANCE, INCLINATION);

  /** The keys that give a table's, unless it has its own. */
  public static final List<String> OF_TABLES =
      List.of("view.isochrone", "view.band", "view.extinction");

  private View() {}

  public static double read(Assignment assignment) {
    if (OF_TABLES.contains(assignment.key())) {
      throw new InputException(assignment.key() + " cannot be fitted; give it one value");
    }
    assignment.requireAmong(Stream.concat(KEYS.stream(), OF_TABLES.stream()).toList());
    return assignment.key().equals(DISTANCE)
        ? assignment.number(1e-3, 1e6)
        : assignment.number(0, 180);
  }
}
