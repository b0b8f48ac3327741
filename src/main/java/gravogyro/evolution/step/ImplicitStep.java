package gravogyro.evolution.step;

import gravogyro.collision.Balance;
import gravogyro.collision.Preconditioner;
import gravogyro.collision.slow.SlowModes;
import gravogyro.evolution.Budgets;
import gravogyro.evolution.Epoch;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.Stepping;
import gravogyro.evolution.TimeLevels;
import gravogyro.mixing.AndersonMixer;
import gravogyro.numerics.Dense;
import gravogyro.numerics.NumericalFailure;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.parallel.Ranks;
import gravogyro.stars.Population;
import gravogyro.tide.Tide;

/**
 * One step of the Fokker-Planck, Vlasov and Poisson equations together, implicit in f, φ and E_tid.
 * Nothing is split, so the order in time is that of the backward difference.
 */
record ImplicitStep(Preconditioner preconditioner, Ranks ranks) {
  static final int ITERATIONS = 40;

  /**
   * The solver state one step later; throws NumericalFailure if the iteration does not converge.
   */
  SolverState take(SolverState past, double time, Influences influences) {
    Stepping stepping = past.setup().stepping();
    Population population = influences.population();
    TimeLevels levels = past.levelsUpTo(time);
    GridPlacement placement = GridPlacement.following(past, levels);
    TimeDerivative derivative = new TimeDerivative(past, levels, population, placement);
    Unknowns unknowns = new Unknowns(past.latest(), population, placement, ranks);
    Preconditioner.StepSolver solver = preconditioner.forStep(derivative.lead(), placement.grid());
    AndersonMixer mixer = unknowns.mixer(past.solverHistory().secants());

    double[] x = unknowns.predict(Predictor.weights(past, levels, population), past);
    double error = 0;
    for (int iteration = 1; iteration <= ITERATIONS && error < 1; iteration++) {
      // The Fokker-Planck and Vlasov steps in this potential.
      Cluster cluster = unknowns.cluster(x);
      Motion motion = derivative.motion(cluster);
      Cluster dynamical = influences.dynamical(cluster);
      Balance balance = solver.balance(dynamical, motion, influences.terms(dynamical, ranks));
      Cluster moved = solver.correct(cluster, c -> derivative.residual(balance, c));

      // The potential, the black hole and the boundary that these stars make.
      SlowModes.Corrected next = solver.follow(cluster, moved);
      double hole = derivative.holeMass(balance);
      double mass = hole + Dense.dot(balance.volumes(), moved.total());
      double boundary = boundaryEnergy(past, time, placement, mass);
      double[] image = unknowns.pack(next.f(), next.potential(), boundary, hole);

      error = unknowns.typical(mixer.learn(unknowns.change(x, image), unknowns.slice(image)));
      x = unknowns.whole(mixer.next());
      if (error < stepping.tolerance()) {
        IntegratedCluster solution =
            IntegratedCluster.corrected(unknowns.cluster(x, hole), balance, past.setup(), ranks);
        return past.then(
            epoch(
                past, time, influences, solution, derivative.budgets(cluster, balance), iteration),
            past.solverHistory().with(mixer.secants()));
      }
    }
    throw new NumericalFailure(
        "the iteration over f, the potential and the tide stopped at a change of " + (float) error);
  }

  private Epoch epoch(
      SolverState past,
      double time,
      Influences influences,
      IntegratedCluster kept,
      Budgets budgets,
      int iterations) {
    return new Epoch(
        time,
        kept.cluster(),
        influences.population(),
        kept.integrals(),
        budgets,
        influences.stateAfter(kept.cluster(), ranks),
        past.setup().structure(past.first().cluster(), kept.cluster(), time, ranks),
        iterations);
  }

  private static double boundaryEnergy(
      SolverState past, double time, GridPlacement placement, double mass) {
    Cluster first = past.first().cluster();
    double size = placement.grid().edgeRadius() / first.potential().grid().edgeRadius();
    double initial = past.first().totals().mass() + first.hole().mass();
    Tide tide = past.setup().tide();
    return first.grid().boundary()
        * tide.boundary(mass / initial, size, tide.strength(first, time));
  }
}
