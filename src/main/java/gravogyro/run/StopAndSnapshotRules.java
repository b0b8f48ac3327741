package gravogyro.run;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.Parameter;
import gravogyro.config.Parameters;
import gravogyro.evolution.PhysicalUnits;
import gravogyro.evolution.Trajectory;
import gravogyro.store.Status;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * When a run ends and when it takes snapshots. Steps land on the times that were asked for. They do
 * not land on contrasts or masses, so that moving those leaves every step as it was.
 */
final class StopAndSnapshotRules {
  private final double contrast;
  private final double time;
  private final double timeOfAge;
  private final double mass;
  private final Parameters parameters;
  private final double[] snapshotTimes;
  private final List<Double> snapshotContrasts;

  StopAndSnapshotRules(Parameters parameters, Trajectory trajectory) {
    this.parameters = parameters;
    double relaxationTime = trajectory.relaxationTime();
    // Ages are refused without physical units.
    double megayears = trajectory.units().map(PhysicalUnits::megayears).orElse(1.0);
    timeOfAge = parameters.find(Keys.STOP_AGE).orElse(Double.POSITIVE_INFINITY) / megayears;
    contrast = parameters.find(Keys.STOP_CONTRAST).orElse(Double.POSITIVE_INFINITY);
    time =
        Math.min(
            timeOfAge,
            parameters.find(Keys.STOP_TIME).orElse(Double.POSITIVE_INFINITY) * relaxationTime);
    mass = parameters.find(Keys.STOP_MASS).orElse(0.0);
    snapshotTimes =
        DoubleStream.concat(
                parameters.get(Keys.SNAPSHOT_TIMES).stream().mapToDouble(t -> t * relaxationTime),
                parameters.get(Keys.SNAPSHOT_AGES).stream().mapToDouble(age -> age / megayears))
            .toArray();
    snapshotContrasts = parameters.get(Keys.SNAPSHOT_CONTRASTS);
  }

  Optional<Ending> reached(RunState now) {
    if (now.contrast() >= contrast) {
      return Optional.of(
          new Ending(
              Status.COLLAPSED, "the density contrast reached " + Decimals.rounded(contrast, 6)));
    } else if (now.mass() <= mass) {
      return Optional.of(
          new Ending(Status.DISSOLVED, "the mass fell to " + Decimals.rounded(mass, 6)));
    } else if (now.time() >= timeOfAge) {
      return Optional.of(new Ending(Status.FINISHED, "the age reached stop.age_myr"));
    } else if (now.time() >= time) {
      return Optional.of(new Ending(Status.FINISHED, "the time reached stop.time_trh"));
    }
    return Optional.empty();
  }

  /** The time, in t0, that the next step must not pass. */
  double limit(RunState now) {
    return DoubleStream.of(snapshotTimes).filter(t -> t > now.time()).reduce(time, Math::min);
  }

  boolean snapshotDue(RunState before, RunState now) {
    return DoubleStream.of(snapshotTimes).anyMatch(t -> before.time() < t && t <= now.time())
        || snapshotContrasts.stream()
            .anyMatch(c -> before.peakContrast() < c && c <= now.contrast());
  }

  /** The snapshots that are still to come, as they were asked for. */
  List<String> snapshotsAfter(RunState now) {
    List<String> asked =
        Stream.of(Keys.SNAPSHOT_TIMES, Keys.SNAPSHOT_AGES)
            .flatMap(key -> named(key, parameters.get(key)))
            .toList();
    Stream<String> times =
        IntStream.range(0, asked.size())
            .filter(i -> snapshotTimes[i] > now.time())
            .mapToObj(asked::get);
    List<Double> contrasts =
        snapshotContrasts.stream().filter(c -> c > now.peakContrast()).toList();
    return Stream.concat(times, named(Keys.SNAPSHOT_CONTRASTS, contrasts)).toList();
  }

  private static Stream<String> named(Parameter<?> key, List<Double> values) {
    return values.stream().map(value -> key.key() + " = " + Decimals.exact(value));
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
