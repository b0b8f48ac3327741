package gravogyro.observe.sky;

import gravogyro.numerics.GaussRule;
import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Integrals over circles about the centre of the sky. */
final class Apertures {
  /** The integrals of Σ, Σ V² and Σ σ², with V and σ along the line of sight. */
  record Enclosed(double mass, double ordered, double random) {
    double rotationOverDispersion() {
      return random > 0 ? Math.sqrt(ordered / random) : 0;
    }
  }

  private final Rings sky;
  private final double[] radii;
  private final Enclosed[] enclosed;
  private final GaussRule rule = GaussRule.of(2);

  /** The radii ascend from zero to beyond the last star. */
  Apertures(Rings sky, double[] radii) {
    this.sky = sky;
    this.radii = radii;
    enclosed = new Enclosed[radii.length];
    enclosed[0] = new Enclosed(0, 0, 0);
    for (int node = 1; node < radii.length; node++) {
      enclosed[node] = widened(node - 1, radii[node]);
    }
  }

  double mass() {
    return enclosed[radii.length - 1].mass;
  }

  Enclosed inside(double radius) {
    int node = 0;
    while (node + 1 < radii.length && radii[node + 1] <= radius) {
      node++;
    }
    return widened(node, radius);
  }

  double radiusHolding(double share) {
    if (mass() == 0) {
      return 0;
    }
    return new BrentSolver(1e-10, 0, 0)
        .solve(200, r -> inside(r).mass / mass() - share, 0, radii[radii.length - 1]);
  }

  private Enclosed widened(int node, double radius) {
    double width = radius - radii[node];
    double mass = enclosed[node].mass;
    double ordered = enclosed[node].ordered;
    double random = enclosed[node].random;
    for (int point = 0; point < rule.size(); point++) {
      double r = radii[node] + width * rule.nodes()[point];
      List<SkyMoments> ring = sky.quarterRing(r);
      double area = 2 * Math.PI * r * width * rule.weights()[point] / ring.size();
      for (SkyMoments place : ring) {
        double velocity = place.mean(place.lineOfSight());
        mass += area * place.density();
        ordered += area * place.density() * velocity * velocity;
        random += area * place.density() * place.variance(place.lineOfSight());
      }
    }
    return new Enclosed(mass, ordered, random);
  }
}
