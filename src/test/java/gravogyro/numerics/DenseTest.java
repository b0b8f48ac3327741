package gravogyro.numerics;

import static gravogyro.numerics.MatrixView.view;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.fixture.Seeded;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DenseTest {
  /**
   * Equal bits, so results cannot depend on the width of the registers; and nothing else is
   * touched.
   */
  @Property(seed = "1", tries = 300)
  void productsHaveTheBitsOfThePlainLoop(
      @ForAll @IntRange(max = 13) int rows,
      @ForAll @IntRange(min = 1, max = 8) int blocks,
      @ForAll @IntRange(max = 20) int depth,
      @ForAll @IntRange(max = 5) int gap,
      @ForAll long seed) {
    int columns = blocks * Simd.BLOCK;
    int aStride = depth + gap;
    int bStride = columns + 2 * gap;
    int cStride = columns + gap;
    double[] a = Seeded.values(seed, 1 + rows * aStride);
    double[] b = Seeded.values(seed + 1, 2 + depth * bStride);
    double[] c = Seeded.values(seed + 2, 3 + rows * cStride);
    double[] plain = c.clone();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        int at = 3 + i * cStride + j;
        for (int k = 0; k < depth; k++) {
          plain[at] = Math.fma(a[1 + i * aStride + k], b[2 + k * bStride + j], plain[at]);
        }
      }
    }
    double[] byRows = c.clone();
    for (int i = 0; i < rows; i++) {
      Dense.addRows(columns, depth, a, 1 + i * aStride, b, 2, bStride, byRows, 3 + i * cStride);
    }
    Dense.multiplyAdd(
        rows, columns, depth, view(a, 1, aStride), view(b, 2, bStride), view(c, 3, cStride));
    assertArrayEquals(plain, c);
    assertArrayEquals(plain, byRows);
  }

  @Property(seed = "2", tries = 100)
  void vectorOperationsMatchPlainLoops(@ForAll @IntRange(max = 70) int length, @ForAll long seed) {
    double[] a = Seeded.values(seed, length);
    double[] b = Seeded.values(seed + 1, length);
    double product = 0;
    double[] sum = new double[length];
    for (int i = 0; i < length; i++) {
      product += a[i] * b[i];
      sum[i] = 2 * b[i] - 4 * a[i];
    }
    // The order of the sum differs, by one rounding per term.
    assertEquals(product, Dense.dot(a, b), 1e-15 * length);
    double[] actual = Dense.scaled(2, b);
    Dense.addScaled(-4, a, actual);
    assertArrayEquals(sum, actual);
  }
}
