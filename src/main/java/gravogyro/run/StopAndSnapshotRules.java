package gravogyro.run;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.Parameter;
import gravogyro.config.Parameters;
import gravogyro.evolution.PhysicalUnits;
import gravogyro.evolution.SolverState;
import gravogyro.store.History;
import gravogyro.store.Status;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * When a run ends and when it takes snapshots. Steps land on the times that were asked for. They do
 * not land on contrasts or masses, so that moving those leaves every step as it was.
 */
final class StopAndSnapshotRules {
  /**
   * A snapshot at a key's value, which is the {@code level} of the time in t0 or of the contrast.
   */
  private record DueSnapshot(Parameter<?> key, double value, double level) {}

  /** A resumed run measures its units anew, and another version may round them otherwise. */
  private static final double ROUNDING = 1 + 1e-9;

  private final double contrast;
  private final double time;
  private final double timeOfAge;
  private final double endOfTide;
  private final double mass;
  private final List<DueSnapshot> atTimes;
  private final List<DueSnapshot> atContrasts;

  StopAndSnapshotRules(Parameters parameters, SolverState solverState) {
    double relaxationTime = solverState.relaxationTime();
    // Ages are refused without physical units.
    double megayears = solverState.units().map(PhysicalUnits::megayears).orElse(1.0);
    timeOfAge = parameters.find(Keys.STOP_AGE).orElse(Double.POSITIVE_INFINITY) / megayears;
    contrast = parameters.find(Keys.STOP_CONTRAST).orElse(Double.POSITIVE_INFINITY);
    double timeTrh = parameters.find(Keys.STOP_TIME).orElse(Double.POSITIVE_INFINITY);
    endOfTide = solverState.setup().tide().lastAge() / megayears;
    time = Math.min(Math.min(timeOfAge, endOfTide), timeTrh * relaxationTime);
    mass = parameters.find(Keys.STOP_MASS).orElse(0.0);
    atTimes =
        Stream.concat(
                requests(parameters, Keys.SNAPSHOT_TIMES, t -> t * relaxationTime),
                requests(parameters, Keys.SNAPSHOT_AGES, age -> age / megayears))
            .toList();
    atContrasts = requests(parameters, Keys.SNAPSHOT_CONTRASTS, c -> c).toList();
  }

  Optional<Ending> reached(RunState now) {
    if (now.contrast() >= contrast) {
      return Optional.of(
          new Ending(
              Status.COLLAPSED, "the density contrast reached " + Decimals.rounded(contrast, 6)));
    } else if (now.mass() <= mass) {
      return Optional.of(
          new Ending(Status.DISSOLVED, "the mass fell to " + Decimals.rounded(mass, 6)));
    } else if (ROUNDING * now.time() >= timeOfAge) {
      return Optional.of(new Ending(Status.FINISHED, "the age reached stop.age_myr"));
    } else if (ROUNDING * now.time() >= endOfTide) {
      return Optional.of(
          new Ending(Status.FINISHED, "the age reached the end of galaxy.tide_table"));
    } else if (ROUNDING * now.time() >= time) {
      return Optional.of(new Ending(Status.FINISHED, "the time reached stop.time_trh"));
    }
    return Optional.empty();
  }

  /** By its own record, since the units that another version measures may differ by its errors. */
  static boolean endsOnTime(History history) {
    Parameters own = history.parameters();
    return own.find(Keys.STOP_AGE)
            .filter(age -> ROUNDING * history.last("age_myr") >= age)
            .isPresent()
        || own.find(Keys.STOP_TIME)
            .filter(time -> ROUNDING * history.last("time_trh") >= time)
            .isPresent();
  }

  /** The time, in t0, that the next step must not pass. */
  double limit(RunState now) {
    return after(now).mapToDouble(DueSnapshot::level).reduce(time, Math::min);
  }

  boolean snapshotDue(RunState before, RunState now) {
    return after(before).anyMatch(due -> due.level() <= ROUNDING * now.time())
        || beyond(before.peakContrast(), atContrasts)
            .anyMatch(due -> due.level() <= now.contrast());
  }

  /** The snapshots that are still to come, as they were asked for. */
  List<String> snapshotsAfter(RunState now) {
    return Stream.concat(after(now), beyond(now.peakContrast(), atContrasts))
        .map(request -> request.key().key() + " = " + Decimals.exact(request.value()))
        .toList();
  }

  private static Stream<DueSnapshot> requests(
      Parameters parameters, Parameter<List<Double>> key, DoubleUnaryOperator level) {
    return parameters.get(key).stream()
        .map(value -> new DueSnapshot(key, value, level.applyAsDouble(value)));
  }

  private Stream<DueSnapshot> after(RunState now) {
    return beyond(ROUNDING * now.time(), atTimes);
  }

  private static Stream<DueSnapshot> beyond(double level, List<DueSnapshot> requests) {
    return requests.stream().filter(request -> request.level() > level);
  }

  /** The share of the way to the nearest goal, from 0 to 1. */
  double progress(RunState now) {
    double byContrast = StrictMath.log(now.peakContrast()) / StrictMath.log(contrast);
    double byMass = (1 - now.mass()) / (1 - mass);
    // Most of a collapse's steps come after most of its mass loss, so there the mass would mislead.
    return DoubleStream.of(now.time() / time, Double.isFinite(contrast) ? byContrast : byMass)
        .filter(Double::isFinite)
        .reduce(0, (most, share) -> Math.min(1, Math.max(most, share)));
  }
}
