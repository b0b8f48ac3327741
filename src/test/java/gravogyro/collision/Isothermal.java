package gravogyro.collision;

import gravogyro.fixture.Clusters;
import gravogyro.fixture.Maxwellian;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Resolution;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** Stars in equipartition that rotate rigidly in the harmonic well: f = exp(−m (E − Ω Jz)). */
public final class Isothermal {
  public static final double SPIN = 0.35;

  private Isothermal() {}

  public static Cluster cluster(Resolution resolution, double... masses) {
    return Clusters.harmonic(
        resolution,
        masses,
        Arrays.stream(masses).mapToObj(Isothermal::f).toArray(DoubleBinaryOperator[]::new));
  }

  public static DoubleBinaryOperator f(double mass) {
    return (energy, momentum) -> Math.exp(-mass * (energy - SPIN * momentum));
  }

  /** The stars of one mass at a distance from the axis and a height φ − φ_c. */
  public static Maxwellian at(double mass, double lever, double height) {
    double rotation = SPIN * lever;
    return new Maxwellian(
        Math.pow(2 * Math.PI / mass, 1.5) * Math.exp(-mass * (height - rotation * rotation / 2)),
        1 / Math.sqrt(mass),
        rotation);
  }
}
