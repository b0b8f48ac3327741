package gravogyro.evolution;

import gravogyro.collision.Balance;
import gravogyro.collision.Encounters;
import gravogyro.collision.FokkerPlanck;
import gravogyro.collision.MatrixPipeline;
import gravogyro.model.InitialCluster;
import gravogyro.model.NoEquilibriumException;
import gravogyro.numerics.Dense;
import gravogyro.numerics.NumericalFailure;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Evolves a cluster, one adaptive step at a time. All ranks make the same calls. */
public final class Evolution {
  private static final int ATTEMPTS = 12;

  private final Setup setup;
  private final Ranks ranks;
  private final Basis basis;
  private final ImplicitStep step;
  private final StepControl control;

  public Evolution(Setup setup, Ranks ranks) {
    this.setup = setup;
    this.ranks = ranks;
    basis = Basis.of(setup.resolution());
    Encounters encounters = Encounters.of(basis, setup.scattering(), setup.heating());
    step =
        new ImplicitStep(
            encounters,
            setup.boundary(),
            setup.stepping(),
            new MatrixPipeline(basis, ranks),
            ranks);
    control = new StepControl(setup.stepping());
  }

  /** The initial model, with unit mass and in equilibrium on the grids. */
  public Trajectory start() {
    try {
      Cluster shape =
          InitialCluster.of(setup.model(), setup.masses(), setup.boundary(), basis, ranks);
      double perMass = 1 / census(shape).totals().mass();
      Cluster model =
          shape.with(
              Arrays.stream(shape.f()).map(f -> Dense.scaled(perMass, f)).toArray(double[][]::new));
      // A step without encounters takes up the small error of putting the model on the grids.
      ImplicitStep settling =
          new ImplicitStep(
              Encounters.NONE, setup.boundary(), setup.stepping(), step.matrices(), ranks);
      return Trajectory.startingAt(
          origin(settling.take(Trajectory.startingAt(origin(model)), 1).cluster()));
    } catch (NumericalFailure failure) {
      throw new NoEquilibriumException(
          "these grids are too coarse to hold the initial model in equilibrium ("
              + failure.getMessage()
              + "); raise grid.x, grid.y and grid.rays");
    }
  }

  /** Takes one step, which ends at {@code limit} rather than pass it. */
  public Trajectory advance(Trajectory past, double limit) {
    Disruption.check(past);
    double time = control.nextTime(past, limit);
    String cause = "";
    for (int attempt = 0; attempt < ATTEMPTS && time > past.time(); attempt++) {
      try {
        Trajectory next = step.take(attempt == 0 ? past : past.forgetful(), time);
        if (control.accepts(next)) {
          return next;
        }
        cause = "the cluster changes by a jump";
      } catch (NumericalFailure failure) {
        cause = String.valueOf(failure.getMessage());
      }
      time = (past.time() + time) / 2;
    }
    throw new StepFailure(
        String.format(
            Locale.ROOT,
            "step %d from t = %.6g t_rh failed at every length tried: %s",
            past.steps() + 1,
            past.time() / past.relaxationTime(),
            cause),
        false);
  }

  private Balance census(Cluster cluster) {
    return FokkerPlanck.balance(cluster, Motion.still(cluster), List.of(), false, ranks);
  }

  private Epoch origin(Cluster cluster) {
    return Epoch.of(0, cluster, census(cluster), Budget.NOTHING, 0, ranks);
  }
}
