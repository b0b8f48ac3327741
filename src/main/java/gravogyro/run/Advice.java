package gravogyro.run;

import gravogyro.config.Decimals;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.config.TideKeys;
import gravogyro.evolution.Trajectory;
import gravogyro.observe.Ellipticity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Watches a run for signs that it is not doing what its user wants, and tells each once. */
public final class Advice {
  /** With oscillations that slow a run to this, it has hundreds of them before it. */
  private static final int STEPS = 200;

  private static final double STALLED_PROGRESS = 0.02;

  /** Orbits must change little in one crossing, and so must the mass. */
  private static final double FEW_CROSSINGS = 5;

  /** The last remains of any cluster go quickly. */
  private static final double REMAINS = 0.1;

  private static final double CONSERVATION_ERROR = 5e-3;

  /** Coarse steps and grids spoil the energy too, so they explain no error this much larger. */
  private static final double JZ_ALONE = 10;

  private static final int SUFFICIENT_ORDER = 6;

  private final Deque<Double> timesSinceBounce = new ArrayDeque<>();
  private final Parameters parameters;
  private boolean watchingOscillations;
  private boolean watchingLoss = true;

  Advice(Parameters parameters) {
    this.parameters = parameters;
    watchingOscillations =
        parameters.get(Keys.HEATING) && parameters.get(Keys.OSCILLATIONS).equals("resolve");
  }

  /** Tells of a run that will never reach any of its stops. */
  public static Optional<String> endless(Parameters parameters) {
    boolean endless =
        TideKeys.isolated(parameters)
            && parameters.find(Keys.STOP_CONTRAST).isEmpty()
            && parameters.find(Keys.STOP_TIME).isEmpty()
            && parameters.find(Keys.STOP_AGE).isEmpty();
    String stop =
        (parameters.find(Keys.SOLAR_MASSES).isPresent() ? Keys.STOP_AGE : Keys.STOP_TIME).key();
    return Optional.of("an isolated cluster keeps its mass, so this run has no end without " + stop)
        .filter(unused -> endless);
  }

  /** Tells of a state that is computed too coarsely, and which parameter to change. */
  static Optional<String> inaccurate(Trajectory state, Parameters parameters) {
    return inaccurate(state::measured, parameters);
  }

  /** The same for a run that has ended. */
  public static Optional<String> inaccurate(Summary end, Parameters parameters) {
    return inaccurate(name -> end.number(name).orElse(0.0), parameters);
  }

  private static Optional<String> inaccurate(
      ToDoubleFunction<String> errors, Parameters parameters) {
    double energyError = Math.abs(errors.applyAsDouble("energy_error"));
    double jzError = Math.abs(errors.applyAsDouble("angular_momentum_error"));
    double worst = Math.max(energyError, jzError);
    boolean selfConsistent = parameters.get(Keys.BACKGROUND).equals("self-consistent");
    int order = parameters.get(Keys.LEGENDRE_ORDER);
    if (!(worst > CONSERVATION_ERROR)) {
      return Optional.empty();
    } else if (jzError > JZ_ALONE * energyError && selfConsistent && order < SUFFICIENT_ORDER) {
      return Optional.of(
          "Jz is conserved only to %s, as collisions.order = %s misses some of the field stars' rotation; raise it to %s"
              .formatted(Decimals.rounded(jzError, 2), order, SUFFICIENT_ORDER));
    }
    return Optional.of(
        "energy or Jz is conserved only to %s; lower time.step, or enlarge the grids%s"
            .formatted(Decimals.rounded(worst, 2), selfConsistent ? " and collisions.order" : ""));
  }

  List<String> after(RunState now) {
    List<String> advice = new ArrayList<>();
    if (watchingOscillations && isStalling(now)) {
      watchingOscillations = false;
      advice.add(
          "this run is resolving gravothermal oscillations, of which it may have hundreds to go;"
              + " a run with binaries.oscillations = average follows their mean in far fewer steps");
    }
    double crossings = now.trajectory().crossingsToLoseAll();
    if (watchingLoss && now.mass() > REMAINS && crossings < FEW_CROSSINGS) {
      watchingLoss = false;
      advice.add(
          "at t = %s t_rh, M/|dM/dt| is only %s crossing times; orbit averaging fails there, and a real cluster would lose more"
              .formatted(Decimals.rounded(now.timeTrh(), 3), Decimals.rounded(crossings, 2)));
    }
    return advice;
  }

  /** About the last state, and the snapshots that an ended run has not come to. */
  List<String> atEnd(RunState last, Ending ending) {
    Trajectory state = last.trajectory();
    List<String> advice = new ArrayList<>();
    if (last.step() > 0) {
      inaccurate(state, parameters).ifPresent(advice::add);
    }
    Ellipticity.artefact(
            state.measured("dynamical_ellipticity"), state.measured("rotational_energy_fraction"))
        .filter(unused -> !Keys.threeIntegrals(parameters))
        .ifPresent(advice::add);
    List<String> missed = new StopAndSnapshotRules(parameters, state).snapshotsAfter(last);
    if (ExitCode.of(ending.status()) == ExitCode.FINISHED && !missed.isEmpty()) {
      advice.add(
          "the run has ended before %s of the snapshots that were asked for, such as %s"
              .formatted(missed.size(), missed.get(0)));
    }
    return advice;
  }

  private boolean isStalling(RunState now) {
    if (!timesSinceBounce.isEmpty() || now.contrast() < now.peakContrast() / 2) {
      timesSinceBounce.add(now.time());
    }
    return timesSinceBounce.size() > STEPS
        && timesSinceBounce.remove() > (1 - STALLED_PROGRESS) * now.time();
  }
}
