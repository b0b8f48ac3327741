package gravogyro.observe.nbody;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What a sample in equilibrium must keep. */
final class SampleShape {
  private SampleShape() {}

  static double[] distances(Particles stars) {
    double[][] r = MockImage.aboutTheMedian(stars);
    return IntStream.range(0, stars.count())
        .mapToDouble(i -> Math.sqrt(r[0][i] * r[0][i] + r[1][i] * r[1][i] + r[2][i] * r[2][i]))
        .toArray();
  }

  static double[] lagrangeRadii(Particles stars) {
    double[] sorted = Arrays.stream(distances(stars)).sorted().toArray();
    return IntStream.of(10, 25, 50, 75, 90)
        .mapToDouble(p -> sorted[sorted.length * p / 100])
        .toArray();
  }

  /** σ_θ/σ_r of the outer third of the stars. */
  static double polarOverRadial(Particles stars) {
    double[][] r = MockImage.aboutTheMedian(stars);
    double[][] v = stars.velocities();
    double[] distances = distances(stars);
    double inner = Arrays.stream(distances).sorted().toArray()[2 * distances.length / 3];
    double radial = 0;
    double polar = 0;
    for (int i = 0; i < distances.length; i++) {
      if (distances[i] > inner) {
        double rho = Math.hypot(r[0][i], r[1][i]);
        double outwards = (r[0][i] * v[0][i] + r[1][i] * v[1][i]) / rho;
        radial += Math.pow((rho * outwards + r[2][i] * v[2][i]) / distances[i], 2);
        polar += Math.pow((r[2][i] * outwards - rho * v[2][i]) / distances[i], 2);
      }
    }
    return Math.sqrt(polar / radial);
  }

  /** The median |z| over the median of |x| and |y|. */
  static double axisRatio(Particles stars) {
    double[] medians =
        Arrays.stream(MockImage.aboutTheMedian(stars))
            .mapToDouble(
                axis -> Arrays.stream(axis).map(Math::abs).sorted().toArray()[axis.length / 2])
            .toArray();
    return 2 * medians[2] / (medians[0] + medians[1]);
  }

  /** The stars of one component, where they are now. */
  static Particles only(int component, Particles stars) {
    int[] own =
        IntStream.range(0, stars.count()).filter(i -> stars.components()[i] == component).toArray();
    UnaryOperator<double[]> pick = all -> Arrays.stream(own).mapToDouble(i -> all[i]).toArray();
    return new Particles(
        new int[own.length],
        pick.apply(stars.masses()),
        Arrays.stream(stars.positions()).map(pick).toArray(double[][]::new),
        Arrays.stream(stars.velocities()).map(pick).toArray(double[][]::new));
  }
}
