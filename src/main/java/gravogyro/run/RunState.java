package gravogyro.run;

import gravogyro.evolution.Trajectory;
import gravogyro.store.History;
import java.util.Arrays;

/** A trajectory, with the little of its past that stops and snapshots depend on. */
record RunState(Trajectory trajectory, double initialDensity, double peakDensity) {
  static RunState initial(Trajectory trajectory) {
    return new RunState(trajectory, density(trajectory), density(trajectory));
  }

  static RunState resumed(Trajectory trajectory, History history) {
    double[] densities = history.series("central_density");
    return new RunState(trajectory, densities[0], Arrays.stream(densities).max().orElseThrow());
  }

  RunState movedTo(Trajectory next) {
    return new RunState(next, initialDensity, Math.max(peakDensity, density(next)));
  }

  int step() {
    return trajectory.steps();
  }

  double time() {
    return trajectory.time();
  }

  double timeTrh() {
    return trajectory.time() / trajectory.relaxationTime();
  }

  double mass() {
    return trajectory.measured("mass");
  }

  double contrast() {
    return density(trajectory) / initialDensity;
  }

  double peakContrast() {
    return peakDensity / initialDensity;
  }

  private static double density(Trajectory trajectory) {
    return trajectory.measured("central_density");
  }
}
