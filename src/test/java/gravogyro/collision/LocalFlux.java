package gravogyro.collision;

import gravogyro.fixture.Clusters;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.twointegral.OrbitAverager;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.List;

/**
 * What a background gives the orbit averages at one point of the harmonic well.
 *
 * @param height φ − φ_c
 * @param coefficients D_EE, D_EJ, D_JJ, F_E and F_J for each direction
 */
record LocalFlux(
    double lever, double height, double speed, double[] directions, double[][] coefficients) {
  private static final int[] TERMS = {
    OrbitPoints.DIFFUSION_EE,
    OrbitPoints.DIFFUSION_EJ,
    OrbitPoints.DIFFUSION_JJ,
    OrbitPoints.FRICTION_E,
    OrbitPoints.FRICTION_J
  };

  static LocalTerms background(Cluster cluster, Scattering scattering) {
    return scattering.background(cluster.basis()).in(cluster, Ranks.alone());
  }

  /** The first level that lies at least this far above φ_c. */
  static int level(Cluster cluster, double energy) {
    int level = 0;
    while (cluster.grid().energy(level) < Clusters.BOTTOM + energy) {
      level++;
    }
    return level;
  }

  /** Every point of the level nearest above each of the energies. */
  static List<LocalFlux> sample(Cluster cluster, Scattering scattering, double... energies) {
    List<LocalFlux> samples = new ArrayList<>();
    List<LocalTerms> processes = new ArrayList<>(List.of(background(cluster, scattering)));
    processes.add(
        points -> {
          for (int point = 0; point < points.size; point++) {
            samples.add(read(points, point, cluster.basis().directions().nodes()));
          }
        });
    OrbitAverager averager = new OrbitAverager(cluster, processes, List.of());
    for (double energy : energies) {
      averager.average(level(cluster, energy));
    }
    return samples;
  }

  private static LocalFlux read(OrbitPoints points, int point, double[] directions) {
    double[][] coefficients = new double[directions.length][TERMS.length];
    for (int m = 0; m < directions.length; m++) {
      for (int term = 0; term < TERMS.length; term++) {
        coefficients[m][term] = points.terms[points.index(point, TERMS[term]) + m];
      }
    }
    return new LocalFlux(
        points.axisDistance[point],
        points.potential[point] - Clusters.BOTTOM,
        points.speed[point],
        directions,
        coefficients);
  }
}
