package gravogyro.tide.response;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.random.HaltonSequenceGenerator;

/**
 * The start of a test orbit.
 *
 * @param energy without the tide's potential
 * @param circular the angular momentum of a circular orbit with that energy
 * @param weight the volume of phase space that it stands for, up to a common factor
 */
record TestStar(
    double[] position, double[] velocity, double energy, double circular, double weight) {
  /** The stars crowd about the circular orbit of this radius, which has about the escape energy. */
  private static final double MIDDLE = 0.36;

  private static final double CROWDING = 0.25;
  private static final double DEEPEST = -3.3;
  private static final double HIGHEST = 2.6;

  /** So many numbers from 0 to 1 choose a star. */
  private static final int DIMENSIONS = 6;

  /** A multiple of the SIMD block. */
  private static final int BATCH = 1024;

  /** One of many batches of stars, which together fill phase space evenly. */
  static List<TestStar> batch(FrozenCluster cluster, double within, int number) {
    HaltonSequenceGenerator draws = new HaltonSequenceGenerator(DIMENSIONS);
    draws.skipTo((1 + number) * BATCH);
    List<TestStar> stars = new ArrayList<>();
    while (stars.size() < BATCH) {
      stars.add(of(cluster, within, draws.nextVector()));
    }
    return stars;
  }

  /** Picks a star inside a radius. Radial orbits, which fill halos, are picked more often. */
  private static TestStar of(FrozenCluster cluster, double within, double[] draws) {
    double rising = StrictMath.exp(DEEPEST + (HIGHEST - DEEPEST) * draws[0]);
    double circle = MIDDLE * StrictMath.exp(CROWDING * (rising - 1 / rising) / 2);
    double energy = cluster.circularEnergy(circle);
    double reach = Math.min(within, cluster.turningPoint(energy));
    double radius = reach * Math.sqrt(draws[1]);
    double speed = Math.sqrt(2 * Math.max(0, energy - cluster.potential(radius)));
    double outwards = StrictMath.cos(Math.PI * draws[2]);
    double across = Math.sqrt(1 - outwards * outwards);
    double[][] axes = axes(2 * draws[3] - 1, 2 * Math.PI * draws[4], 2 * Math.PI * draws[5]);
    double[] position = new double[3];
    double[] velocity = new double[3];
    for (int i = 0; i < 3; i++) {
      position[i] = radius * axes[0][i];
      velocity[i] = speed * (outwards * axes[0][i] + across * axes[1][i]);
    }
    double perDraw = cluster.circularEnergySlope(circle) * (rising + 1 / rising);
    return new TestStar(
        position,
        velocity,
        energy,
        circle * circle * Math.sqrt(cluster.squareFrequency(circle)),
        perDraw * reach * reach * radius * speed * across);
  }

  double[] momentum() {
    return new double[] {
      position[1] * velocity[2] - position[2] * velocity[1],
      position[2] * velocity[0] - position[0] * velocity[2],
      position[0] * velocity[1] - position[1] * velocity[0]
    };
  }

  /** The radial and the tangential direction in an orbit's plane, from Euler's angles. */
  private static double[][] axes(double cosine, double node, double anomaly) {
    double sine = Math.sqrt(1 - cosine * cosine);
    double[] line = {StrictMath.cos(node), StrictMath.sin(node), 0};
    double[] rise = {-cosine * line[1], cosine * line[0], sine};
    double c = StrictMath.cos(anomaly);
    double s = StrictMath.sin(anomaly);
    double[][] axes = new double[2][3];
    for (int i = 0; i < 3; i++) {
      axes[0][i] = c * line[i] + s * rise[i];
      axes[1][i] = c * rise[i] - s * line[i];
    }
    return axes;
  }
}
