package gravogyro.orbit.threeintegral;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;

/**
 * A quadrature rule for the direction of the velocity, in the frame (u, v, φ) of the {@link
 * SpheroidalFrame}. As f is even in v_u and v_v, it covers one octant, and its mirror image in v_φ.
 * In a sphere only the angle from the radial direction u matters, and the rule keeps v_φ = 0.
 *
 * @param components those of each unit vector, as [u, v, φ][direction]
 * @param weights sum to 1
 */
public record Directions(double[][] components, double[] weights, boolean spherical) {
  public static final int U = 0;
  public static final int V = 1;
  public static final int PHI = 2;

  /** Gauss points in the angle from u, and even steps around u; none of these for a sphere. */
  static Directions of(int polar, int around) {
    GaussRule rule = GaussRule.between(0, Math.PI / 2, polar);
    int count = polar * Math.max(1, around);
    double[][] components = new double[3][count];
    double[] weights = new double[count];
    for (int i = 0; i < count; i++) {
      int step = i / polar;
      double sine = StrictMath.sin(rule.nodes()[i % polar]);
      double azimuth = Math.PI / 2 * (step + 0.5) / Math.max(1, around);
      components[U][i] = StrictMath.cos(rule.nodes()[i % polar]);
      components[V][i] = around == 0 ? sine : sine * StrictMath.sin(azimuth);
      components[PHI][i] = around == 0 ? 0 : sine * StrictMath.cos(azimuth);
      weights[i] = rule.weights()[i % polar] * sine;
    }
    return new Directions(components, Dense.scaled(1 / Dense.sum(weights), weights), around == 0);
  }

  public int size() {
    return weights.length;
  }

  /** The parities in v_φ that f has: even, and unless in a sphere odd. */
  int parities() {
    return spherical ? 1 : 2;
  }

  /** The unit vectors n, a and b: along a direction, across it towards φ, and across both. */
  double[][] frame(int direction) {
    double[] n = unitVector(direction);
    double across = across(direction);
    return new double[][] {
      n,
      {-n[PHI] * n[U] / across, -n[PHI] * n[V] / across, across},
      {n[V] / across, -n[U] / across, 0}
    };
  }

  /** a · e_φ. */
  double across(int direction) {
    return Math.sqrt(1 - components[PHI][direction] * components[PHI][direction]);
  }

  double[] unitVector(int direction) {
    return new double[] {
      components[U][direction], components[V][direction], components[PHI][direction]
    };
  }
}
