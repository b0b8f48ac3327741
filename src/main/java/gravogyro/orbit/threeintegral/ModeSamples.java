package gravogyro.orbit.threeintegral;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static gravogyro.orbit.threeintegral.Directions.PHI;
import static gravogyro.orbit.threeintegral.Directions.U;
import static gravogyro.orbit.threeintegral.Directions.V;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The {@link TriangleModes} for several directions of motion, each at many places or speeds. Arrays
 * are [direction][place], with the places padded. An instance is scratch for one thread.
 */
final class ModeSamples {
  /** For each place, Y² + I3/N of a star that moves along u, v or φ; and Y of the last. */
  final double[][] squares;

  final double[] reach;
  final double[] j;

  private final TriangleModes modes;
  private final double[][] inY;
  private final double[][] inJ;
  private final double[] squareJ;

  /** Takes a multiple of four directions. */
  ModeSamples(TriangleModes modes, int directions, int places) {
    this.modes = modes;
    squares = new double[3][places];
    reach = new double[places];
    j = new double[directions * places];
    squareJ = new double[j.length];
    inY = new double[modes.degreeInY() + 2][j.length];
    inJ = new double[modes.degree() + 1][j.length];
    Arrays.fill(inY[0], 1);
    Arrays.fill(inJ[0], 1);
  }

  /** Takes up the directions from {@code first} on, at the present {@link #squares}. */
  void moveTo(Directions directions, int first) {
    double[][] n = directions.components();
    for (int d = first, at = 0; at < j.length; d++, at += reach.length) {
      placeSimd(n[U][d], n[V][d], n[PHI][d], at);
    }
    for (int b = 2; b <= modes.degree(); b++) {
      chebyshevSimd(inJ[1], inJ[b - 1], inJ[0], inJ[b - 2], inJ[b]);
    }
    for (int a = 2; a <= modes.degreeInY(); a++) {
      chebyshevSimd(inY[1], inY[a - 1], squareJ, inY[a - 2], inY[a]);
    }
  }

  void store(int mode, double[] out) {
    productSimd(inY[modes.powerOfY(mode)], inJ[modes.powerOfJ(mode)], out);
  }

  /**
   * Adds to each place a mode's sum over the directions, with the weights from {@code first} on.
   */
  void addSum(int mode, double[] weights, int first, double[] out, int at) {
    sumSimd(inY[modes.powerOfY(mode)], inJ[modes.powerOfJ(mode)], weights, first, out, at);
  }

  private void sumSimd(double[] a, double[] b, double[] weights, int first, double[] out, int at) {
    int places = reach.length;
    for (int d = first, from = 0; from < a.length; d += 4, from += 4 * places) {
      DoubleVector w0 = broadcast(SPECIES, weights[d]);
      DoubleVector w1 = broadcast(SPECIES, weights[d + 1]);
      DoubleVector w2 = broadcast(SPECIES, weights[d + 2]);
      DoubleVector w3 = broadcast(SPECIES, weights[d + 3]);
      for (int place = 0; place < places; place += LANES) {
        int i = from + place;
        DoubleVector sum = fromArray(SPECIES, out, at + place);
        sum = fromArray(SPECIES, a, i).mul(w0).fma(fromArray(SPECIES, b, i), sum);
        i += places;
        sum = fromArray(SPECIES, a, i).mul(w1).fma(fromArray(SPECIES, b, i), sum);
        i += places;
        sum = fromArray(SPECIES, a, i).mul(w2).fma(fromArray(SPECIES, b, i), sum);
        i += places;
        sum = fromArray(SPECIES, a, i).mul(w3).fma(fromArray(SPECIES, b, i), sum);
        sum.intoArray(out, at + place);
      }
    }
  }

  /** As {@link TriangleModes#j}. */
  private void placeSimd(double u, double v, double phi, int at) {
    double least = TriangleModes.LEAST;
    double[] alongU = squares[U];
    double[] alongV = squares[V];
    double[] alongPhi = squares[PHI];
    double[] x = inJ[1];
    double[] y = inY[1];
    for (int i = 0; i < reach.length; i += LANES) {
      DoubleVector square = broadcast(SPECIES, least * least);
      square = fromArray(SPECIES, alongU, i).fma(broadcast(SPECIES, u * u), square);
      square = fromArray(SPECIES, alongV, i).fma(broadcast(SPECIES, v * v), square);
      square = fromArray(SPECIES, alongPhi, i).fma(broadcast(SPECIES, phi * phi), square);
      square = square.max(broadcast(SPECIES, least * least / 4));
      DoubleVector root = square.sqrt();
      square.intoArray(squareJ, at + i);
      root.intoArray(j, at + i);
      root.fma(
              broadcast(SPECIES, TriangleModes.X_PER_J),
              broadcast(SPECIES, -least * TriangleModes.X_PER_J - 1))
          .intoArray(x, at + i);
      fromArray(SPECIES, reach, i).mul(broadcast(SPECIES, phi)).intoArray(y, at + i);
    }
  }

  /** out = 2 x newer − square older. */
  private static void chebyshevSimd(
      double[] x, double[] newer, double[] square, double[] older, double[] out) {
    for (int i = 0; i < out.length; i += LANES) {
      DoubleVector half = fromArray(SPECIES, x, i).mul(fromArray(SPECIES, newer, i));
      half.add(half)
          .sub(fromArray(SPECIES, square, i).mul(fromArray(SPECIES, older, i)))
          .intoArray(out, i);
    }
  }

  private static void productSimd(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i += LANES) {
      fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)).intoArray(out, i);
    }
  }
}
