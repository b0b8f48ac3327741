package gravogyro.tide;

import gravogyro.gravity.Ray;
import gravogyro.numerics.NumericalFailure;
import gravogyro.orbit.Cluster;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Stars above the energy of the Lagrange points need time to find them (Fukushige & Heggie 2000),
 * and scatter meanwhile (Takahashi & Baumgardt 2012). They leave at the rate
 *
 * <pre>  ν w Ω (1 − E/E_crit)²,    E_crit = φ(r_J) − G M/(2 r_J),</pre>
 *
 * with M the mass inside r_J, and w the {@link GalacticPotential#openness}. Stars whose orbits
 * would reach 4 r_J are gone at once; moving that boundary further out changes little.
 *
 * @param constant ν
 * @param timeUnit t0 in dynamical times
 */
public record DelayedEscape(GalacticPotential galaxy, double constant, double timeUnit)
    implements RocheLobe {

  @Override
  public double jacobiRadii() {
    return 4;
  }

  @Override
  public Optional<Leak> leak(Cluster first, Cluster now) {
    double initial = initialJacobiRadius(first);
    double pull = 1 / (initial * initial * initial);
    double radius = radiusOfPull(now, pull);
    double energy = overSphere(now, radius, Ray::potential) - pull * radius * radius / 2;
    double frequency = timeUnit * Math.sqrt(pull / galaxy.stretch());
    return Optional.of(new Leak(radius, energy, constant * galaxy.openness() * frequency));
  }

  /** Where G M(r)/r³ has fallen to the tide's. By Gauss's law, it is the mean of φ′/r. */
  private static double radiusOfPull(Cluster cluster, double pull) {
    UnivariateFunction excess =
        r ->
            overSphere(cluster, r, (ray, at) -> ray.circularEnergy(at) - ray.potential(at))
                - pull * r * r / 2;
    double inner = cluster.potential().grid().coreRadius() / 2;
    double outer = cluster.potential().grid().edgeRadius();
    if (!(excess.value(inner) > 0 && excess.value(outer) < 0)) {
      throw new NumericalFailure("the cluster is nowhere dense enough to withstand the tide");
    }
    return new BrentSolver(1e-13, 0, 0).solve(500, excess, inner, outer);
  }

  private static double overSphere(
      Cluster cluster, double radius, ToDoubleBiFunction<Ray, Double> atPosition) {
    double position = cluster.equator().positionOfRadius(radius);
    double[] weights = cluster.basis().latitudes().weights();
    double sum = 0;
    for (int ray = 0; ray < weights.length; ray++) {
      sum += weights[ray] * atPosition.applyAsDouble(cluster.rays().get(ray), position);
    }
    return sum;
  }
}
