package gravogyro.orbit.threeintegral;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static gravogyro.orbit.threeintegral.TensorSeries.FACTORS;
import static gravogyro.orbit.threeintegral.TensorSeries.TERMS;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Simd;
import gravogyro.orbit.OrbitPoints;
import jdk.incubator.vector.DoubleVector;

/**
 * The tensors D and F at the {@link PhasePoints}, taken along three gradients in velocity space: of
 * E, of Y at fixed E, and of j. They hold the points' weights, and come from the harmonics of one
 * parity in v_φ. An instance is scratch for one thread.
 */
final class DirectedTerms {
  /** The components of D, and then those of F. */
  static final int EE = 0;

  static final int EY = 1;
  static final int EJ = 2;
  static final int YY = 3;
  static final int YJ = 4;
  static final int JJ = 5;
  static final int E = 6;
  static final int Y = 7;
  static final int J = 8;
  static final int COUNT = 9;

  /** As [term][direction, point]. */
  final double[][] terms;

  private final PhasePoints phase;
  private final Directions directions;
  private final TensorSeries.Parity part;
  private final boolean even;

  /** The coefficients of the series, as [block of points][harmonic][coefficient][point]. */
  private final double[] series;

  private final int perBlock;

  DirectedTerms(PhasePoints phase, Directions directions, TensorSeries tensors, int parity) {
    this.phase = phase;
    this.directions = directions;
    part = tensors.part(parity);
    even = parity == 0;
    terms = new double[COUNT][phase.jRate.length];
    perBlock = part.harmonics().length * TERMS * Simd.BLOCK;
    series = new double[perBlock * phase.size / Simd.BLOCK];
  }

  /** Takes over the series at the points of one ray. */
  void place(OrbitPoints points) {
    int width = points.series.length / points.size;
    int first = phase.origin(points);
    for (int row = 0; row < part.harmonics().length * TERMS; row++) {
      int column = part.harmonics()[row / TERMS] * TERMS + row % TERMS;
      double[] factors = even && row % TERMS >= TensorSeries.N ? phase.weightedSpeed : phase.weight;
      for (int point = 0; point < points.size; point++) {
        int i = first + point;
        series[i / Simd.BLOCK * perBlock + row * Simd.BLOCK + i % Simd.BLOCK] =
            factors[i] * points.series[point * width + column];
      }
    }
  }

  /** Finds the terms for the directions from {@code first} on, where the points must be. */
  void moveTo(int first) {
    int factors = part.harmonics().length * FACTORS;
    for (int d = first, at = 0; at < phase.jRate.length; d++, at += phase.size) {
      double along = directions.components()[Directions.PHI][d];
      double across = directions.across(d);
      for (int point = 0; point < phase.size; point += LANES) {
        storeSimd(d * factors, along, across, point, at + point);
      }
    }
  }

  /** One vector of points, for a direction in whose frame e_φ = (along, across, 0). */
  private void storeSimd(int firstFactor, double along, double across, int point, int at) {
    double[] factors = part.factors();

    DoubleVector nn = DoubleVector.zero(SPECIES);
    DoubleVector na = nn;
    DoubleVector nb = nn;
    DoubleVector aa = nn;
    DoubleVector bb = nn;
    DoubleVector ab = nn;
    DoubleVector fn = nn;
    DoubleVector fa = nn;
    DoubleVector fb = nn;
    int i = point / Simd.BLOCK * perBlock + point % Simd.BLOCK;
    for (int k = firstFactor, end = i + perBlock; i < end; i += TERMS * Simd.BLOCK, k += FACTORS) {
      DoubleVector factor = broadcast(SPECIES, factors[k]);
      nn = fromArray(SPECIES, series, i + TensorSeries.P * Simd.BLOCK).fma(factor, nn);
      fn = fromArray(SPECIES, series, i + TensorSeries.N * Simd.BLOCK).fma(factor, fn);
      DoubleVector r = fromArray(SPECIES, series, i + TensorSeries.R * Simd.BLOCK);
      DoubleVector a = fromArray(SPECIES, series, i + TensorSeries.A * Simd.BLOCK);
      DoubleVector both = r.mul(factor);
      aa = aa.add(a.fma(broadcast(SPECIES, factors[k + 3]), both));
      bb = bb.add(a.fma(broadcast(SPECIES, factors[k + 4]), both));
      ab = a.fma(broadcast(SPECIES, factors[k + 5]), ab);
      DoubleVector b = fromArray(SPECIES, series, i + TensorSeries.B * Simd.BLOCK);
      factor = broadcast(SPECIES, factors[k + 1]);
      na = r.fma(factor, na);
      fa = b.fma(factor, fa);
      factor = broadcast(SPECIES, factors[k + 2]);
      nb = r.fma(factor, nb);
      fb = b.fma(factor, fb);
    }
    DoubleVector speed = fromArray(SPECIES, phase.speed, point);
    DoubleVector lever = fromArray(SPECIES, phase.lever, point);
    DoubleVector yn = lever.mul(broadcast(SPECIES, along));
    DoubleVector ya = lever.mul(broadcast(SPECIES, across));
    DoubleVector jn = fromArray(SPECIES, phase.ofJ[0], at);
    DoubleVector ja = fromArray(SPECIES, phase.ofJ[1], at);
    DoubleVector jb = fromArray(SPECIES, phase.ofJ[2], at);
    fn.mul(speed).intoArray(terms[E], at);
    fn.fma(yn, fa.mul(ya)).intoArray(terms[Y], at);
    fn.fma(jn, fa.fma(ja, fb.mul(jb))).intoArray(terms[J], at);

    DoubleVector alongN = nn.fma(yn, na.mul(ya));
    nn.mul(speed).mul(speed).intoArray(terms[EE], at);
    alongN.mul(speed).intoArray(terms[EY], at);
    alongN.fma(yn, na.fma(yn, aa.mul(ya)).mul(ya)).intoArray(terms[YY], at);

    alongN = nn.fma(jn, na.fma(ja, nb.mul(jb)));
    DoubleVector alongA = na.fma(jn, aa.fma(ja, ab.mul(jb)));
    DoubleVector alongB = nb.fma(jn, ab.fma(ja, bb.mul(jb)));
    alongN.mul(speed).intoArray(terms[EJ], at);
    alongN.fma(yn, alongA.mul(ya)).intoArray(terms[YJ], at);
    alongN.fma(jn, alongA.fma(ja, alongB.mul(jb))).intoArray(terms[JJ], at);
  }
}
