package gravogyro.orbit;

import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Polynomials;
import java.util.Arrays;

/**
 * The speeds at which f is read at one place, over the escape speed. Moments of f are integrals of
 * even functions, so they are the upper half of a Gauss rule in u, where
 *
 * <pre>  v = u/√(1 + a (1 − u²)).</pre>
 *
 * A few black holes can be ten times colder than the stars around them. The crowding a makes the
 * slowest speeds √(1 + a) times denser for them.
 *
 * <p>Near a central black hole, all stars that are not bound to it have almost the escape speed. So
 * with a cusp the speed is v √(2 − v²) instead, which crowds the fastest ones too.
 */
public record Speeds(double crowding, boolean cusp, GaussRule rule) {
  /** So many serve stars of one mass. Only a rule with more can spare some for cold stars. */
  private static final int FOR_WARM_STARS = 16;

  private static final int MORE_FOR_CUSP = 8;
  private static final double CROWDING = 5;

  public static Speeds of(int size, boolean cusp) {
    double crowding = size > FOR_WARM_STARS + (cusp ? MORE_FOR_CUSP : 0) ? CROWDING : 0;
    GaussRule even = GaussRule.even(size);
    double[] nodes = new double[size];
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      double v = crowded(crowding, even.nodes()[i]);
      double ratio = v / even.nodes()[i];
      double slope = cusp ? 2 * (1 - v * v) / Math.sqrt(2 - v * v) : 1;
      nodes[i] = cusp ? hastened(v) : v;
      weights[i] = even.weights()[i] * (1 + crowding) * ratio * ratio * ratio * slope;
    }
    return new Speeds(crowding, cusp, new GaussRule(nodes, weights));
  }

  public int size() {
    return rule.size();
  }

  public double[] nodes() {
    return rule.nodes();
  }

  public double[] weights() {
    return rule.weights();
  }

  /** The least dispersion that does not fall between the speeds. */
  public double slowest() {
    return (cusp ? Math.sqrt(2) : 1) / (size() * Math.sqrt(1 + crowding));
  }

  /** v at u. */
  public double speed(double u) {
    return cusp ? hastened(crowded(crowding, u)) : crowded(crowding, u);
  }

  /** u² at v². */
  public double squaredPlace(double square) {
    double plain = cusp ? square / (1 + Math.sqrt(Math.max(0, 1 - square))) : square;
    return (1 + crowding) * plain / (1 + crowding * plain);
  }

  /** The weights that take an even function from the nodes to another speed. */
  public double[] interpolant(double speed) {
    double[] squares = Arrays.stream(nodes()).map(v -> squaredPlace(v * v)).toArray();
    return Polynomials.lagrange(squares, squaredPlace(speed * speed));
  }

  private static double hastened(double v) {
    return v * Math.sqrt(2 - v * v);
  }

  private static double crowded(double crowding, double u) {
    return u / Math.sqrt(1 + crowding * (1 - u * u));
  }
}
