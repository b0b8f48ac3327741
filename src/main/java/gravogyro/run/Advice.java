package gravogyro.run;

import gravogyro.config.Decimals;
import gravogyro.config.GalaxySetup;
import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.config.TideKeys;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.checks.Collisions;
import gravogyro.galaxy.DynamicalFriction;
import gravogyro.galaxy.GalacticOrbit;
import gravogyro.observe.Ellipticity;
import gravogyro.store.History;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Watches a run for signs that it is not doing what its user wants, and tells each once. */
public final class Advice {
  /** With oscillations that slow a run to this, it has hundreds of them before it. */
  private static final int STEPS = 200;

  private static final double STALLED_PROGRESS = 0.02;

  /** Orbits must change little in one crossing, and so must the mass. */
  private static final double FEW_CROSSINGS = 5;

  /** The last remains of any cluster go quickly. */
  private static final double REMAINS = 0.1;

  /** In Myr. A newborn cluster is judged as if it were this old. */
  private static final double LEAST_AGE = 1;

  /** Of an orbit's size. It changes the Jacobi radius by two thirds as much. */
  private static final double NOTABLE_DECAY = 0.1;

  private final Deque<Double> timesSinceBounce = new ArrayDeque<>();
  private final Parameters parameters;
  private boolean watchingOscillations;
  private boolean watchingLoss = true;
  private boolean watchingCollisions = true;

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

  List<String> after(RunState now) {
    List<String> advice = new ArrayList<>();
    if (watchingOscillations && isStalling(now)) {
      watchingOscillations = false;
      advice.add(
          "this run is resolving gravothermal oscillations, of which it may have hundreds to go;"
              + " a run with binaries.oscillations = average follows their mean in far fewer steps");
    }
    double crossings = now.solverState().crossingsToLoseAll();
    if (watchingLoss && now.mass() > REMAINS && crossings < FEW_CROSSINGS) {
      watchingLoss = false;
      advice.add(
          "at t = %s t_rh, M/|dM/dt| is only %s crossing times; orbit averaging fails there, and a real cluster would lose more"
              .formatted(Decimals.rounded(now.timeTrh(), 3), Decimals.rounded(crossings, 2)));
    }
    if (watchingCollisions) {
      SolverState state = now.solverState();
      double time = Collisions.centralTime(state);
      double age = state.units().map(units -> units.megayears() * state.time()).orElse(0.0);
      if (Double.isFinite(time) && time <= Math.max(LEAST_AGE, age)) {
        watchingCollisions = false;
        advice.add(
            "at %s Myr the core is so dense that a star there would collide within %s Myr; these stars are points that never do, so a real core would differ from here on"
                .formatted(Decimals.rounded(age, 4), Decimals.rounded(time, 2)));
      }
    }
    return advice;
  }

  /** About the worst step, the last state, and the snapshots that an ended run has not come to. */
  List<String> atEnd(RunState last, Ending ending, History history, Summary summary) {
    SolverState state = last.solverState();
    List<String> advice = new ArrayList<>();
    if (last.step() > 0) {
      advice.addAll(Accuracy.warnings(summary, parameters));
    }
    Ellipticity.artefact(state.structure().ellipticity(), state.latest().rotationalEnergyFraction())
        .filter(unused -> !Keys.threeIntegrals(parameters))
        .ifPresent(advice::add);
    GalaxySetup.orbit(parameters).flatMap(orbit -> friction(orbit, history)).ifPresent(advice::add);
    List<String> missed = new StopAndSnapshotRules(parameters, state).snapshotsAfter(last);
    if (ExitCode.of(ending.status()) == ExitCode.FINISHED && !missed.isEmpty()) {
      advice.add(
          "the run has ended before %s of the snapshots that were asked for, such as %s"
              .formatted(missed.size(), missed.get(0)));
    }
    return advice;
  }

  private static Optional<String> friction(GalacticOrbit orbit, History history) {
    double[] ages = history.series("age_myr");
    double[] masses = history.series("mass_msun");
    double exposure = 0;
    for (int i = 1; i < ages.length; i++) {
      exposure += (ages[i] - ages[i - 1]) / 1000 * (masses[i] + masses[i - 1]) / 2;
    }
    double change = exposure * DynamicalFriction.shrinking(orbit);
    return Optional.of(
            "dynamical friction would have changed the size of this orbit by %s; the run kept one orbit, so its tide is not that of the cluster's whole life"
                .formatted(
                    change < 0.5 ? "about " + Math.round(100 * change) + " %" : "half or more"))
        .filter(unused -> change > NOTABLE_DECAY);
  }

  private boolean isStalling(RunState now) {
    if (!timesSinceBounce.isEmpty() || now.contrast() < now.peakContrast() / 2) {
      timesSinceBounce.add(now.time());
    }
    return timesSinceBounce.size() > STEPS
        && timesSinceBounce.remove() > (1 - STALLED_PROGRESS) * now.time();
  }
}
