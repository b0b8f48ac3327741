package gravogyro.model;

import gravogyro.numerics.GaussRule;

/** Velocity integrals of the rotating King model, with speeds in units of its parameter s. */
final class KingDensity {
  private final GaussRule rule = GaussRule.even(12);

  /**
   * ∫ (exp(W − v²/2) − 1) exp(a v_φ) d³v, up to a constant.
   *
   * @param depth W = (E_tid − φ)/s²
   * @param spin a = ω0 R/r_K
   */
  double density(double depth, double spin) {
    if (!(depth > 0)) {
      return 0;
    }
    double escape = Math.sqrt(2 * depth);
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      double t = rule.nodes()[i];
      double x = spin * escape * t;
      double exp = StrictMath.exp(x);
      double directions = x < 1e-4 ? 1 + x * x / 6 : (exp - 1 / exp) / (2 * x);
      sum += rule.weights()[i] * t * t * (StrictMath.exp(depth * (1 - t * t)) - 1) * directions;
    }
    return sum * escape * escape * escape;
  }

  /** The true central dispersion over s, which is also the core radius over the King radius. */
  double centralDispersion(double depth) {
    double mass = rule.integrate(t -> t * t * StrictMath.expm1(depth * (1 - t * t)));
    double square = rule.integrate(t -> t * t * t * t * StrictMath.expm1(depth * (1 - t * t)));
    return Math.sqrt(2 * depth * square / (3 * mass));
  }
}
