package gravogyro.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.fixture.Seeded;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ScalarProductsTest {
  @Property(tries = 40, seed = "1999")
  void agreesWithPlainSums(
      @ForAll @IntRange(min = 1, max = 11) int rows,
      @ForAll @IntRange(min = 1, max = 5) int count,
      @ForAll @IntRange(min = 1, max = 4) int blocks,
      @ForAll long seed) {
    int length = blocks * Simd.BLOCK;
    double[][] left = new double[rows][];
    double[][] columns = new double[count][];
    int[] needed = new int[count];
    Arrays.setAll(left, row -> Seeded.values(seed + row, length));
    Arrays.setAll(columns, column -> Seeded.values(seed - 1 - column, length));
    Arrays.setAll(needed, column -> Math.max(1, rows - 2 * column));
    ScalarProducts sums =
        new ScalarProducts(
            (row, out) -> System.arraycopy(left[row], 0, out, 0, length), columns, needed);
    sums.add();
    sums.add();
    for (int column = 0; column < count; column++) {
      double[] actual = new double[needed[column]];
      sums.store(column, actual, 0);
      for (int row = 0; row < actual.length; row++) {
        assertEquals(2 * Dense.dot(left[row], columns[column]), actual[row], 1e-13);
      }
    }
  }
}
