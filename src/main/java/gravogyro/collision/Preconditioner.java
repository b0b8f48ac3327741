package gravogyro.collision;

import gravogyro.collision.slow.SlowModes;
import gravogyro.collision.slow.StepMatrix;
import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.PoissonSolver;
import gravogyro.numerics.Henyey;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import gravogyro.orbit.Motion;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The approximate inverse of a step's equations: a Henyey solve for f, Poisson's solver for φ, and
 * the {@link SlowModes} that couple them. An instance serves one rank, and holds only spare memory
 * between steps.
 */
public final class Preconditioner {
  private final Ranks ranks;
  private final List<Henyey> factors = new ArrayList<>();
  private final SlowModes.Memory memory = new SlowModes.Memory();

  public Preconditioner(Ranks ranks) {
    this.ranks = ranks;
  }

  /** Takes the weight of the new state in the step's time derivative, and the step's grid. */
  public StepSolver forStep(double lead, MeridionalGrid grid) {
    return new StepSolver(lead, grid);
  }

  /** Serves the iterations of one step. Each calls these methods in order, on all ranks. */
  public final class StepSolver {
    private final double lead;
    private final Supplier<PoissonSolver> poisson;
    private @Nullable ImplicitOperator operator;
    private Optional<SlowModes> slowModes = Optional.empty();

    private StepSolver(double lead, MeridionalGrid grid) {
      this.lead = lead;
      poisson = ranks.start(() -> new PoissonSolver(grid, ranks));
    }

    /** Evaluates the Fokker-Planck equation. The step's first call also freezes its matrix. */
    public Balance balance(Cluster cluster, Motion motion, Terms terms) {
      FokkerPlanck.Linearised linear =
          FokkerPlanck.linearise(cluster, motion, terms, lead, operator == null, ranks);
      if (operator == null) {
        freeze(cluster, linear.flux().get(), !terms.scattering().isEmpty());
      }
      return linear.balance();
    }

    private void freeze(Cluster cluster, FrozenFlux flux, boolean relaxes) {
      StepMatrix matrix = flux.forSlowModes(cluster.basis());
      Supplier<Optional<SlowModes.Coupling>> coupling =
          ranks.start(
              () ->
                  relaxes
                      ? Optional.of(new SlowModes.Coupling(cluster, matrix))
                      : Optional.empty());
      ImplicitOperator frozen = new ImplicitOperator(cluster.basis(), flux, ranks, factors);
      operator = frozen;
      slowModes = coupling.get().map(known -> new SlowModes(known, frozen::factors, memory, ranks));
    }

    /** The stars that would leave each component without its residual. */
    public Cluster correct(Cluster cluster, IntFunction<double[]> residuals) {
      double[] f = Objects.requireNonNull(operator).correct(cluster.f(), residuals);
      return cluster.with(Quantity.split(f, cluster.components()));
    }

    /** The stars that have been corrected so, and their potential, once both follow each other. */
    public SlowModes.Corrected follow(Cluster before, Cluster moved) {
      double[] density = GridDensity.of(moved, ranks);

      double[] potential = poisson.get().solve(density).values();
      return slowModes
          .map(modes -> modes.correct(before, moved, potential))
          .orElse(new SlowModes.Corrected(moved.f(), potential));
    }
  }
}
