package gravogyro.run;

import gravogyro.config.Decimals;
import gravogyro.evolution.PhysicalUnits;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.measurements.PhysicalMeasurements;
import gravogyro.numerics.Quantity;
import gravogyro.observe.Snapshot;
import gravogyro.parallel.Ranks;
import gravogyro.store.History;
import gravogyro.store.SavedCluster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A solver state, with the little of its past that stops and snapshots depend on. */
public record RunState(SolverState solverState, double initialDensity, double peakDensity) {
  public static RunState initial(SolverState solverState) {
    return new RunState(solverState, density(solverState), density(solverState));
  }

  static RunState resumed(SolverState solverState, History history) {
    double[] densities = history.series("central_density");
    return new RunState(solverState, densities[0], Arrays.stream(densities).max().orElseThrow());
  }

  RunState movedTo(SolverState next) {
    return new RunState(next, initialDensity, Math.max(peakDensity, density(next)));
  }

  int step() {
    return solverState.steps();
  }

  double time() {
    return solverState.time();
  }

  double timeTrh() {
    return solverState.timeTrh();
  }

  double mass() {
    return solverState.latest().mass();
  }

  double contrast() {
    return density(solverState) / initialDensity;
  }

  double peakContrast() {
    return peakDensity / initialDensity;
  }

  /**
   * The datasets of a snapshot file: the cluster's fields, and when they were taken. Collective.
   */
  public List<Quantity> snapshot(Ranks ranks) {
    List<Quantity> all = new ArrayList<>(Snapshot.arrays(solverState.cluster(), ranks));
    all.add(Quantity.scalar("time", "t0", "time", time()));
    all.add(SavedCluster.timeDataset(timeTrh()));
    all.add(Quantity.scalar("step", "1", "this state's row in history.h5", step()));
    all.add(
        Quantity.scalar(
            "density_contrast", "1", "central density over its initial value", contrast()));
    all.addAll(PhysicalMeasurements.forSnapshot(solverState));
    return all;
  }

  /** As the progress bar gives it. */
  String brief() {
    if (solverState.units().isPresent()) {
      PhysicalUnits units = solverState.units().get();
      return "%s Myr, %s Msun, r_h = %s pc"
          .formatted(
              Decimals.rounded(units.megayears() * time(), 5),
              Decimals.rounded(units.scale().solarMasses() * mass(), 4),
              Decimals.rounded(
                  units.scale().parsecs() * solverState.structure().halfMassRadius(), 3));
    }
    return "t = %s t_rh, contrast %s"
        .formatted(Decimals.rounded(timeTrh(), 4), Decimals.rounded(contrast(), 4));
  }

  /** As messages give it. */
  @Override
  public String toString() {
    String more =
        solverState.units().isPresent()
            ? ", t = " + Decimals.rounded(timeTrh(), 4) + " t_rh"
            : ", mass " + Decimals.rounded(mass(), 4);
    return "step " + step() + " (" + brief() + more + ")";
  }

  private static double density(SolverState solverState) {
    return solverState.latest().centralDensity();
  }
}
