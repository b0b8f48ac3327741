package gravogyro.kernels;

import gravogyro.fixture.Errors;
import gravogyro.fixture.Seeded;
import gravogyro.numerics.BlockBand;
import gravogyro.numerics.Henyey;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The block elimination of the implicit step, by the program's kernels and by ojAlgo. */
@State(Scope.Thread)
public class HenyeyBenchmark {
  @Param public Sizes sizes;

  private BlockBand shape;
  private double[][] band;
  private double[] rightSide;
  private Henyey own;
  private OjAlgoHenyey library;

  /** ojAlgo's factorisation overwrites its matrix; copying that is not timed. */
  @State(Scope.Thread)
  public static class FreshBlocks {
    private OjAlgoHenyey blocks;

    @Setup(Level.Invocation)
    public void copy(HenyeyBenchmark from) {
      blocks = new OjAlgoHenyey(from.shape, from.band);
    }
  }

  @Setup
  public void prepare() {
    shape = sizes.band();
    band = Seeded.band(1, shape);
    rightSide = Seeded.values(2, shape.blocks() * shape.blockSize());
    own = new Henyey(shape).factorise(Seeded.columns(band));
    library = new OjAlgoHenyey(shape, band).factorise();
    Errors.assertBelow("solutions", 1e-13, Errors.relative(solveByOjAlgo(), solve()));
  }

  @Benchmark
  public Henyey factorise() {
    return own.factorise(Seeded.columns(band));
  }

  @Benchmark
  public Object factoriseByOjAlgo(FreshBlocks fresh) {
    return fresh.blocks.factorise();
  }

  @Benchmark
  public double[] solve() {
    return own.solve(rightSide);
  }

  @Benchmark
  public double[] solveByOjAlgo() {
    return library.solve(rightSide);
  }

  /** A pivot with r blocks below it takes an inverse, r multipliers and r² updates, of 2n³ each. */
  static double factorisationFlops(BlockBand shape) {
    return 2 * Math.pow(shape.blockSize(), 3) * blocksBelow(shape).map(r -> 1 + r + r * r).sum();
  }

  static double solveFlops(BlockBand shape) {
    return 2 * Math.pow(shape.blockSize(), 2) * blocksBelow(shape).map(r -> 1 + 2 * r).sum();
  }

  private static IntStream blocksBelow(BlockBand shape) {
    return IntStream.range(0, shape.blocks()).map(left -> Math.min(left, shape.reach()));
  }
}
