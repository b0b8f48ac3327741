package gravogyro.evolution.step;

import gravogyro.collision.Preconditioner;
import gravogyro.evolution.Budgets;
import gravogyro.evolution.Epoch;
import gravogyro.evolution.Setup;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.checks.Disruption;
import gravogyro.evolution.checks.StepFailure;
import gravogyro.gravity.PointMass;
import gravogyro.model.AdiabaticHole;
import gravogyro.model.InitialCluster;
import gravogyro.model.InitialModel;
import gravogyro.model.NoEquilibriumException;
import gravogyro.numerics.Dense;
import gravogyro.numerics.NumericalFailure;
import gravogyro.observe.Diagnostics;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.basis.Bases;
import gravogyro.parallel.Ranks;
import gravogyro.process.CentralHole;
import gravogyro.process.ClusterProcess;
import gravogyro.process.Relaxation;
import gravogyro.process.Stop;
import gravogyro.tide.ImmediateEscape;
import gravogyro.tide.Isolation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;

/** Evolves a cluster, one adaptive step at a time. All ranks make the same calls. */
public final class Evolution {
  private static final int ATTEMPTS = 12;

  /** An error of the mass or the virial ratio that the grids may cause. */
  private static final double SLIGHT = 1e-3;

  private final Setup setup;
  private final Ranks ranks;
  private final Basis basis;
  private final List<ClusterProcess> processes = new ArrayList<>();
  private final ImplicitStep step;
  private final StepControl control;

  public Evolution(Setup setup, Ranks ranks) {
    this.setup = setup;
    this.ranks = ranks;
    basis = Bases.of(setup.resolution());
    processes.add(new Relaxation(setup.scattering().background(basis), setup.coulombLogarithm()));
    processes.addAll(setup.processes());
    step = new ImplicitStep(new Preconditioner(ranks), ranks);
    control = new StepControl(setup.stepping());
  }

  /** The initial model, with unit mass and in equilibrium on the grids. */
  public SolverState start() {
    try {
      InitialCluster model = new InitialCluster(setup.model(), setup.stars(), basis, ranks);
      double jacobiRadius = jacobiRadius(model);
      double cut = cut(model, jacobiRadius);
      double reach = setup.tide().initialReach(jacobiRadius, model.meanRadius());
      SolverState rough = startingFrom(born(model.within(reach, cut)));
      boolean unstable = hasSteepEdge() && isInEquilibrium(rough) && !withstandsTide(rough);
      return (unstable ? rough : startingFrom(settled(rough).cluster())).madeFrom(model.exact(cut));
    } catch (NumericalFailure | MathRuntimeException failure) {
      throw new NoEquilibriumException(
          "these grids are too coarse to hold the initial model in equilibrium ("
              + failure.getMessage()
              + "); raise grid.x, grid.y and grid.rays");
    }
  }

  /** Takes one step, which ends at {@code limit} rather than pass it. */
  public SolverState advance(SolverState past, double limit) {
    for (ClusterProcess process : processes) {
      Optional<Stop> stop = process.stop(past.latest());
      if (stop.isPresent()) {
        throw new StepFailure(past, stop.get());
      }
    }
    Disruption.check(past);
    if (past.steps() == 0 && hasSteepEdge() && !withstandsTide(past)) {
      throw Disruption.atOnce(past);
    }
    double time = control.nextTime(past, limit);
    String cause = "";
    for (int attempt = 0; attempt < ATTEMPTS && time > past.time(); attempt++) {
      try {
        Influences influences = Influences.during(past, time, processes);
        SolverState next =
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
    throw new StepFailure(past, new Stop(false, event, " failed at every length tried: " + cause));
  }

  /** A step without encounters takes up the small error of putting a model on the grids. */
  private SolverState settled(SolverState model) {
    return step.take(model, 1, Influences.none(model, 1));
  }

  /** Such a model may have so many stars at the tide's threshold that any loss runs away. */
  private boolean hasSteepEdge() {
    return setup.tide() instanceof ImmediateEscape
        && setup.model() instanceof InitialModel.Lowered lowered
        && lowered.truncation() < 1;
  }

  private boolean withstandsTide(SolverState model) {
    try {
      return Math.abs(settled(model).latest().mass() - model.latest().mass()) < SLIGHT;
    } catch (NumericalFailure | MathRuntimeException failure) {
      return false;
    }
  }

  private static boolean isInEquilibrium(SolverState model) {
    return Math.abs(model.latest().virialRatio() - 1) < SLIGHT;
  }

  /** One that cuts into the model changes the half-mass radius by which it may be measured. */
  private double jacobiRadius(InitialCluster model) {
    if (setup.tide() instanceof Isolation) {
      return Double.POSITIVE_INFINITY;
    }
    double whole = jacobiRadius(model, model.extent());
    double cut = cut(model, whole);
    return cut < model.extent() ? jacobiRadius(model, cut) : whole;
  }

  /** A model may overflow its tide, but the far-flung stars beyond its edge are never born. */
  private static double cut(InitialCluster model, double jacobiRadius) {
    return Math.max(jacobiRadius, model.edge());
  }

  private double jacobiRadius(InitialCluster model, double cut) {
    return setup
        .size()
        .jacobiRadius(
            model.edge(),
            setup.tide().largestFilling(),
            () -> Diagnostics.measure(born(model.within(cut, cut)), ranks).halfMassRadius());
  }

  /** The model with unit mass, and then with any black hole. */
  private Cluster born(Cluster model) {
    Cluster stars = withUnitMass(model);
    return setup.hole().map(hole -> withUnitMass(around(hole, stars))).orElse(stars);
  }

  private Cluster around(CentralHole hole, Cluster stars) {
    AdiabaticHole growth = new AdiabaticHole(stars);
    double mass = hole.initialMass();
    return growth.add(
        new PointMass(mass, hole.softening(mass, growth.influenceRadius(mass))), ranks);
  }

  private Cluster withUnitMass(Cluster model) {
    double[] shares = setup.stars().atBirth().presentShares();
    IntegratedCluster integrated =
        IntegratedCluster.corrected(model, IntegratedCluster.integrate(model, ranks), setup, ranks);
    double[][] f = integrated.cluster().f().clone();
    Arrays.setAll(
        f, c -> Dense.scaled(shares[c] / Dense.sum(integrated.integrals().stars()[c]), f[c]));
    return integrated.cluster().with(f);
  }

  private SolverState startingFrom(Cluster cluster) {
    return SolverState.startingAt(
        setup,
        new Epoch(
            0,
            cluster,
            setup.stars().atBirth(),
            IntegratedCluster.take(cluster, ranks).integrals(),
            Budgets.empty(setup),
            setup.initialState(),
            setup.structure(cluster, cluster, 0, ranks),
            0));
  }
}
