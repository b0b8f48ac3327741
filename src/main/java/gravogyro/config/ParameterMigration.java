package gravogyro.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Keeps the meaning of the parameters that earlier releases stored. The plan of a survey or a fit
 * holds only the keys that its user gave, so a change of default would change its models halfway.
 */
public final class ParameterMigration {
  /** That of the plans which are written now. */
  public static final int PLAN_VERSION = 3;

  /** The keys that are gone, and what takes the place of the value that is no longer followed. */
  private static final Map<String, String> RETIRED =
      Map.of(
          "masses.turn_off_bin = false",
          "a mass bin begins near 0.7 Msun",
          "stars.giant_light = false",
          "the giants' light counts",
          "stars.supernovae = coarse",
          "the remnants are those of stars.supernovae = delayed",
          "tide.escape_rate",
          "test orbits in the tide give the rate of escape");

  /** The keys that came after version 1, and what they were in effect. */
  private static final List<Assignment> VERSION_1 =
      List.of(
          was("masses.turn_off_bin", "false"),
          was("stars.giant_light", "false"),
          was("stars.supernovae", "coarse"),
          was("binaries.ejection", "false"),
          was("model.integrals", "2"));

  private ParameterMigration() {}

  /** Whether this key or value is gone, so that files which have it are read without it. */
  static boolean isRetired(Assignment assignment) {
    return assignment.key().matches("masses\\.turn_off_bin|stars\\.giant_light")
        || change(assignment).isPresent();
  }

  /** What a retired assignment asked for in vain, if anything. */
  static Optional<String> change(Assignment retired) {
    String text = retired.key() + " = " + retired.value().strip().toLowerCase(Locale.ROOT);
    return Stream.of(text, retired.key())
        .filter(RETIRED::containsKey)
        .findFirst()
        .map(gone -> gone + " is retired; with today's physics, " + RETIRED.get(gone));
  }

  /** A run saves every key, so only those of the first version lack any. */
  static List<Assignment> ofRun(List<Assignment> stored) {
    return complete(
        Parameters.unchecked(stored).mentions(Keys.INTEGRALS) ? PLAN_VERSION : 1, stored);
  }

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
    if (version < 3) {
      old.addAll(
          stepping(Parameters.unchecked(Stream.concat(old.stream(), stored.stream()).toList())));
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
      return List.of(was("preset", "paper"), was("masses.turn_off_bin", "false"));
    }
    Parameters paper = stored.withPreset("paper");
    boolean tide = stored.gives(TideKeys.GALACTIC_RADIUS) || stored.gives(TideKeys.FILLING);
    return List.of(
        Keys.OMEGA0.byDefault(paper),
        Keys.STOP_AGE.byDefault(paper),
        Keys.INTEGRALS.byDefault(stored),
        tide ? TideKeys.BOUNDARY.byDefault(paper) : was("tide.boundary", "isolated"));
  }

  /** Up to version 2 the step and the tolerances were tighter. */
  private static List<Assignment> stepping(Parameters stored) {
    double step = stored.mentions(Keys.TIME_STEP) ? stored.get(Keys.TIME_STEP) : 0.1;
    double usual = stored.get(MassKeys.EVOLUTION) ? 1e-6 : 1e-7;
    double tolerance =
        stored.mentions(Keys.TIME_TOLERANCE) ? stored.get(Keys.TIME_TOLERANCE) : usual;
    String energy =
        stored.get(Keys.EJECTION)
            ? Decimals.rounded(0.01 * step * step + 2 * tolerance, 2)
            : "none";
    return List.of(
        was("time.step", "0.1"),
        was("time.tolerance", Decimals.exact(usual)),
        was("time.energy_tolerance", energy));
  }

  public static Assignment was(String key, String value) {
    return new Assignment(key, value, "an earlier default");
  }
}
