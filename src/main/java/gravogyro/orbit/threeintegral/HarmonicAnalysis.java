package gravogyro.orbit.threeintegral;

import java.util.List;

/**
 * The weights that take f from the {@link Directions} to the coefficients of its harmonics. Those
 * with even m apply to the part of f that is even in v_φ, and the others to the odd part.
 *
 * @param weights as [harmonic][direction]
 */
public record HarmonicAnalysis(List<Harmonic> harmonics, double[][] weights) {
  public static HarmonicAnalysis of(int order, Directions directions) {
    List<Harmonic> harmonics = Harmonic.upTo(order, directions);
    double[][] weights = new double[harmonics.size()][directions.size()];
    for (int k = 0; k < harmonics.size(); k++) {
      Harmonic harmonic = harmonics.get(k);
      for (int d = 0; d < directions.size(); d++) {
        double value = harmonic.at(directions.unitVector(d)).getValue();
        weights[k][d] = directions.weights()[d] * value / harmonic.meanSquare();
      }
    }
    return new HarmonicAnalysis(harmonics, weights);
  }
}
