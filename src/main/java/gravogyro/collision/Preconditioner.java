package gravogyro.collision;

import gravogyro.gravity.Axis;
import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.PoissonSolver;
import gravogyro.gravity.VerticalModes;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitAverager;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The approximate inverse of a step's equations: a Henyey solve for f, and Poisson's solver for φ.
 * Their factorisations cannot be shared, so a rank does them in place of some of its orbit
 * averages. An instance serves one rank, and no result depends on what it holds between steps.
 */
public final class Preconditioner {
  /** The matrices that a step leaves to the next. */
  public static final class State {
    public static final State NONE = new State(MatrixPlan.NONE);

    private final MatrixPlan plan;

    private State(MatrixPlan plan) {
      this.plan = plan;
    }

    public List<Quantity> save() {
      List<Quantity> arrays = new ArrayList<>();
      arrays.add(
          Quantity.scalar("matrix_age", "1", "the steps since matrix1 was frozen", plan.age()));
      for (int i = 0; i < plan.matrices().size(); i++) {
        arrays.addAll(plan.matrices().get(i).save("matrix" + i));
      }
      return arrays;
    }

    /** Without matrices, as in the first release's checkpoints, the next step makes its own. */
    public static State restore(Map<String, Quantity> arrays) {
      List<FrozenFlux> matrices = new ArrayList<>();
      while (arrays.containsKey("matrix" + matrices.size() + "_lead")) {
        matrices.add(FrozenFlux.restore("matrix" + matrices.size(), arrays));
      }
      int age = matrices.isEmpty() ? 0 : (int) Quantity.require(arrays, "matrix_age").value();
      return new State(new MatrixPlan(List.copyOf(matrices), age));
    }
  }

  private final MatrixPipeline matrices;
  private final Scattering scattering;
  private final Ranks ranks;

  public Preconditioner(Basis basis, Scattering scattering, Ranks ranks) {
    matrices = new MatrixPipeline(basis, ranks);
    this.scattering = scattering;
    this.ranks = ranks;
  }

  /** Takes the weight of the new state in the step's time derivative. */
  public Step forStep(State earlier, double lead) {
    return new Step(earlier.plan, lead);
  }

  /** Serves the iterations of one step. Each calls these methods in order, on all ranks. */
  public final class Step {
    private final double lead;
    private MatrixPlan plan;
    private Stiffness stiffness = new Stiffness(new double[0], new double[0]);
    private double[] modes = {};
    private @Nullable PoissonSolver poisson;

    private Step(MatrixPlan plan, double lead) {
      this.plan = plan;
      this.lead = lead;
    }

    /** Evaluates the Fokker-Planck equation, with the terms that are found on the ranks given. */
    public Balance balance(
        Cluster cluster, Motion motion, BiFunction<Cluster, Ranks, Terms> processes) {
      boolean first = poisson == null;
      Axis vertical = cluster.potential().grid().z();
      double[] operations = matrices.operations();
      operations[ranks.size() - 1] += first ? VerticalModes.operations(vertical) : 0;
      double level =
          OrbitAverager.operationsPerLevel(cluster, scattering.operations(cluster.components()));
      Ranks averagers = ranks.busyDuring(Phase.ORBITS, Dense.scaled(1 / level, operations));

      Terms terms = processes.apply(cluster, averagers);
      matrices.work();
      if (first && ranks.rank() == ranks.size() - 1) {
        modes = VerticalModes.of(vertical).packed();
      }
      FokkerPlanck.Linearised linear =
          FokkerPlanck.linearise(cluster, motion, terms, lead, first, averagers);
      stiffness = linear.stiffness();
      if (first) {
        plan = plan.advanced(stiffness, linear.flux());
      }
      return linear.balance();
    }

    /** The stars that would leave each component without its residual. */
    public Cluster correct(Cluster cluster, IntFunction<double[]> residuals) {
      double[] f = matrices.follow(plan).correct(cluster.f(), residuals, stiffness);
      return cluster.with(Quantity.split(f, cluster.components()));
    }

    /** The potential of these stars, on their grid. */
    public double[] potential(Cluster cluster) {
      if (poisson == null) {
        MeridionalGrid grid = cluster.potential().grid();
        Shares shares = Shares.allOnLast(VerticalModes.packedLength(grid.z()), ranks.size());
        VerticalModes all = new VerticalModes(grid.z(), ranks.join(Phase.POISSON, shares, modes));
        poisson = new PoissonSolver(grid, all, ranks);
      }
      return poisson.solve(GridDensity.of(cluster, ranks)).values();
    }

    public State state() {
      return new State(plan);
    }
  }
}
