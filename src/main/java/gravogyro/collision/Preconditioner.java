package gravogyro.collision;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.PoissonSolver;
import gravogyro.numerics.Henyey;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import gravogyro.orbit.Motion;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Workers;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The approximate inverse of a step's equations: a Henyey solve for f, and Poisson's solver for φ.
 * Both may be factorised in the background. An instance serves one rank, and no result depends on
 * what it holds between steps.
 */
public final class Preconditioner {
  /** The matrices that a step leaves to the next. */
  public record State(MatrixPlan plan) {
    public static final State NONE = new State(MatrixPlan.NONE);

    public List<Quantity> save() {
      List<Quantity> arrays = new ArrayList<>();
      arrays.add(
          Quantity.scalar("matrix_age", "1", "the steps since matrix1 was frozen", plan.age()));
      for (int i = 0; i < plan.matrices().size(); i++) {
        arrays.addAll(plan.matrices().get(i).save("matrix" + i));
      }
      return arrays;
    }

    /** Without matrices, the next step makes its own. */
    public static State restore(Map<String, Quantity> arrays) {
      List<FrozenFlux> matrices = new ArrayList<>();
      while (arrays.containsKey("matrix" + matrices.size() + "_lead")) {
        matrices.add(FrozenFlux.restore("matrix" + matrices.size(), arrays));
      }
      int age = matrices.isEmpty() ? 0 : (int) Quantity.require(arrays, "matrix_age").value();
      return new State(new MatrixPlan(List.copyOf(matrices), age));
    }
  }

  private final Basis basis;
  private final Ranks ranks;
  private final Queue<Henyey> spare = new ConcurrentLinkedQueue<>();
  private final IdentityHashMap<FrozenFlux, ImplicitOperator> operators = new IdentityHashMap<>();

  public Preconditioner(Basis basis, Ranks ranks) {
    this.basis = basis;
    this.ranks = ranks;
  }

  /** Whether a rank with so many ends of matrices to factorise has idle workers to do it early. */
  public static boolean factorisesAhead(int ends, int workers) {
    return ends < workers;
  }

  /** Takes the weight of the new state in the step's time derivative, and the step's grid. */
  public StepSolver forStep(State earlier, double lead, MeridionalGrid grid) {
    return new StepSolver(earlier.plan, lead, grid);
  }

  /** The operator that a plan uses now. The one to follow it is begun. Collective. */
  private ImplicitOperator follow(MatrixPlan plan) {
    operators.forEach(
        (flux, operator) -> {
          if (!plan.matrices().contains(flux)) {
            operator.retire();
          }
        });
    operators.keySet().retainAll(plan.matrices());
    ImplicitOperator inUse = operator(plan.matrices().get(0));
    inUse.complete();
    plan.next().ifPresent(this::operator);
    return inUse;
  }

  private ImplicitOperator operator(FrozenFlux flux) {
    return operators.computeIfAbsent(
        flux, unused -> new ImplicitOperator(basis, flux, ranks, spare));
  }

  /** Serves the iterations of one step. Each calls these methods in order, on all ranks. */
  public final class StepSolver {
    private final double lead;
    private final CompletableFuture<PoissonSolver> poisson = new CompletableFuture<>();
    private final Workers.Job preparation;
    private MatrixPlan plan;
    private @Nullable Stiffness stiffness;

    private StepSolver(MatrixPlan plan, double lead, MeridionalGrid grid) {
      this.plan = plan;
      this.lead = lead;
      preparation = ranks.start(() -> poisson.complete(new PoissonSolver(grid, ranks)));
    }

    /** Evaluates the Fokker-Planck equation. */
    public Balance balance(Cluster cluster, Motion motion, Terms terms) {
      boolean first = stiffness == null;
      FokkerPlanck.Linearised linear =
          FokkerPlanck.linearise(cluster, motion, terms, lead, first, ranks);
      stiffness = linear.stiffness();
      if (first) {
        plan = plan.advanced(linear.stiffness(), linear.flux());
      }
      return linear.balance();
    }

    /** The stars that would leave each component without its residual. */
    public Cluster correct(Cluster cluster, IntFunction<double[]> residuals) {
      double[] f = follow(plan).correct(cluster.f(), residuals, Objects.requireNonNull(stiffness));
      return cluster.with(Quantity.split(f, cluster.components()));
    }

    /** The potential of these stars. */
    public double[] potential(Cluster cluster) {
      double[] density = GridDensity.of(cluster, ranks);
      preparation.join();
      return poisson.join().solve(density).values();
    }

    public State state() {
      return new State(plan);
    }
  }
}
