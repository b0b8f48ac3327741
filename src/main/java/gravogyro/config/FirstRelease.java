package gravogyro.config;

import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps the runs, surveys and fits of format version 1 on the physics that they began with. Their
 * files lack the keys that came later, whose defaults would change it.
 */
public final class FirstRelease {
  /** What those keys were in effect. */
  private static final List<Assignment> PHYSICS =
      List.of(
          was(MassKeys.TURN_OFF_BIN, "false"),
          was(MassKeys.SUPERNOVAE, "coarse"),
          was(MassKeys.GIANT_LIGHT, "false"),
          was(Keys.EJECTION, "false"),
          was(Keys.INTEGRALS, "2"));

  private FirstRelease() {}

  /** The assignments, followed by those that keep the old physics where they are silent. */
  public static List<Assignment> completing(List<Assignment> saved) {
    List<String> keys = saved.stream().map(Assignment::key).toList();
    return Stream.concat(saved.stream(), PHYSICS.stream().filter(old -> !keys.contains(old.key())))
        .toList();
  }

  private static Assignment was(Parameter<?> parameter, String value) {
    return new Assignment(parameter.key(), value, "format version 1");
  }
}
