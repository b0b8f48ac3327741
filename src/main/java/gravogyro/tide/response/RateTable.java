package gravogyro.tide.response;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Dense;
import jdk.incubator.vector.DoubleVector;

/**
 * The rates of escape and of diffusion, against the Jacobi energy K = H − Ω·J, the circularity
 * J/J_c, and the cosine μ between J and Ω. The diffusion is in K, in J, and in t = ΔJ_Ω − μ ΔJ,
 * which tilts an orbit against Ω. Angular momenta are in units of J_c.
 *
 * @param pattern |Ω|
 * @param values as [node of a {@link Cell}][rate]
 */
public record RateTable(double pattern, double[] values) {
  public static final int ESCAPE = 0;
  public static final int KK = 1;
  public static final int KJ = 2;
  public static final int KT = 3;
  public static final int JJ = 4;
  public static final int JT = 5;
  public static final int TT = 6;

  /** The diffusion of the vector J across itself, in either direction. */
  public static final int ACROSS = 7;

  /** They fill one SIMD block. */
  public static final int RATES = 8;

  /** Interpolates all the rates. */
  public void readSimd(Cell cell, double[] out) {
    for (int rate = 0; rate < RATES; rate += LANES) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int corner = 0; corner < Cell.CORNERS; corner++) {
        sum =
            fromArray(SPECIES, values, cell.node(corner) * RATES + rate)
                .fma(broadcast(SPECIES, cell.weights[corner]), sum);
      }
      sum.intoArray(out, rate);
    }
  }

  RateTable towards(RateTable other, double share) {
    double[] blend = Dense.scaled(1 - share, values);
    Dense.addScaled(share, other.values, blend);
    return new RateTable((1 - share) * pattern + share * other.pattern, blend);
  }
}
