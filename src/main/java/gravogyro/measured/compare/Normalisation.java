package gravogyro.measured.compare;

import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.MeasuredProfile.Point;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Turns the model's surface density Σ into a measured one: AΣ + B, or −2.5 log₁₀ of that in
 * magnitudes. The background B is given, and A makes χ² least unless it is known.
 */
record Normalisation(double factor, double background, boolean magnitudes, double faintest) {
  /** Where a model without a background has no stars, it is this much fainter than every point. */
  private static final double MAGNITUDES_BELOW_FAINTEST = 10;

  private static final double WIDENING = 1e6;
  private static final int BISECTIONS = 64;

  /** The densities are the model's at the points' radii. */
  static Normalisation fitted(MeasuredProfile measured, double[] densities, OptionalDouble known) {
    boolean magnitudes = measured.inMagnitudes();
    List<Point> points = measured.points();
    double background =
        measured.background().stream().map(b -> linear(b, magnitudes)).findFirst().orElse(0);
    double faintest =
        Arrays.stream(measured.column(Point::value)).max().orElse(0) + MAGNITUDES_BELOW_FAINTEST;
    Normalisation unfitted = new Normalisation(0, background, magnitudes, faintest);
    if (known.isPresent()) {
      return unfitted.with(known.getAsDouble());
    }
    double[] exactForOne =
        IntStream.range(0, densities.length)
            .mapToDouble(
                i -> (linear(points.get(i).value(), magnitudes) - background) / densities[i])
            .filter(factor -> factor > 1e-200 && factor < 1e200)
            .sorted()
            .toArray();
    if (exactForOne.length == 0) {
      return unfitted;
    }
    // Points below the background can pull the best factor under all of these.
    double low = exactForOne[0] / WIDENING;
    double high = exactForOne[exactForOne.length - 1];
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (unfitted.with(middle).improvesUpwards(points, densities)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return unfitted.with(high);
  }

  double apply(double density) {
    double level = factor * density + background;
    return magnitudes ? Math.min(faintest, -2.5 * StrictMath.log10(level)) : level;
  }

  /**
   * The factor, or in magnitudes the zero point, for Σ in another unit.
   *
   * @param perModelUnit how many of that unit make one of the model's
   */
  double reported(double perModelUnit) {
    double perUnit = factor / perModelUnit;
    return magnitudes ? -2.5 * StrictMath.log10(Math.max(perUnit, Double.MIN_NORMAL)) : perUnit;
  }

  /** Whether dχ²/dA is negative. */
  private boolean improvesUpwards(List<Point> points, double[] densities) {
    double descent = 0;
    for (int i = 0; i < densities.length; i++) {
      if (densities[i] > 0) {
        double model = apply(densities[i]);
        double slope =
            magnitudes ? -densities[i] / (factor * densities[i] + background) : densities[i];
        descent += slope * points.get(i).residual(model) / points.get(i).errorTowards(model);
      }
    }
    return descent > 0;
  }

  private Normalisation with(double other) {
    return new Normalisation(other, background, magnitudes, faintest);
  }

  private static double linear(double value, boolean magnitudes) {
    return magnitudes ? StrictMath.pow(10, -0.4 * value) : value;
  }
}
