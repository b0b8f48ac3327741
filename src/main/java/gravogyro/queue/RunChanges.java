package gravogyro.queue;

import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.run.Summary;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds out whether a user has extended, edited or replaced one of a queue's runs. */
public final class RunChanges {
  /** Enough of a summary to tell one run from another. */
  private static final List<String> MARKS =
      List.of(
          "title",
          "w0",
          "omega0",
          "status",
          "steps",
          "time",
          "final_mass",
          "density_contrast",
          "mass_msun",
          "half_mass_radius_pc",
          "core_radius_pc");

  private static final double ROUNDING = 1e-9;

  private RunChanges() {}

  /** Whether the folder holds the run that had this outcome, as it ended. */
  public static boolean endedAs(RunFolder run, Outcome outcome) {
    return agrees(run, outcome, MARKS);
  }

  /** Whether the folder has a history from after this outcome, even of the same model. */
  static boolean ranAfter(RunFolder run, Outcome outcome) {
    return run.findHistory().isPresent() && !agrees(run, outcome, List.of("wall_seconds"));
  }

  /** Refuses a run that would not go on as the one that these parameters give. */
  static void requireUnchanged(RunFolder run, Parameters planned) {
    if (strays(run, planned)) {
      throw new InputException(
          run.path()
              + " was given other parameters before its result was recorded; move that folder elsewhere, and resume will run the model again");
    }
  }

  static boolean strays(RunFolder run, Parameters planned) {
    Predicate<Parameters> differ = given -> !given.toToml().equals(planned.toToml());
    Predicate<History> strays = past -> differ.test(past.parameters()) || overshoots(past, planned);
    return filed(run).filter(differ).isPresent() || run.findHistory().filter(strays).isPresent();
  }

  private static boolean agrees(RunFolder run, Outcome outcome, List<String> keys) {
    Optional<Summary> now = run.findHistory().map(history -> Summary.of(run, history));
    return now.isPresent()
        && keys.stream()
            .allMatch(key -> value(now.get(), key).equals(value(outcome.summary(), key)));
  }

  /** The journal gives every number back as a double. */
  private static Object value(Summary summary, String key) {
    Optional<Double> number = summary.number(key);
    return number.isPresent() ? number : summary.fields().getOrDefault(key, Optional.empty());
  }

  private static Optional<Parameters> filed(RunFolder run) {
    try {
      return Optional.of(run.readParameters());
    } catch (InputException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** As after a stop that was moved, passed, and moved back. */
  private static boolean overshoots(History history, Parameters planned) {
    return planned.find(Keys.STOP_AGE).filter(age -> passes(history, "age_myr", age)).isPresent()
        || planned.find(Keys.STOP_TIME).filter(t -> passes(history, "time_trh", t)).isPresent();
  }

  private static boolean passes(History history, String clock, double stop) {
    return history.last(clock) > stop * (1 + ROUNDING);
  }
}
