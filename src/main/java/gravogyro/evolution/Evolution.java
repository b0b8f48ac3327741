package gravogyro.evolution;

import gravogyro.collision.Preconditioner;
import gravogyro.model.InitialCluster;
import gravogyro.model.NoEquilibriumException;
import gravogyro.numerics.NumericalFailure;
import gravogyro.observe.Diagnostics;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import gravogyro.process.ClusterProcess;
import gravogyro.process.Relaxation;
import gravogyro.stars.Population;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.exception.MathRuntimeException;

/** Evolves a cluster, one adaptive step at a time. All ranks make the same calls. */
public final class Evolution {
  private static final int ATTEMPTS = 12;

  private final Setup setup;
  private final Ranks ranks;
  private final Basis basis;
  private final List<ClusterProcess> processes = new ArrayList<>();
  private final ImplicitStep step;
  private final StepControl control;

  public Evolution(Setup setup, Ranks ranks) {
    this.setup = setup;
    this.ranks = ranks;
    basis = Basis.of(setup.resolution());
    processes.add(new Relaxation(setup.scattering().background(basis), setup.coulombLogarithm()));
    processes.addAll(setup.processes());
    step = new ImplicitStep(new Preconditioner(basis, ranks), ranks);
    control = new StepControl(setup.stepping());
  }

  /** The initial model, with unit mass and in equilibrium on the grids. */
  public Trajectory start() {
    try {
      InitialCluster model = new InitialCluster(setup.model(), basis, ranks);
      double jacobiRadius = setup.size().jacobiRadius(model.edge(), () -> halfMassRadius(model));
      Trajectory rough =
          startingFrom(
              withUnitMass(model, setup.tide().initialReach(jacobiRadius, model.meanRadius())));
      // A step without encounters takes up the small error of putting the model on the grids.
      return startingFrom(step.take(rough, 1, Influences.none(rough, 1)).cluster());
    } catch (NumericalFailure | MathRuntimeException failure) {
      throw new NoEquilibriumException(
          "these grids are too coarse to hold the initial model in equilibrium ("
              + failure.getMessage()
              + "); raise grid.x, grid.y and grid.rays");
    }
  }

  /** Takes one step, which ends at {@code limit} rather than pass it. */
  public Trajectory advance(Trajectory past, double limit) {
    LostComponents.check(past);
    Disruption.check(past);
    double time = control.nextTime(past, limit);
    String cause = "";
    for (int attempt = 0; attempt < ATTEMPTS && time > past.time(); attempt++) {
      try {
        Influences influences = Influences.during(past, time, processes);
        Trajectory next =
            step.take(attempt == 0 ? past : past.withoutSolverHistory(), time, influences);
        if (control.accepts(next)) {
          return next;
        }
        cause = "the cluster changes by a jump";
      } catch (NumericalFailure | MathRuntimeException failure) {
        cause = String.valueOf(failure.getMessage());
      }
      time = (past.time() + time) / 2;
    }
    String event = "step " + (past.steps() + 1) + " from";
    throw StepFailure.of(past, false, event, " failed at every length tried: " + cause);
  }

  private double halfMassRadius(InitialCluster model) {
    return Diagnostics.measure(withUnitMass(model, model.edge()), ranks).halfMassRadius();
  }

  private Cluster withUnitMass(InitialCluster model, double reach) {
    Population stars = setup.stars().atBirth();
    Cluster shape = model.within(reach, stars.presentMasses(), stars.presentShares());
    Tally tally = Tally.take(shape, ranks).corrected(setup, ranks);
    return tally.cluster().times(1 / tally.integrals().totals().mass());
  }

  private Trajectory startingFrom(Cluster cluster) {
    return Trajectory.startingAt(
        setup,
        new Epoch(
            0,
            cluster,
            setup.stars().atBirth(),
            Tally.take(cluster, ranks).integrals(),
            Budgets.empty(setup),
            setup.initialState(),
            Members.measure(setup.tide(), cluster, cluster, ranks),
            0));
  }
}
