package gravogyro.tide;

import gravogyro.gravity.Ray;
import gravogyro.numerics.NumericalFailure;
import gravogyro.orbit.Cluster;
import java.util.function.ToDoubleBiFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The sphere whose stars count as members.
 *
 * @param criticalEnergy φ(r_J) − G M/(2 r_J), that of the Lagrange points
 * @param crossingTime √(r_J³/GM), in units of t0
 */
public record JacobiSphere(double radius, double criticalEnergy, double crossingTime) {
  /** Where G M(r)/r³ has fallen to the tide's pull. By Gauss's law, it is the mean of φ′/r. */
  static JacobiSphere of(Cluster cluster, double pull, double timeUnit) {
    UnivariateFunction excess =
        r ->
            mean(cluster, r, (ray, at) -> ray.circularEnergy(at) - ray.potential(at))
                - pull * r * r / 2;
    double inner = cluster.potential().grid().coreRadius() / 2;
    double outer = cluster.potential().grid().edgeRadius();
    if (!(excess.value(inner) > 0 && excess.value(outer) < 0)) {
      throw new NumericalFailure("the cluster is nowhere dense enough to withstand the tide");
    }
    double radius = new BrentSolver(1e-13, 0, 0).solve(500, excess, inner, outer);
    return new JacobiSphere(
        radius,
        mean(cluster, radius, Ray::potential) - pull * radius * radius / 2,
        1 / (timeUnit * Math.sqrt(pull)));
  }

  /** Over any sphere. */
  static double mean(Cluster cluster, double radius, ToDoubleBiFunction<Ray, Double> atPosition) {
    double position = cluster.equator().positionOfRadius(radius);
    double[] weights = cluster.basis().latitudes().weights();
    double sum = 0;
    for (int ray = 0; ray < weights.length; ray++) {
      sum += weights[ray] * atPosition.applyAsDouble(cluster.rays().get(ray), position);
    }
    return sum;
  }
}
