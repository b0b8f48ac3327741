package gravogyro.evolution;

import gravogyro.collision.Balance;
import gravogyro.collision.FokkerPlanck;
import gravogyro.collision.FrozenFlux;
import gravogyro.collision.MatrixPipeline;
import gravogyro.collision.MatrixPlan;
import gravogyro.collision.Stiffness;
import gravogyro.gravity.RayFan;
import gravogyro.mixing.AndersonMixer;
import gravogyro.numerics.Dense;
import gravogyro.numerics.NumericalFailure;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import gravogyro.orbit.LocalTerms;
import gravogyro.parallel.Ranks;
import gravogyro.stars.Population;
import java.util.Arrays;
import java.util.List;

/**
 * One step of the Fokker-Planck, Vlasov and Poisson equations together, implicit in f, φ and E_tid.
 * Nothing is split, so the order in time is that of the backward difference.
 */
record ImplicitStep(MatrixPipeline matrices, Ranks ranks) {
  static final int ITERATIONS = 40;

  /** After a step of more iterations than this, an earlier step's matrix is not trusted. */
  private static final int SLOW = 8;

  /** The trajectory one step later; throws NumericalFailure if the iteration does not converge. */
  Trajectory take(Trajectory past, double time, Influences influences) {
    Stepping stepping = past.setup.stepping();
    Basis basis = past.cluster().basis();
    Population population = influences.population();
    double[] masses = population.presentMasses();
    TimeLevels levels = past.levelsUpTo(time);
    Frame frame = Frame.following(past, levels);
    RayFan fan = basis.fan(frame.grid());
    Chores chores = new Chores(matrices, frame.grid(), ranks);
    TimeDerivative derivative =
        new TimeDerivative(
            past, levels.derivative(stepping.order()), population, frame.grid().radial());
    Unknowns.Cuts cuts = Unknowns.Cuts.of(past.latest(), ranks);
    Unknowns unknowns = new Unknowns(past.latest(), population, cuts);
    AndersonMixer mixer = new AndersonMixer(past.experience.secants(), cuts.watched());
    MatrixPlan plan = trustedPlan(past, population);

    double[] x = unknowns.combine(Predictor.weights(past, levels, population), past.recent);
    double error = 0;
    for (int iteration = 1; iteration <= ITERATIONS && error < 1; iteration++) {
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
      Ranks averagers = chores.ranksLeftFor(cluster, past.setup.scattering());
      List<LocalTerms> processes = influences.encounters().in(cluster, averagers);
      chores.work();
      Balance balance =
          FokkerPlanck.balance(
              cluster,
              derivative.motion(cluster),
              processes,
              past.setup.limiter(),
              iteration == 1,
              averagers);
      Stiffness stiffness = Stiffness.of(balance, derivative.lead());
      if (iteration == 1) {
        plan = plan.advanced(stiffness, () -> FrozenFlux.of(balance, derivative.lead(), masses));
      }
      double[] f =
          matrices
              .follow(plan)
              .correct(cluster.f(), c -> derivative.residual(balance, c), stiffness);

      // The potential and the boundary that these stars make.
      Cluster moved = cluster.with(Quantity.split(f, masses.length));
      double[] potential = chores.poisson().solve(GridDensity.of(moved, ranks)).values();
      double mass = Dense.dot(balance.volumes(), moved.total());
      double[] image = unknowns.pack(f, potential, boundaryEnergy(past, frame, mass));

      error = unknowns.typical(mixer.learn(unknowns.change(x, image), unknowns.slice(image)));
      if (error < stepping.tolerance()) {
        Tally kept = Tally.of(cluster, balance).keptPositive(past.setup, ranks);
        Epoch next =
            new Epoch(
                time,
                kept.cluster(),
                population,
                kept.integrals(),
                derivative.budget(cluster, balance),
                Math.max(
                    past.latest().highestIntensity(),
                    past.setup.binaries().intensity(kept.cluster(), ranks)),
                Members.measure(past.setup.tide(), past.first.cluster(), kept.cluster(), ranks),
                iteration);
        return past.then(next, past.experience.with(mixer.secants(), plan));
      }
      x = unknowns.whole(mixer.next());
    }
    throw new NumericalFailure(
        "the iteration over f, the potential and the tide stopped at a change of " + (float) error);
  }

  private static MatrixPlan trustedPlan(Trajectory past, Population population) {
    Epoch latest = past.latest();
    boolean sameComponents = Arrays.equals(latest.population().present(), population.present());
    return sameComponents && latest.iterations() <= SLOW ? past.experience.plan() : MatrixPlan.NONE;
  }

  private static double boundaryEnergy(Trajectory past, Frame frame, double mass) {
    Cluster first = past.first.cluster();
    double size = frame.grid().edgeRadius() / first.potential().grid().edgeRadius();
    return first.grid().boundary()
        * past.setup.tide().boundary(mass / past.first.totals().mass(), size);
  }
}
