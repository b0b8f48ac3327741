package gravogyro.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.fixture.Errors;
import gravogyro.fixture.Seeded;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;

class HenyeyTest {
  @Property(seed = "1", tries = 80)
  void agreesWithOjAlgoOnTheFullMatrix(
      @ForAll @IntRange(min = 1, max = 9) int blocks,
      @ForAll @IntRange(min = 1, max = 26) int size,
      @ForAll @IntRange(min = 1, max = 3) int reach,
      @ForAll long seed) {
    BlockBand shape = new BlockBand(blocks, size, reach);
    double[][] band = Seeded.band(seed, shape);
    LU<Double> reference = LU.R064.make();
    reference.decompose(full(shape, band));
    // Nothing of an earlier matrix may be left.
    Henyey henyey = new Henyey(shape).factorise(Seeded.columns(Seeded.band(seed + 3, shape)));
    henyey.solve(Seeded.values(seed, blocks * size));
    henyey.factorise(Seeded.columns(band));
    for (int use = 1; use <= 2; use++) {
      double[] rightSide = Seeded.values(seed + use, blocks * size);
      double[] expected = reference.getSolution(R064Store.FACTORY.column(rightSide)).toRawCopy1D();
      // The matrix is well conditioned, so both solutions are good to rounding.
      assertEquals(0, Errors.relative(expected, henyey.solve(rightSide)), 1e-13);
    }
  }

  @Property(seed = "2", tries = 40)
  void solvesSeveralRightSidesAtOnce(
      @ForAll @IntRange(min = 1, max = 9) int blocks,
      @ForAll @IntRange(min = 1, max = 26) int size,
      @ForAll @IntRange(min = 1, max = 12) int sides,
      @ForAll long seed) {
    BlockBand shape = new BlockBand(blocks, size, 3);
    Henyey henyey = new Henyey(shape).factorise(Seeded.columns(Seeded.band(seed, shape)));
    int stride = blocks * size + 3;
    double[] given = Seeded.values(seed, sides * stride);
    double[] solved = given.clone();
    henyey.solve(MatrixView.view(solved, stride), henyey.newScratch(sides));
    for (int at = 0; at < given.length; at += stride) {
      double[] alone = henyey.solve(Arrays.copyOfRange(given, at, at + stride));
      assertEquals(
          0, Errors.relative(alone, Arrays.copyOfRange(solved, at, at + alone.length)), 1e-14);
    }
  }

  private static R064Store full(BlockBand shape, double[][] band) {
    int size = shape.blockSize();
    int unknowns = shape.blocks() * size;
    R064Store matrix = R064Store.FACTORY.make(unknowns, unknowns);
    for (int i = 0; i < unknowns; i++) {
      for (int j = 0; j < unknowns; j++) {
        if (Math.abs(i / size - j / size) <= shape.reach()) {
          matrix.set(
              i,
              j,
              band[j / size][
                  shape.start(i / size, j / size) + i % size + j % size * shape.stride()]);
        }
      }
    }
    return matrix;
  }
}
