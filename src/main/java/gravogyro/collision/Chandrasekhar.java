package gravogyro.collision;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Polynomials;
import java.util.function.DoubleUnaryOperator;
import jdk.incubator.vector.DoubleVector;
import org.hipparchus.special.Gamma;

/**
 * The two functions of y = x² = u²/(2σ²) that describe scattering off a Maxwellian. With
 * Chandrasekhar's G(x) = (erf x − x erf′x)/(2x²),
 *
 * <pre>  a = G/x,     d = (a − (erf x − G)/(2x))/y,     da/dy = −a − d.</pre>
 *
 * Both fall as x⁻³, and each is w^(3/2) times a polynomial in w = 1/(1 + y/8) to 2 parts in 10⁷ for
 * every y. So they need no erf, no exp and no branch.
 */
final class Chandrasekhar {
  private static final double SCALE = 8;
  private static final int TERMS = 20;
  private static final double[] PARALLEL = fit(Chandrasekhar::parallel);
  private static final double[] EXCESS = fit(Chandrasekhar::excess);

  private Chandrasekhar() {}

  /** Fills in a and d for every y. The length is a multiple of the SIMD block. */
  static void evaluate(double[] y, double[] a, double[] d) {
    for (int i = 0; i < y.length; i += 4 * LANES) {
      fourVectorsSimd(y, a, d, i);
    }
  }

  /** One vector alone would wait on its own sums. Those past the end repeat the last. */
  private static void fourVectorsSimd(double[] y, double[] a, double[] d, int i0) {
    int i1 = Math.min(i0 + LANES, y.length - LANES);
    int i2 = Math.min(i1 + LANES, y.length - LANES);
    int i3 = Math.min(i2 + LANES, y.length - LANES);
    DoubleVector scale = broadcast(SPECIES, SCALE);
    DoubleVector half = broadcast(SPECIES, 0.5);
    DoubleVector w0 = scale.div(fromArray(SPECIES, y, i0).add(scale));
    DoubleVector w1 = scale.div(fromArray(SPECIES, y, i1).add(scale));
    DoubleVector w2 = scale.div(fromArray(SPECIES, y, i2).add(scale));
    DoubleVector w3 = scale.div(fromArray(SPECIES, y, i3).add(scale));
    DoubleVector t0 = w0.sub(half);
    DoubleVector t1 = w1.sub(half);
    DoubleVector t2 = w2.sub(half);
    DoubleVector t3 = w3.sub(half);
    DoubleVector a0 = broadcast(SPECIES, PARALLEL[TERMS - 1]);
    DoubleVector d0 = broadcast(SPECIES, EXCESS[TERMS - 1]);
    DoubleVector a1 = a0;
    DoubleVector d1 = d0;
    DoubleVector a2 = a0;
    DoubleVector d2 = d0;
    DoubleVector a3 = a0;
    DoubleVector d3 = d0;
    for (int power = TERMS - 2; power >= 0; power--) {
      DoubleVector parallel = broadcast(SPECIES, PARALLEL[power]);
      DoubleVector excess = broadcast(SPECIES, EXCESS[power]);
      a0 = a0.fma(t0, parallel);
      d0 = d0.fma(t0, excess);
      a1 = a1.fma(t1, parallel);
      d1 = d1.fma(t1, excess);
      a2 = a2.fma(t2, parallel);
      d2 = d2.fma(t2, excess);
      a3 = a3.fma(t3, parallel);
      d3 = d3.fma(t3, excess);
    }
    DoubleVector decay0 = w0.mul(w0.sqrt());
    a0.mul(decay0).intoArray(a, i0);
    d0.mul(decay0).intoArray(d, i0);
    DoubleVector decay1 = w1.mul(w1.sqrt());
    a1.mul(decay1).intoArray(a, i1);
    d1.mul(decay1).intoArray(d, i1);
    DoubleVector decay2 = w2.mul(w2.sqrt());
    a2.mul(decay2).intoArray(a, i2);
    d2.mul(decay2).intoArray(d, i2);
    DoubleVector decay3 = w3.mul(w3.sqrt());
    a3.mul(decay3).intoArray(a, i3);
    d3.mul(decay3).intoArray(d, i3);
  }

  private static double parallel(double y) {
    return Gamma.regularizedGammaP(1.5, y) / (2 * y * Math.sqrt(y));
  }

  private static double excess(double y) {
    return 0.75 * Gamma.regularizedGammaP(2.5, y) / (y * y * Math.sqrt(y)) - parallel(y);
  }

  /** Interpolates at Chebyshev points in w; the result is in powers of w − ½. */
  private static double[] fit(DoubleUnaryOperator function) {
    double[] points = Polynomials.chebyshevPoints(TERMS);
    double[] centred = new double[TERMS];
    double[] samples = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      double w = points[i];
      centred[i] = w - 0.5;
      samples[i] = function.applyAsDouble(SCALE * (1 / w - 1)) / (w * Math.sqrt(w));
    }
    double[][] toPowers = Polynomials.lagrangePowers(centred);
    double[] powers = new double[TERMS];
    for (int power = 0; power < TERMS; power++) {
      powers[power] = Dense.dot(toPowers[power], samples);
    }
    return powers;
  }
}
