package gravogyro.numerics;

import java.util.function.UnaryOperator;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/** Dense algebra by ojAlgo, on the calling thread alone. */
public final class Matrices {
  static {
    System.setProperty("shut.up.ojAlgo", "true");
    OjAlgoUtils.limitThreadsTo(1);
  }

  /** Eigenvalues, and the orthonormal eigenvectors as [element][mode]. */
  public record Modes(double[] values, double[][] vectors) {}

  private Matrices() {}

  /** Solves A X = B. */
  public static double[][] solve(double[][] matrix, double[][] rightSides) {
    return factors(matrix).getSolution(RawStore.wrap(rightSides)).toRawCopy2D();
  }

  public static double[][] inverse(double[][] matrix) {
    double[][] unit = new double[matrix.length][matrix.length];
    for (int i = 0; i < unit.length; i++) {
      unit[i][i] = 1;
    }
    return solve(matrix, unit);
  }

  /** Factorises A once, and gives the solution of A x = b for any b. */
  public static UnaryOperator<double[]> solver(double[][] matrix) {
    LU<Double> factors = factors(matrix);
    return rightSide -> factors.getSolution(R064Store.FACTORY.column(rightSide)).toRawCopy1D();
  }

  private static LU<Double> factors(double[][] matrix) {
    RawStore store = RawStore.wrap(matrix);
    LU<Double> factors = LU.R064.make(store);
    factors.decompose(store);
    return factors;
  }

  /** The modes of a symmetric matrix. */
  public static Modes modes(double[][] symmetric) {
    RawStore store = RawStore.wrap(symmetric);
    Eigenvalue<Double> decomposition = Eigenvalue.R064.make(store, true);
    decomposition.decompose(store);
    MatrixStore<Double> diagonal = decomposition.getD();
    double[] values = new double[symmetric.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = diagonal.doubleValue(k, k);
    }
    return new Modes(values, decomposition.getV().toRawCopy2D());
  }
}
