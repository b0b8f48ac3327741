package gravogyro.evolution;

import gravogyro.collision.Balance;
import gravogyro.collision.Encounters;
import gravogyro.collision.FokkerPlanck;
import gravogyro.collision.ImplicitOperator;
import gravogyro.gravity.PoissonSolver;
import gravogyro.gravity.RayFan;
import gravogyro.model.Boundary;
import gravogyro.numerics.AndersonMixer;
import gravogyro.numerics.Dense;
import gravogyro.numerics.NumericalFailure;
import gravogyro.numerics.Quantity;
import gravogyro.observe.Diagnostics;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import gravogyro.parallel.Ranks;
import java.util.stream.DoubleStream;

/**
 * One step of the Fokker-Planck, Vlasov and Poisson equations together, implicit in f, φ and E_tid.
 * Nothing is split, so the order in time is that of the backward difference.
 */
record ImplicitStep(Encounters encounters, Boundary boundary, Stepping stepping, Ranks ranks) {
  static final int ITERATIONS = 40;

  /** The trajectory one step later; throws NumericalFailure if the iteration does not converge. */
  Trajectory take(Trajectory past, double time) {
    Basis basis = past.cluster().basis();
    double[] masses = past.cluster().masses();
    TimeLevels levels =
        new TimeLevels(
            DoubleStream.concat(DoubleStream.of(time), DoubleStream.of(past.times())).toArray());
    Frame frame = Frame.following(past, levels, boundary);
    RayFan fan = basis.fan(frame.grid());
    PoissonSolver poisson = new PoissonSolver(frame.grid());
    TimeDerivative derivative =
        new TimeDerivative(past, levels.derivative(stepping.order()), frame.grid().radial());
    Unknowns unknowns = new Unknowns(past.latest());
    AndersonMixer mixer = new AndersonMixer(past.secants);
    ImplicitOperator operator = null;
    double[] x = predict(past, levels, unknowns);
    double error = Double.NaN;
    for (int iteration = 1; iteration <= ITERATIONS; iteration++) {
      Cluster cluster =
          Cluster.of(
              basis,
              fan,
              unknowns.potential(x),
              frame.coreEnergy(),
              unknowns.boundary(x),
              masses,
              unknowns.f(x));

      // The Fokker-Planck and Vlasov steps in this potential.
      Balance balance =
          FokkerPlanck.balance(
              cluster,
              derivative.motion(cluster),
              encounters.in(cluster, ranks),
              operator == null,
              ranks);
      if (operator == null) {
        operator = new ImplicitOperator(basis, masses, balance, derivative.lead(), ranks);
      }
      double[] f = operator.correct(cluster.f(), derivative.residuals(balance));

      // The potential and the boundary that these stars make.
      Cluster moved = cluster.with(Quantity.split(f, masses.length));
      double[] potential = poisson.solve(GridDensity.of(moved, ranks)).values();
      double mass = Dense.dot(balance.volumes(), moved.total());
      double[] image = unknowns.pack(f, potential, boundaryEnergy(past.first, frame, mass));

      double[] change = unknowns.change(x, image);
      error = unknowns.norm(change, basis);
      if (!(error < 1)) {
        break;
      }
      if (error < stepping.tolerance()) {
        mixer.learn(change, image);
        Epoch next =
            new Epoch(
                time,
                cluster,
                balance.stars(),
                balance.volumes(),
                balance.totals(),
                derivative.budget(cluster, balance),
                Diagnostics.measure(cluster, ranks),
                iteration);
        return past.then(next, mixer.secants());
      }
      x = mixer.next(change, image);
    }
    throw new NumericalFailure(
        "the iteration over f, the potential and the tide stopped at a change of " + (float) error);
  }

  private static double[] predict(Trajectory past, TimeLevels levels, Unknowns unknowns) {
    double[] weights = levels.extrapolation(Trajectory.MEMORY - 1);
    double[] x = Dense.scaled(weights[0], unknowns.pack(past.cluster()));
    for (int i = 1; i < weights.length; i++) {
      Dense.addScaled(weights[i], unknowns.pack(past.recent.get(i).cluster()), x);
    }
    return x;
  }

  /** E_tid ∝ M^(2/3) keeps the mean density; an isolated boundary keeps to the edge of the grid. */
  private double boundaryEnergy(Epoch first, Frame frame, double mass) {
    double share = mass / first.totals().mass();
    double initial = first.cluster().grid().boundary();
    return switch (boundary) {
      case ROCHE -> initial * Math.cbrt(share * share);
      case ISOLATED ->
          initial
              * share
              * Frame.of(first.cluster()).grid().edgeRadius()
              / frame.grid().edgeRadius();
    };
  }
}
