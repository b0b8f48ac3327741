package gravogyro.evolution.step;

import gravogyro.collision.Balance;
import gravogyro.collision.Preconditioner;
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
import java.util.Arrays;

/**
 * One step of the Fokker-Planck, Vlasov and Poisson equations together, implicit in f, φ and E_tid.
 * Nothing is split, so the order in time is that of the backward difference.
 */
record ImplicitStep(Preconditioner preconditioner, Ranks ranks) {
  static final int ITERATIONS = 40;

  /** After a step of more iterations than this, an earlier step's matrix is not trusted. */
  private static final int SLOW = 8;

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
    Preconditioner.StepSolver solver =
        preconditioner.forStep(trusted(past, population), derivative.lead(), placement.grid());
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

      // The potential and the boundary that these stars make.
      double[] potential = solver.potential(moved);
      double boundary =
          boundaryEnergy(past, placement, Dense.dot(balance.volumes(), moved.total()));
      double[] image = unknowns.pack(moved.f(), potential, boundary);

      error = unknowns.typical(mixer.learn(unknowns.change(x, image), unknowns.slice(image)));
      if (error < stepping.tolerance()) {
        Budgets budgets = derivative.budgets(cluster, balance);
        return past.then(
            epoch(
                past, time, influences, IntegratedCluster.of(cluster, balance), budgets, iteration),
            past.solverHistory().with(mixer.secants(), solver.state()));
      }
      x = unknowns.whole(mixer.next());
    }
    throw new NumericalFailure(
        "the iteration over f, the potential and the tide stopped at a change of " + (float) error);
  }

  private Epoch epoch(
      SolverState past,
      double time,
      Influences influences,
      IntegratedCluster solution,
      Budgets budgets,
      int iterations) {
    IntegratedCluster kept = solution.corrected(past.setup(), ranks);
    return new Epoch(
        time,
        kept.cluster(),
        influences.population(),
        kept.integrals(),
        budgets,
        influences.stateAfter(kept.cluster(), ranks),
        past.setup().structure(past.first().cluster(), kept.cluster(), ranks),
        iterations);
  }

  private static Preconditioner.State trusted(SolverState past, Population population) {
    Epoch latest = past.latest();
    boolean sameComponents = Arrays.equals(latest.population().present(), population.present());
    return sameComponents && latest.iterations() <= SLOW
        ? past.solverHistory().matrices()
        : Preconditioner.State.NONE;
  }

  private static double boundaryEnergy(SolverState past, GridPlacement placement, double mass) {
    Cluster first = past.first().cluster();
    double size = placement.grid().edgeRadius() / first.potential().grid().edgeRadius();
    return first.grid().boundary()
        * past.setup().tide().boundary(mass / past.first().totals().mass(), size);
  }
}
