package gravogyro.evolution;

import gravogyro.collision.MatrixPipeline;
import gravogyro.collision.Scattering;
import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.PoissonSolver;
import gravogyro.gravity.VerticalModes;
import gravogyro.numerics.Dense;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.OrbitAverager;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;
import org.jspecify.annotations.Nullable;

/**
 * The work of one step that cannot be shared: the next Henyey factorisation, and on the last rank
 * the modes of Poisson's equation. A rank does it in place of some of its orbit averages.
 */
final class Chores {
  private final MatrixPipeline matrices;
  private final MeridionalGrid grid;
  private final Ranks ranks;
  private double[] modes = {};
  private @Nullable PoissonSolver poisson;

  Chores(MatrixPipeline matrices, MeridionalGrid grid, Ranks ranks) {
    this.matrices = matrices;
    this.grid = grid;
    this.ranks = ranks;
  }

  /** The ranks, with fewer energy levels for those that the next {@link #work} keeps busy. */
  Ranks ranksLeftFor(Cluster cluster, Scattering scattering) {
    double level =
        OrbitAverager.operationsPerLevel(cluster, scattering.operations(cluster.components()));
    double[] operations = matrices.operations();
    if (poisson == null) {
      operations[ranks.size() - 1] += VerticalModes.operations(grid.z());
    }
    return ranks.busyDuring(Phase.ORBITS, Dense.scaled(1 / level, operations));
  }

  void work() {
    matrices.work();
    if (poisson == null && ranks.rank() == ranks.size() - 1) {
      modes = VerticalModes.of(grid.z()).packed();
    }
  }

  /** The solver for this step's grid, after the first {@link #work}. Collective. */
  PoissonSolver poisson() {
    if (poisson == null) {
      Shares shares = Shares.allOnLast(VerticalModes.packedLength(grid.z()), ranks.size());
      VerticalModes all = new VerticalModes(grid.z(), ranks.join(Phase.POISSON, shares, modes));
      poisson = new PoissonSolver(grid, all, ranks);
    }
    return poisson;
  }
}
