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
 */
public record Speeds(double crowding, GaussRule rule) {
  /** So many serve stars of one mass. Only a rule with more can spare some for cold stars. */
  private static final int FOR_WARM_STARS = 16;

  private static final double CROWDING = 5;

  public static Speeds of(int size) {
    double crowding = size > FOR_WARM_STARS ? CROWDING : 0;
    GaussRule even = GaussRule.even(size);
    double[] nodes = Arrays.stream(even.nodes()).map(u -> speed(crowding, u)).toArray();
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      double ratio = nodes[i] / even.nodes()[i];
      weights[i] = even.weights()[i] * (1 + crowding) * ratio * ratio * ratio;
    }
    return new Speeds(crowding, new GaussRule(nodes, weights));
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
    return 1 / (size() * Math.sqrt(1 + crowding));
  }

  /** v at u. */
  public double speed(double u) {
    return speed(crowding, u);
  }

  /** u² at v². */
  public double squaredPlace(double square) {
    return (1 + crowding) * square / (1 + crowding * square);
  }

  /** The weights that take an even function from the nodes to another speed. */
  public double[] interpolant(double speed) {
    double[] squares = Arrays.stream(nodes()).map(v -> squaredPlace(v * v)).toArray();
    return Polynomials.lagrange(squares, squaredPlace(speed * speed));
  }

  private static double speed(double crowding, double u) {
    return u / Math.sqrt(1 + crowding * (1 - u * u));
  }
}
