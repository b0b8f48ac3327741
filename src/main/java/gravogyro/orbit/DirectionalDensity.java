package gravogyro.orbit;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * One f over the directions of motion, at one place and speed. Not for the inner loops of a step.
 *
 * @param axis the components along R and z of the direction u, from which the heading is measured
 * @param f takes μ = v_φ/v, and cos² of the heading in the meridional plane
 */
public record DirectionalDensity(double[] axis, DoubleBinaryOperator f) {
  /** Y as a function of μ, given R v and the Jz of that energy's circular orbit. */
  static DoubleUnaryOperator toY(double momentum, double circular) {
    return mu -> circular > 0 ? Math.max(-1, Math.min(momentum * mu / circular, 1)) : 0;
  }
}
