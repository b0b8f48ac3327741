package gravogyro.evolution;

import gravogyro.collision.Encounters;
import gravogyro.collision.MatrixPipeline;
import gravogyro.model.InitialCluster;
import gravogyro.model.NoEquilibriumException;
import gravogyro.numerics.Dense;
import gravogyro.numerics.NumericalFailure;
import gravogyro.observe.Diagnostics;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import gravogyro.stars.Population;
import java.util.Arrays;
import java.util.Locale;
import org.hipparchus.exception.MathRuntimeException;

/** Evolves a cluster, one adaptive step at a time. All ranks make the same calls. */
public final class Evolution {
  private static final int ATTEMPTS = 12;

  private final Setup setup;
  private final Ranks ranks;
  private final Basis basis;
  private final Encounters relaxation;
  private final ImplicitStep step;
  private final StepControl control;

  public Evolution(Setup setup, Ranks ranks) {
    this.setup = setup;
    this.ranks = ranks;
    basis = Basis.of(setup.resolution());
    relaxation = Encounters.relaxation(basis, setup.scattering());
    step = new ImplicitStep(new MatrixPipeline(basis, setup.limiter(), ranks), ranks);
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
      return startingFrom(step.take(rough, 1, Influences.none(rough)).cluster());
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
        Influences influences = Influences.during(past, time, relaxation);
        Trajectory next = step.take(attempt == 0 ? past : past.forgetful(), time, influences);
        if (control.accepts(next)) {
          return next;
        }
        cause = "the cluster changes by a jump";
      } catch (NumericalFailure | MathRuntimeException failure) {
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

  private double halfMassRadius(InitialCluster model) {
    return Diagnostics.measure(withUnitMass(model, model.edge()), ranks).halfMassRadius();
  }

  private Cluster withUnitMass(InitialCluster model, double reach) {
    Population stars = setup.stars().atBirth();
    Cluster shape = model.within(reach, stars.presentMasses(), stars.presentShares());
    Tally tally = Tally.take(shape, ranks).keptPositive(setup, ranks);
    double perMass = 1 / tally.integrals().totals().mass();
    return shape.with(
        Arrays.stream(tally.cluster().f())
            .map(f -> Dense.scaled(perMass, f))
            .toArray(double[][]::new));
  }

  private Trajectory startingFrom(Cluster cluster) {
    return Trajectory.startingAt(
        setup,
        new Epoch(
            0,
            cluster,
            setup.stars().atBirth(),
            Tally.take(cluster, ranks).integrals(),
            Budget.NOTHING,
            0,
            Members.measure(setup.tide(), cluster, cluster, ranks),
            0));
  }
}
