package gravogyro.collision;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.orbit.OrbitRates.COUNT;
import static gravogyro.orbit.OrbitRates.EE;
import static gravogyro.orbit.OrbitRates.EJ;
import static gravogyro.orbit.OrbitRates.ET;
import static gravogyro.orbit.OrbitRates.JJ;
import static gravogyro.orbit.OrbitRates.JT;
import static gravogyro.orbit.OrbitRates.TT;

import gravogyro.numerics.Dense;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Flux;
import gravogyro.orbit.OrbitRates;
import gravogyro.orbit.OrbitRule;
import gravogyro.orbit.PhaseGrid;
import java.util.Arrays;

/**
 * A {@link Transport}'s part of the {@link Flux} of one level at a time, and what it does to the
 * totals. An instance is scratch for one thread.
 */
final class TransportFlux {
  /** The coefficient that each of its rows adds to. Those along j come last. */
  private static final int[] ROWS = {
    Flux.ESCAPE, Flux.XX, Flux.XY, Flux.YY, Flux.XJ, Flux.YJ, Flux.JJ
  };

  /** The rows of the flux along X and along Y, for the slope of f along X, Y and j. */
  private static final int[][] ALONG = {{1, 2, 4}, {2, 3, 5}};

  private final PhaseGrid grid;
  private final AngularBasis angular;
  private final OrbitRule rule;
  private final OrbitRates rates;
  private final int rows;
  private final int row;
  private final double[] ofOrbits;
  private final double[] slopesOfJ;

  /** As [row][point], and as [row][padded station]. */
  private final double[] atPoints;

  private final double[] atStations;
  private int level;

  TransportFlux(Cluster cluster, OrbitRates rates) {
    this.rates = rates.forWorker();
    grid = cluster.grid();
    angular = cluster.basis().angular();
    rule = angular.orbitRule();
    rows = angular.hasHeadings() ? ROWS.length : 4;
    row = angular.paddedStations();
    ofOrbits = new double[rule.cosines().length * COUNT];
    slopesOfJ = Arrays.stream(rule.circularities()).map(angular::slopeOfJ).toArray();
    atPoints = new double[ROWS.length * rule.size()];
    atStations = new double[rows * row];
  }

  /** Adds to a level's coefficients, which must hold its volume already. */
  void addTo(int number, double[] coefficients) {
    level = number;
    double volume = 0;
    double diffusion = 0;
    for (int q = 0; q < angular.stations(); q++) {
      volume += coefficients[Flux.VOLUME * row + q];
      diffusion += coefficients[Flux.XX * row + q];
    }
    double energy = grid.energy(level);
    double x = grid.map().slope(energy);
    OrbitRates.Level orbits =
        new OrbitRates.Level(
            energy, grid.circularMomentum(level), Math.max(0, diffusion / (volume * x * x)));
    for (int i = 0; i < rule.circularities().length; i++) {
      rates.store(orbits, rule.circularities()[i], rule.cosines(), ofOrbits);
      transform(i, x, volume);
    }
    Arrays.fill(atStations, 0);
    Dense.multiplyAdd(
        rows,
        row,
        rule.size(),
        view(atPoints, rule.size()),
        view(rule.toStations(), row),
        view(atStations, row));
    for (int own = 0; own < rows; own++) {
      for (int q = 0; q < row; q++) {
        coefficients[ROWS[own] * row + q] += atStations[own * row + q];
      }
    }
  }

  /**
   * Stores the totals of the escape, and those of the diffusion.
   *
   * @param f with its slopes along X, Y and j, as [quantity][component][padded station]
   */
  void count(double[] f, int components, double[] out, int lossAt, int heatAt) {
    double mass = 0;
    double turning = 0;
    double[] moved = new double[2];
    double raised = 0;
    for (int q = 0; q < angular.stations(); q++) {
      for (int c = 0; c < components; c++) {
        double lost = atStations[q] * f[c * row + q];
        out[lossAt + LevelLayout.SOURCE_COMPONENTS + c] += lost;
        mass += lost;
        turning += lost * angular.station(q);
      }
      for (int axis = 0; axis <= angular.axes(); axis++) {
        double slope = 0;
        for (int c = 0; c < components; c++) {
          slope += f[((1 + axis) * components + c) * row + q];
        }
        double alongX = -atStations[ALONG[0][axis] * row + q] * slope;
        moved[0] += alongX;
        moved[1] -= atStations[ALONG[1][axis] * row + q] * slope;
        raised += alongX * angular.station(q);
      }
    }
    double circular = grid.circularMomentum(level);
    double perX = 1 / grid.map().slope(grid.energy(level));
    out[lossAt + LevelLayout.SOURCE_MASS] = mass;
    out[lossAt + LevelLayout.SOURCE_ENERGY] = mass * grid.energy(level);
    out[lossAt + LevelLayout.SOURCE_MOMENTUM] = turning * circular;
    out[heatAt + LevelLayout.SOURCE_ENERGY] = moved[0] * perX;
    out[heatAt + LevelLayout.SOURCE_MOMENTUM] =
        -circular * (moved[1] + raised * perX * grid.circularGrowth(level));
  }

  /**
   * With g = d ln J_c/dE and Y = u μ, the changes are Δu = ΔJ/J_c − u g ΔE and ΔY = μ Δu + t/J_c.
   */
  private void transform(int circularity, double x, double volume) {
    double per = 1 / grid.circularMomentum(level);
    double byE = -rule.circularities()[circularity] * grid.circularGrowth(level);
    double j = slopesOfJ[circularity];
    int size = rule.size();
    int count = rule.cosines().length;
    for (int k = 0, at = 0, point = circularity * count; k < count; k++, at += COUNT, point++) {
      double mu = rule.cosines()[k];
      double eu = per * ofOrbits[at + EJ] + byE * ofOrbits[at + EE];
      double uu = per * (per * ofOrbits[at + JJ] + byE * ofOrbits[at + EJ]) + byE * eu;
      double ut = per * (per * ofOrbits[at + JT] + byE * ofOrbits[at + ET]);
      atPoints[point] = volume * ofOrbits[at + OrbitRates.ESCAPE];
      atPoints[size + point] = volume * x * x * ofOrbits[at + EE];
      atPoints[2 * size + point] = volume * x * (mu * eu + per * ofOrbits[at + ET]);
      atPoints[3 * size + point] =
          volume * (mu * (mu * uu + 2 * ut) + per * per * ofOrbits[at + TT]);
      atPoints[4 * size + point] = volume * x * j * eu;
      atPoints[5 * size + point] = volume * j * (mu * uu + ut);
      atPoints[6 * size + point] = volume * j * j * uu;
    }
  }
}
