package gravogyro.model;

import gravogyro.numerics.GaussRule;
import java.util.Arrays;

/**
 * ∫ f d³v and ∫ f v_φ d³v of a {@link LoweredDistribution}, up to a common constant. The integral
 * over v_r raises the order of E_γ by a half. With speeds in units of s and p = r/r_a, that leaves
 *
 * <pre>  ρ ∝ ∫ v dv E_γ(g + ½, W − v²/2) exp(−p² v²/2) ⟨exp(a v_φ/(1 + b² v_φ²))⟩,</pre>
 *
 * where v is the tangential speed, and the mean is over its direction.
 */
final class VelocityIntegrals {
  /** Speeds at which f has fallen by so many e-folds are left out. */
  private static final double NEGLIGIBLE = 30;

  private static final GaussRule SPEEDS = GaussRule.of(18);
  private static final GaussRule HEADINGS = GaussRule.of(12);

  /** Speeds are taken as v_esc sin α, which smooths the integrand's end. */
  private static final double[] SINES = sines(SPEEDS);

  private static final double[] HEADING_SINES = sines(HEADINGS);

  private final LoweredDistribution f;
  private final double order;
  private final double speed;

  /** The weights of the {@link #SINES}, with the power of E_γ that is the same at all places. */
  private final double[] weights = new double[SPEEDS.size()];

  VelocityIntegrals(LoweredDistribution f) {
    this.f = f;
    order = f.truncation() + 0.5;
    speed = Math.sqrt(f.temperature());
    for (int i = 0; i < weights.length; i++) {
      double power = StrictMath.pow(1 - SINES[i] * SINES[i], order + 0.5);
      weights[i] = Math.PI / 2 * SPEEDS.weights()[i] * SINES[i] * power;
    }
  }

  /** Adds the density to {@code out[at]}, and the momentum density to the next element. */
  void add(double axisDistance, double z, double potential, double[] out, int at) {
    double depth = f.depth(potential);
    if (!(depth > 0)) {
      return;
    }
    double radial =
        (axisDistance * axisDistance + z * z) / (f.anisotropyRadius() * f.anisotropyRadius());
    double spin = f.angularVelocity() * axisDistance / speed;
    double fading = axisDistance * speed / f.turnover();
    double escape = Math.sqrt(2 * depth);
    double fastest =
        (Math.abs(spin) + Math.sqrt(spin * spin + 2 * NEGLIGIBLE * (1 + radial))) / (1 + radial);
    double whole = 2 * depth * StrictMath.pow(depth, order);
    for (int i = 0; i < weights.length; i++) {
      double v = fastest < escape ? fastest * SPEEDS.nodes()[i] : escape * SINES[i];
      double left = depth - v * v / 2;
      double weight =
          fastest < escape
              ? fastest * SPEEDS.weights()[i] * v * StrictMath.pow(left, order)
              : whole * weights[i];
      weight *= LoweredExponential.overPower(order, left);
      weight *= radial > 0 ? StrictMath.exp(-radial * v * v / 2) : 1;
      if (fading == 0 || spin == 0) {
        addRigid(weight, speed * v, spin * v, out, at);
      } else {
        addDifferential(weight, speed * v, spin * v, fading * v, out, at);
      }
    }
  }

  /** The means over direction are the Bessel functions I₀ and I₁ of a v. */
  private static void addRigid(double weight, double velocity, double spin, double[] out, int at) {
    double even = 0;
    double odd = 0;
    double term = 1;
    for (int k = 1; term > 1e-16 * even; k++) {
      even += term;
      term *= spin / (2 * k);
      odd += term;
      term *= spin / (2 * k);
    }
    out[at] += weight * even;
    out[at + 1] += weight * velocity * odd;
  }

  private static void addDifferential(
      double weight, double velocity, double spin, double fading, double[] out, int at) {
    for (int i = 0; i < HEADING_SINES.length; i++) {
      double along = HEADING_SINES[i];
      double prograde = StrictMath.exp(spin * along / (1 + fading * along * fading * along));
      double half = weight * HEADINGS.weights()[i] / 2;
      out[at] += half * (prograde + 1 / prograde);
      out[at + 1] += half * velocity * along * (prograde - 1 / prograde);
    }
  }

  private static double[] sines(GaussRule quarterTurn) {
    return Arrays.stream(quarterTurn.nodes()).map(t -> StrictMath.sin(Math.PI / 2 * t)).toArray();
  }
}
