package gravogyro.kernels;

import gravogyro.gravity.PoissonSolver;
import gravogyro.gravity.Potential;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import gravogyro.parallel.Ranks;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The kernels that work on a cluster. */
@State(Scope.Thread)
public class ClusterBenchmark {
  @Param public Sizes sizes;

  private Cluster cluster;
  private AllLevels levels;
  private PoissonSolver poisson;
  private double[] density;
  private final Ranks ranks = Ranks.alone();

  @Setup
  public void prepare() {
    cluster = sizes.cluster("");
    levels = AllLevels.of(cluster);
    poisson = poissonSetUp();
    density = gridDensity();
  }

  @Benchmark
  public double orbitAverages() {
    return levels.run();
  }

  @Benchmark
  public double[] gridDensity() {
    return GridDensity.of(cluster, ranks);
  }

  @Benchmark
  public PoissonSolver poissonSetUp() {
    return new PoissonSolver(cluster.potential().grid(), ranks);
  }

  @Benchmark
  public Potential poissonSolve() {
    return poisson.solve(density);
  }
}
