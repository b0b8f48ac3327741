package gravogyro.orbit.energy;

import gravogyro.numerics.Logarithm;

/**
 * X around a black hole. With h = E − φ_c and the knee b, the height
 *
 * <pre>  u = (h + √(h² + b²))/2</pre>
 *
 * is h among the stars, and b²/(4|h|) in the cusp. The paper's X in terms of u, with one more term,
 *
 * <pre>  X = ln((u + ε0)/(u(0) − u)) + κ ln u,</pre>
 *
 * is then logarithmic in the cusp too, where f is nearly a power and needs few splines.
 */
final class CuspCoordinate implements EnergyCoordinate {
  /** κ. */
  private static final double CUSP_SHARE = 0.15;

  private static final int ITERATIONS = 40;

  private final EnergyMap.Anchors anchors;

  /** u(0). */
  private final double top;

  CuspCoordinate(EnergyMap.Anchors anchors) {
    this.anchors = anchors;
    top = height(0);
  }

  @Override
  public double at(double energy) {
    return ofHeight(height(energy));
  }

  /** By Newton's method in ln(u/(u(0) − u)), of which X is nearly a linear function. */
  @Override
  public double energy(double x) {
    double logit = x;
    double u = top / (1 + StrictMath.exp(-logit));
    double change = 1;
    for (int i = 0; i < ITERATIONS && Math.abs(change) > 1e-9; i++) {
      change = (x - ofHeight(u)) / (byHeight(u) * u * (1 - u / top));
      logit += change;
      u = top / (1 + StrictMath.exp(-logit));
    }
    return anchors.central() + u - anchors.knee() * anchors.knee() / (4 * u);
  }

  @Override
  public double slope(double energy) {
    double u = height(energy);
    return byHeight(u) * u / root(energy);
  }

  @Override
  public double rate(double energy, double energyRate, EnergyMap.Anchors rates) {
    double u = height(energy);
    return byHeight(u) * heightRate(energy, energyRate, rates)
        + rates.core() / (u + anchors.core())
        - heightRate(0, 0, rates) / (top - u);
  }

  private double ofHeight(double u) {
    return Logarithm.of((u + anchors.core()) / (top - u)) + CUSP_SHARE * Logarithm.of(u);
  }

  /** ∂X/∂u. */
  private double byHeight(double u) {
    return 1 / (u + anchors.core()) + 1 / (top - u) + CUSP_SHARE / u;
  }

  private double height(double energy) {
    double h = energy - anchors.central();
    double sum = Math.abs(h) + root(energy);
    return h > 0 ? sum / 2 : anchors.knee() * anchors.knee() / (2 * sum);
  }

  private double heightRate(double energy, double energyRate, EnergyMap.Anchors rates) {
    return (height(energy) * (energyRate - rates.central()) + anchors.knee() * rates.knee() / 2)
        / root(energy);
  }

  private double root(double energy) {
    double h = energy - anchors.central();
    return Math.sqrt(h * h + anchors.knee() * anchors.knee());
  }
}
