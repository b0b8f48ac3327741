package gravogyro.kernels;

import gravogyro.numerics.BlockBand;
import java.util.Arrays;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;

/** Henyey's elimination with every operation on blocks done by ojAlgo, on one thread. */
final class OjAlgoHenyey {
  static {
    System.setProperty("shut.up.ojAlgo", "true");
    OjAlgoUtils.limitThreadsTo(1);
  }

  private final BlockBand shape;

  /** After {@link #factorise}: multipliers below the diagonal, and inverted pivots on it. */
  private final R064Store[][] blocks;

  OjAlgoHenyey(BlockBand shape, double[][] band) {
    this.shape = shape;
    int size = shape.blockSize();
    blocks = new R064Store[shape.blocks()][shape.blocks()];
    for (int i = 0; i < blocks.length; i++) {
      for (int j = Math.max(0, i - shape.reach()); j <= last(i); j++) {
        blocks[i][j] = matrix(size, size, band[j], shape.start(i, j), shape.stride());
      }
    }
  }

  /** Copies a matrix that is stored by columns. */
  static R064Store matrix(int rows, int columns, double[] values, int at, int stride) {
    R064Store matrix = R064Store.FACTORY.make(rows, columns);
    for (int j = 0; j < columns; j++) {
      System.arraycopy(values, at + j * stride, matrix.data, j * rows, rows);
    }
    return matrix;
  }

  OjAlgoHenyey factorise() {
    R064Store product = R064Store.FACTORY.make(shape.blockSize(), shape.blockSize());
    LU<Double> pivot = LU.R064.make(product);
    for (int k = 0; k < blocks.length; k++) {
      pivot.decompose(blocks[k][k]);
      pivot.getInverse().supplyTo(blocks[k][k]);
      for (int i = k + 1; i <= last(k); i++) {
        product.fillByMultiplying(blocks[i][k], blocks[k][k]);
        product.supplyTo(blocks[i][k]);
        for (int j = k + 1; j <= last(k); j++) {
          subtractProduct(blocks[i][k], blocks[k][j], product, blocks[i][j]);
        }
      }
    }
    return this;
  }

  double[] solve(double[] rightSide) {
    int size = shape.blockSize();
    R064Store product = R064Store.FACTORY.make(size, 1);
    R064Store[] parts = new R064Store[blocks.length];
    Arrays.setAll(parts, k -> matrix(size, 1, rightSide, k * size, 0));
    for (int k = 0; k < blocks.length; k++) {
      for (int i = k + 1; i <= last(k); i++) {
        subtractProduct(blocks[i][k], parts[k], product, parts[i]);
      }
    }
    double[] solution = new double[rightSide.length];
    for (int k = blocks.length - 1; k >= 0; k--) {
      for (int j = k + 1; j <= last(k); j++) {
        subtractProduct(blocks[k][j], parts[j], product, parts[k]);
      }
      product.fillByMultiplying(blocks[k][k], parts[k]);
      product.supplyTo(parts[k]);
      System.arraycopy(product.data, 0, solution, k * size, size);
    }
    return solution;
  }

  private int last(int block) {
    return Math.min(block + shape.reach(), shape.blocks() - 1);
  }

  private static void subtractProduct(R064Store a, R064Store b, R064Store scratch, R064Store from) {
    scratch.fillByMultiplying(a, b);
    scratch.axpy(-1, from);
  }
}
