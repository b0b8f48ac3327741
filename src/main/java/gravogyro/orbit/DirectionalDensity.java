package gravogyro.orbit;

import gravogyro.numerics.Dense;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * One f over the directions of motion, at one place and speed. Not for the inner loops of a step.
 *
 * @param axis the components along R and z of the direction u, from which the heading is measured
 * @param f takes μ = v_φ/v, and cos² of the heading in the meridional plane
 */
public record DirectionalDensity(double[] axis, DoubleBinaryOperator f) {
  /** At a place with z ≥ 0 and a known potential. */
  public static DirectionalDensity of(
      Cluster cluster,
      double[] coefficients,
      double axisDistance,
      double z,
      double potential,
      double speed) {
    double energy = potential + speed * speed / 2;
    double position = cluster.grid().map().position(energy);
    double circular = cluster.grid().circularMomentum(energy, position);
    DoubleUnaryOperator toY =
        mu -> circular > 0 ? Math.max(-1, Math.min(axisDistance * speed * mu / circular, 1)) : 0;
    if (!(cluster.basis().angular() instanceof ThreeIntegralBasis basis)) {
      return new DirectionalDensity(
          new double[] {1, 0},
          (mu, heading) -> cluster.valueAt(coefficients, position, toY.applyAsDouble(mu), 0));
    }
    double[] modes = modesAt(cluster, basis, coefficients, position);
    double focus = cluster.grid().third().focus(position);
    double scale = ThirdIntegral.scale(circular, focus, energy - cluster.potential().central());
    SpheroidalFrame frame = new SpheroidalFrame(cluster);
    frame.moveTo(axisDistance, z, potential, focus);
    return new DirectionalDensity(
        frame.axis(),
        (mu, heading) -> {
          double meridional =
              heading * frame.factor(Directions.U) + (1 - heading) * frame.factor(Directions.V);
          double moving = (1 - mu * mu) * meridional + mu * mu * frame.factor(Directions.PHI);
          double third = scale > 0 ? (frame.atRest() + speed * speed * moving) / scale : 0;
          double y = toY.applyAsDouble(mu);
          double[] values = basis.modes().at(y, TriangleModes.j(y * y + third));
          return Dense.dot(values, modes);
        });
  }

  private static double[] modesAt(
      Cluster cluster, ThreeIntegralBasis basis, double[] coefficients, double position) {
    double[] splines = new double[Splines.ORDER];
    int first = cluster.basis().splines().values(position, splines, 0);
    double[] atNodes = new double[basis.size()];
    for (int i = 0; i < splines.length * atNodes.length; i++) {
      atNodes[i % atNodes.length] +=
          splines[i / atNodes.length] * coefficients[first * atNodes.length + i];
    }
    double[] modes = new double[basis.paddedSize()];
    Dense.addRows(
        modes.length, atNodes.length, atNodes, 0, basis.toModes(), 0, modes.length, modes, 0);
    return modes;
  }
}
