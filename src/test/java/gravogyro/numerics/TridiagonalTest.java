package gravogyro.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

class TridiagonalTest {
  private static Tridiagonal any(int size, Random random) {
    double[] beside = Arrays.copyOf(random.doubles(size - 1, -1, 1).toArray(), size);
    return new Tridiagonal(random.doubles(size, 2, 5).toArray(), beside);
  }

  private static RealMatrix whole(Tridiagonal matrix) {
    RealMatrix whole = MatrixUtils.createRealDiagonalMatrix(matrix.diagonal());
    for (int i = 1; i < whole.getRowDimension(); i++) {
      whole.setEntry(i - 1, i, matrix.beside()[i - 1]);
      whole.setEntry(i, i - 1, matrix.beside()[i - 1]);
    }
    return whole;
  }

  @Property(seed = "1", tries = 30)
  void itsFactorsAgreeWithTheWholeMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(12);
    Tridiagonal matrix = any(size, random);
    Tridiagonal other = any(size, random);
    double[] side = random.doubles(size).toArray();
    LUDecomposition plain =
        new LUDecomposition(
            whole(matrix).scalarMultiply(3).add(MatrixUtils.createRealIdentityMatrix(size)));
    RealMatrix inverse = plain.getSolver().getInverse();
    Tridiagonal.Factors factors = matrix.shifted(3);
    assertArrayEquals(inverse.operate(side), factors.solve(side), 1e-14);
    assertEquals(
        inverse.multiply(whole(other)).getTrace(), factors.traceOfInverseTimes(other), 1e-13);
    assertEquals(
        1,
        Arrays.stream(factors.pivots()).reduce(1, (a, b) -> a * b) / plain.getDeterminant(),
        1e-13);
  }
}
