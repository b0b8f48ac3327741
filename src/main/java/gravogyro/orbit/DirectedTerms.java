package gravogyro.orbit;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static gravogyro.orbit.Directions.PHI;
import static gravogyro.orbit.Directions.U;
import static gravogyro.orbit.Directions.V;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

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
  private final TensorSeries.Part diffusion;
  private final TensorSeries.Part friction;

  /** The coefficients of the series, as [coefficient][point]. */
  private final double[] ofD;

  private final double[] ofF;

  /** As [direction, component][point]. */
  private final double[] d;

  private final double[] f;

  DirectedTerms(PhasePoints phase, Directions directions, TensorSeries series, int parity) {
    this.phase = phase;
    this.directions = directions;
    diffusion = series.diffusion(parity);
    friction = series.friction(parity);
    terms = new double[COUNT][phase.jRate.length];
    ofD = new double[diffusion.columns().length * phase.size];
    ofF = new double[friction.columns().length * phase.size];
    d = new double[diffusion.components() * phase.jRate.length];
    f = new double[friction.components() * phase.jRate.length];
  }

  /** Takes over the series at the points of one ray. */
  void place(OrbitPoints points) {
    gather(diffusion, points, ofD);
    gather(friction, points, ofF);
  }

  /** Finds the terms for the directions from {@code first} on, where the points must be. */
  void moveTo(int first) {
    diffusion.project(ofD, phase.size, first, d);
    friction.project(ofF, phase.size, first, f);
    double[][] n = directions.components();
    for (int i = first, at = 0; at < phase.jRate.length; i++, at += phase.size) {
      diffusionSimd(n[U][i], n[V][i], n[PHI][i], at);
      frictionSimd(n[U][i], n[V][i], n[PHI][i], at);
    }
  }

  private void gather(TensorSeries.Part part, OrbitPoints points, double[] out) {
    int width = points.series.length / points.size;
    int[] columns = part.columns();
    for (int point = 0, i = points.ray() * points.size; point < points.size; point++, i++) {
      double factor = part.timesSpeed() ? phase.weight[i] * phase.speed[i] : phase.weight[i];
      for (int k = 0; k < columns.length; k++) {
        out[k * phase.size + i] = factor * points.series[point * width + columns[k]];
      }
    }
  }

  private void diffusionSimd(double u, double v, double phi, int at) {
    int size = phase.size;
    for (int i = 0; i < size; i += LANES) {
      int from = 6 * at + i;
      DoubleVector uu = fromArray(SPECIES, d, from);
      DoubleVector vv = fromArray(SPECIES, d, from + size);
      DoubleVector pp = fromArray(SPECIES, d, from + 2 * size);
      DoubleVector uv = fromArray(SPECIES, d, from + 3 * size);
      DoubleVector up = fromArray(SPECIES, d, from + 4 * size);
      DoubleVector vp = fromArray(SPECIES, d, from + 5 * size);
      DoubleVector speed = fromArray(SPECIES, phase.speed, i);
      DoubleVector lever = fromArray(SPECIES, phase.lever, i);
      DoubleVector eu = speed.mul(broadcast(SPECIES, u));
      DoubleVector ev = speed.mul(broadcast(SPECIES, v));
      DoubleVector ep = speed.mul(broadcast(SPECIES, phi));
      DoubleVector alongU = uu.fma(eu, uv.fma(ev, up.mul(ep)));
      DoubleVector alongV = uv.fma(eu, vv.fma(ev, vp.mul(ep)));
      DoubleVector alongPhi = up.fma(eu, vp.fma(ev, pp.mul(ep)));
      alongU.fma(eu, alongV.fma(ev, alongPhi.mul(ep))).intoArray(terms[EE], at + i);
      alongPhi.mul(lever).intoArray(terms[EY], at + i);
      pp.mul(lever).mul(lever).intoArray(terms[YY], at + i);
      DoubleVector ju = fromArray(SPECIES, phase.ofJ[U], at + i);
      DoubleVector jv = fromArray(SPECIES, phase.ofJ[V], at + i);
      DoubleVector jp = fromArray(SPECIES, phase.ofJ[PHI], at + i);
      alongU.fma(ju, alongV.fma(jv, alongPhi.mul(jp))).intoArray(terms[EJ], at + i);
      alongU = uu.fma(ju, uv.fma(jv, up.mul(jp)));
      alongV = uv.fma(ju, vv.fma(jv, vp.mul(jp)));
      alongPhi = up.fma(ju, vp.fma(jv, pp.mul(jp)));
      alongPhi.mul(lever).intoArray(terms[YJ], at + i);
      alongU.fma(ju, alongV.fma(jv, alongPhi.mul(jp))).intoArray(terms[JJ], at + i);
    }
  }

  private void frictionSimd(double u, double v, double phi, int at) {
    int size = phase.size;
    for (int i = 0; i < size; i += LANES) {
      DoubleVector alongU = fromArray(SPECIES, f, 3 * at + i);
      DoubleVector alongV = fromArray(SPECIES, f, 3 * at + i + size);
      DoubleVector alongPhi = fromArray(SPECIES, f, 3 * at + i + 2 * size);
      DoubleVector sum = alongV.fma(broadcast(SPECIES, v), alongPhi.mul(broadcast(SPECIES, phi)));
      alongU
          .fma(broadcast(SPECIES, u), sum)
          .mul(fromArray(SPECIES, phase.speed, i))
          .intoArray(terms[E], at + i);
      alongPhi.mul(fromArray(SPECIES, phase.lever, i)).intoArray(terms[Y], at + i);
      sum = alongPhi.mul(fromArray(SPECIES, phase.ofJ[PHI], at + i));
      sum = alongV.fma(fromArray(SPECIES, phase.ofJ[V], at + i), sum);
      alongU.fma(fromArray(SPECIES, phase.ofJ[U], at + i), sum).intoArray(terms[J], at + i);
    }
  }
}
