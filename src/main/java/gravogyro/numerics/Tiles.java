package gravogyro.numerics;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * The parts of a {@link Dense} product that fit in sixteen vector registers.
 *
 * <p>A tile that overhangs the matrix repeats its last row or column, and stores the same values
 * twice. That costs less than a narrower tile, whose few sums would wait on each other.
 */
final class Tiles {
  static final int ROWS = 5;

  private Tiles() {}

  /** The first five rows and two vectors of C += A B. */
  static void fiveByTwoSimd(
      int rows,
      int columns,
      int depth,
      double[] a,
      int aAt,
      int aStride,
      double[] b,
      int bAt,
      int bStride,
      double[] c,
      int cAt,
      int cStride) {
    int right = Math.min(LANES, columns - LANES);
    int row1 = Math.min(1, rows - 1);
    int row2 = Math.min(2, rows - 1);
    int row3 = Math.min(3, rows - 1);
    int row4 = Math.min(4, rows - 1);
    DoubleVector c00 = fromArray(SPECIES, c, cAt);
    DoubleVector c01 = fromArray(SPECIES, c, cAt + right);
    DoubleVector c10 = fromArray(SPECIES, c, cAt + row1 * cStride);
    DoubleVector c11 = fromArray(SPECIES, c, cAt + row1 * cStride + right);
    DoubleVector c20 = fromArray(SPECIES, c, cAt + row2 * cStride);
    DoubleVector c21 = fromArray(SPECIES, c, cAt + row2 * cStride + right);
    DoubleVector c30 = fromArray(SPECIES, c, cAt + row3 * cStride);
    DoubleVector c31 = fromArray(SPECIES, c, cAt + row3 * cStride + right);
    DoubleVector c40 = fromArray(SPECIES, c, cAt + row4 * cStride);
    DoubleVector c41 = fromArray(SPECIES, c, cAt + row4 * cStride + right);
    for (int k = 0; k < depth; k++) {
      DoubleVector b0 = fromArray(SPECIES, b, bAt + k * bStride);
      DoubleVector b1 = fromArray(SPECIES, b, bAt + k * bStride + right);
      DoubleVector a0 = broadcast(SPECIES, a[aAt + k]);
      c00 = a0.fma(b0, c00);
      c01 = a0.fma(b1, c01);
      DoubleVector a1 = broadcast(SPECIES, a[aAt + row1 * aStride + k]);
      c10 = a1.fma(b0, c10);
      c11 = a1.fma(b1, c11);
      DoubleVector a2 = broadcast(SPECIES, a[aAt + row2 * aStride + k]);
      c20 = a2.fma(b0, c20);
      c21 = a2.fma(b1, c21);
      DoubleVector a3 = broadcast(SPECIES, a[aAt + row3 * aStride + k]);
      c30 = a3.fma(b0, c30);
      c31 = a3.fma(b1, c31);
      DoubleVector a4 = broadcast(SPECIES, a[aAt + row4 * aStride + k]);
      c40 = a4.fma(b0, c40);
      c41 = a4.fma(b1, c41);
    }
    c00.intoArray(c, cAt);
    c01.intoArray(c, cAt + right);
    c10.intoArray(c, cAt + row1 * cStride);
    c11.intoArray(c, cAt + row1 * cStride + right);
    c20.intoArray(c, cAt + row2 * cStride);
    c21.intoArray(c, cAt + row2 * cStride + right);
    c30.intoArray(c, cAt + row3 * cStride);
    c31.intoArray(c, cAt + row3 * cStride + right);
    c40.intoArray(c, cAt + row4 * cStride);
    c41.intoArray(c, cAt + row4 * cStride + right);
  }

  /** The first four vectors of a single row. */
  static void oneByFourSimd(
      int columns,
      int depth,
      double[] a,
      int aAt,
      double[] b,
      int bAt,
      int bStride,
      double[] c,
      int cAt) {
    int second = Math.min(LANES, columns - LANES);
    int third = Math.min(2 * LANES, columns - LANES);
    int fourth = Math.min(3 * LANES, columns - LANES);
    DoubleVector c0 = fromArray(SPECIES, c, cAt);
    DoubleVector c1 = fromArray(SPECIES, c, cAt + second);
    DoubleVector c2 = fromArray(SPECIES, c, cAt + third);
    DoubleVector c3 = fromArray(SPECIES, c, cAt + fourth);
    for (int k = 0; k < depth; k++) {
      int row = bAt + k * bStride;
      DoubleVector weight = broadcast(SPECIES, a[aAt + k]);
      c0 = weight.fma(fromArray(SPECIES, b, row), c0);
      c1 = weight.fma(fromArray(SPECIES, b, row + second), c1);
      c2 = weight.fma(fromArray(SPECIES, b, row + third), c2);
      c3 = weight.fma(fromArray(SPECIES, b, row + fourth), c3);
    }
    c0.intoArray(c, cAt);
    c1.intoArray(c, cAt + second);
    c2.intoArray(c, cAt + third);
    c3.intoArray(c, cAt + fourth);
  }
}
