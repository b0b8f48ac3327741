package gravogyro.orbit;

import gravogyro.numerics.Simd;
import java.util.List;

/**
 * The weights that take f from the {@link Directions} to the coefficients of its harmonics.
 *
 * @param even for the part of f that is even in v_φ, as [direction][padded harmonic]
 * @param odd the same for the odd part
 */
public record HarmonicAnalysis(List<Harmonic> harmonics, double[] even, double[] odd) {
  public static HarmonicAnalysis of(int order, Directions directions) {
    List<Harmonic> harmonics = Harmonic.upTo(order, directions);
    int width = Simd.pad(harmonics.size());
    double[][] weights = new double[2][directions.size() * width];
    for (int k = 0; k < harmonics.size(); k++) {
      Harmonic harmonic = harmonics.get(k);
      for (int d = 0; d < directions.size(); d++) {
        double value = harmonic.at(directions.unitVector(d, 0)).getValue();
        weights[harmonic.m() % 2][d * width + k] =
            directions.weights()[d] * value / harmonic.meanSquare();
      }
    }
    return new HarmonicAnalysis(harmonics, weights[0], weights[1]);
  }

  public int width() {
    return Simd.pad(harmonics.size());
  }
}
