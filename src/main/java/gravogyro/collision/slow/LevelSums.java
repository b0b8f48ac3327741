package gravogyro.collision.slow;

import static gravogyro.collision.slow.ModeShapes.PADDED;
import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.numerics.MatrixView;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.PhaseGrid;
import gravogyro.orbit.Splines;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Sums over the orbits of each level that are linear in f, with the level's quadrature weight. */
final class LevelSums {
  /** The functions of f that are summed. Slopes along E are at fixed Y or at fixed Jz. */
  enum Sum {
    STARS,
    SLOPE_AT_Y,
    SLOPE_AT_JZ,
    SLOPE_ALONG_JZ
  }

  private final Cluster cluster;
  private final Splines splines;
  private final int nodes;
  private final int padded;

  /** The volumes of the angular functions, of their ∂/∂Y and of Y ∂/∂Y, as [level][kind][node]. */
  private final double[] volumes;

  /**
   * The coefficients of f that count at a level, and their factors as [sum][level][coefficient].
   */
  private final int living;

  private final Map<Sum, double[]> factors = new EnumMap<>(Sum.class);

  LevelSums(Cluster cluster, MatrixView flux) {
    this.cluster = cluster;
    splines = cluster.basis().splines();
    AngularBasis angular = cluster.basis().angular();
    nodes = angular.size();
    padded = angular.paddedSize();
    double[] functions = new double[angular.stations() * 3 * padded];
    for (int q = 0; q < angular.stations(); q++) {
      for (int node = 0; node < nodes; node++) {
        double slope = angular.slopesByStation(0)[q * padded + node];
        functions[3 * q * padded + node] = angular.valuesByStation()[q * padded + node];
        functions[(3 * q + 1) * padded + node] = slope;
        functions[(3 * q + 2) * padded + node] = slope * angular.station(q);
      }
    }
    volumes = new double[splines.levels() * 3 * padded];
    Dense.multiplyAdd(
        splines.levels(),
        3 * padded,
        angular.stations(),
        flux,
        view(functions, 3 * padded),
        view(volumes, 3 * padded));
    living = Splines.ORDER * nodes;
    for (Sum sum : Sum.values()) {
      factors.put(sum, new double[splines.levels() * living]);
    }
    for (int level = 0; level < splines.levels(); level++) {
      storeFactors(level);
    }
  }

  double volume(int level) {
    double sum = 0;
    for (int node = 0; node < nodes; node++) {
      sum += volumes[3 * level * padded + node];
    }
    return sum;
  }

  /** A sum at every level. */
  double[] of(Sum sum, double[] f) {
    double[] all = new double[splines.levels()];
    double[] own = factors(sum);
    for (int level = 0, at = 0; level < all.length; level++) {
      double total = 0;
      for (int i = level / Splines.ORDER * nodes, end = at + living; at < end; at++, i++) {
        total += own[at] * f[i];
      }
      all[level] = total;
    }
    return all;
  }

  /**
   * Adds to {@code out}, as [coefficient][padded mode], how each coefficient of f changes weighted
   * totals of a sum. The weights are [level][padded mode].
   */
  void addGradient(Sum sum, double[] weights, double[] out) {
    for (int level = 0; level < splines.levels(); level++) {
      Dense.multiplyAdd(
          living,
          PADDED,
          1,
          view(factors(sum), level * living, 1),
          view(weights, level * PADDED, PADDED),
          view(out, level / Splines.ORDER * nodes * PADDED, PADDED));
    }
  }

  private void storeFactors(int level) {
    PhaseGrid grid = cluster.grid();
    double xByEnergy = grid.map().slope(grid.energy(level));
    double[] stars = factors(Sum.STARS);
    double[] atY = factors(Sum.SLOPE_AT_Y);
    double[] atJz = factors(Sum.SLOPE_AT_JZ);
    double[] alongJz = factors(Sum.SLOPE_ALONG_JZ);
    for (int a = 0, to = level * living; a < Splines.ORDER; a++) {
      double value = splines.value(level / Splines.ORDER + a, level);
      double slope = splines.slope(level / Splines.ORDER + a, level) * xByEnergy;
      double alongY = value / grid.circularMomentum(level);
      double stretch = value * grid.circularGrowth(level);
      for (int at = 3 * level * padded, end = at + nodes; at < end; at++, to++) {
        stars[to] = value * volumes[at];
        atY[to] = slope * volumes[at];
        atJz[to] = slope * volumes[at] - stretch * volumes[at + 2 * padded];
        alongJz[to] = alongY * volumes[at + padded];
      }
    }
  }

  private double[] factors(Sum sum) {
    return Objects.requireNonNull(factors.get(sum));
  }
}
