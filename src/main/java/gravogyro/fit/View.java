package gravogyro.fit;

import gravogyro.config.Assignment;
import java.util.List;

/** The keys of [view], which say how the cluster is seen. */
final class View {
  static final String DISTANCE = "view.distance_kpc";
  static final String INCLINATION = "view.inclination";
  static final List<String> KEYS = List.of(DISTANCE, INCLINATION);

  private View() {}

  static double read(Assignment assignment) {
    assignment.requireAmong(KEYS);
    return assignment.key().equals(DISTANCE)
        ? assignment.number(1e-3, 1e6)
        : assignment.number(0, 180);
  }
}
