package gravogyro.kernels;

import static gravogyro.numerics.MatrixView.view;

import gravogyro.fixture.Errors;
import gravogyro.fixture.Seeded;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.Resolution;
import java.util.Arrays;
import org.ojalgo.matrix.store.R064Store;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A matrix product with the shape of the sum over the points of one orbit average. */
@State(Scope.Thread)
public class ProductBenchmark {
  @Param public Sizes sizes;

  private int rows;
  private int columns;
  private int depth;
  private double[] a;
  private double[] b;
  private double[] c;
  private R064Store left;
  private R064Store right;
  private R064Store product;

  @Setup
  public void prepare() {
    Resolution n = sizes.resolution();
    rows = n.y();
    columns = Simd.pad(OrbitPoints.DIRECTED * n.directions());
    depth = n.rays() * n.rayPoints();
    a = Seeded.values(1, rows * depth);
    b = Seeded.values(2, depth * columns);
    c = new double[rows * columns];
    // ojAlgo stores by columns, so it forms the transposed product.
    left = OjAlgoHenyey.matrix(columns, depth, b, 0, columns);
    right = OjAlgoHenyey.matrix(depth, rows, a, 0, depth);
    product = R064Store.FACTORY.make(columns, rows);
    Errors.assertBelow(
        "products", 1e-13, Errors.relative(productByOjAlgo().toRawCopy1D(), product()));
  }

  @Benchmark
  public double[] product() {
    Arrays.fill(c, 0);
    Dense.multiplyAdd(rows, columns, depth, view(a, depth), view(b, columns), view(c, columns));
    return c;
  }

  @Benchmark
  public R064Store productByOjAlgo() {
    product.fillByMultiplying(left, right);
    return product;
  }

  static double flops(Resolution n) {
    return 2.0 * n.y() * OrbitPoints.DIRECTED * n.directions() * n.rays() * n.rayPoints();
  }
}
