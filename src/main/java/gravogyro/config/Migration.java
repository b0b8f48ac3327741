package gravogyro.config;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps the meaning of the parameters that earlier releases stored. The plan of a survey or a fit
 * holds only the keys that its user gave, so a change of default would change its models halfway.
 */
public final class Migration {
  /** That of the plans which are written now. */
  public static final int PLAN_VERSION = 3;

  /** The keys that came after version 1, and what they were in effect. */
  private static final List<Assignment> VERSION_1 =
      List.of(
          was(MassKeys.TURN_OFF_BIN, "false"),
          was(MassKeys.SUPERNOVAE, "coarse"),
          was(MassKeys.GIANT_LIGHT, "false"),
          was(Keys.EJECTION, "false"),
          was(Keys.INTEGRALS, "2"));

  private Migration() {}

  /** The assignments, followed by their {@link #additions}. */
  public static List<Assignment> complete(int version, List<Assignment> stored) {
    return Stream.concat(stored.stream(), additions(version, stored).stream()).toList();
  }

  /** The defaults of a version that differ from today's, for the keys that were not stored. */
  public static List<Assignment> additions(int version, List<Assignment> stored) {
    List<Assignment> old = new ArrayList<>();
    if (version < 3) {
      old.addAll(version2(Parameters.unchecked(stored)));
    }
    if (version < 2) {
      old.addAll(VERSION_1);
    }
    List<String> keys = stored.stream().map(Assignment::key).toList();
    return old.stream().filter(one -> !keys.contains(one.key())).toList();
  }

  /**
   * The paper's preset was the default, and the realistic one had its spin and its stops. A fit
   * took no {@link Parameters#atBirthOnly shortcuts}.
   */
  private static List<Assignment> version2(Parameters stored) {
    if (!stored.mentions(Keys.PRESET) || Keys.paper(stored)) {
      return List.of(was(Keys.PRESET, "paper"));
    }
    Parameters paper = stored.withPreset("paper");
    boolean tide = stored.gives(TideKeys.GALACTIC_RADIUS) || stored.gives(TideKeys.FILLING);
    return List.of(
        Keys.OMEGA0.byDefault(paper),
        Keys.STOP_AGE.byDefault(paper),
        Keys.INTEGRALS.byDefault(stored),
        tide ? TideKeys.BOUNDARY.byDefault(paper) : was(TideKeys.BOUNDARY, "isolated"));
  }

  private static Assignment was(Parameter<?> parameter, String value) {
    return new Assignment(parameter.key(), value, "an earlier default");
  }
}
