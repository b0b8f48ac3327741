package gravogyro.collision;

import gravogyro.numerics.Dense;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.PhaseGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The flux across the moving (X,Y) grid, from orbit averages in (E, Jz). For stars of mass m,
 *
 * <pre>
 *   flux_X = −XX ∂f/∂X − XY ∂f/∂Y + (DRIFT_X − m FRICTION_X) f
 *   flux_Y = −XY ∂f/∂X − YY ∂f/∂Y + (DRIFT_Y − m FRICTION_Y) f
 * </pre>
 *
 * is positive towards larger X and Y, with X counted in elements. The drift holds the Vlasov step,
 * the heating, and the motion of the grid itself. A level's coefficients are stored as [row][padded
 * station], and include the quadrature weights in E and Jz. After the rows that all components
 * share come the {@link WeightedRow}s, and after those any {@link Limiter#excess} of each
 * component. An instance is scratch for one thread.
 */
final class GridFlux {
  static final int VOLUME = 0;
  static final int XX = 1;
  static final int XY = 2;
  static final int YY = 3;
  static final int DRIFT_X = 4;
  static final int DRIFT_Y = 5;
  static final int FRICTION_X = 6;
  static final int FRICTION_Y = 7;

  /** No flux, but what f is multiplied by to give the stars that leave the grid. */
  static final int ESCAPE = 8;

  static final int SHARED_ROWS = 9;

  /** A row that adds to one of the shared coefficients, times each component's weight. */
  record WeightedRow(int coefficient, double[] weights) {}

  private final Cluster cluster;
  private final Motion motion;
  private final Terms terms;
  private final AngularBasis angular;
  private final int row;
  private final List<WeightedRow> weightedRows = new ArrayList<>();
  private final int excessesAt;
  private final double[] coefficients;
  private final double[] gains;

  GridFlux(Cluster cluster, Motion motion, Terms terms) {
    this.cluster = cluster;
    this.motion = motion;
    this.terms = terms;
    angular = cluster.basis().angular();
    row = angular.paddedStations();
    for (Source source : terms.sources()) {
      if (!source.isUniform()) {
        for (int coefficient : source.heats() ? List.of(DRIFT_X, DRIFT_Y) : List.of(ESCAPE)) {
          weightedRows.add(new WeightedRow(coefficient, source.weights()));
        }
      }
    }
    excessesAt = (SHARED_ROWS + weightedRows.size()) * row;
    coefficients = new double[excessesAt + (isLimited() ? cluster.components() : 0)];
    gains = new double[row];
  }

  List<WeightedRow> weightedRows() {
    return weightedRows;
  }

  /** Those of the latest level. */
  double[] coefficients() {
    return coefficients;
  }

  double at(int coefficient, int station) {
    return coefficients[coefficient * row + station];
  }

  /** Stores a coefficient as it is for one component, at each station. */
  void select(int coefficient, int component, double[] out) {
    System.arraycopy(coefficients, coefficient * row, out, 0, row);
    for (int i = 0; i < weightedRows.size(); i++) {
      WeightedRow own = weightedRows.get(i);
      if (own.coefficient == coefficient) {
        Dense.addRows(
            row, 1, own.weights, component, coefficients, (SHARED_ROWS + i) * row, 0, out, 0);
      }
    }
  }

  boolean isLimited() {
    return !terms.limiters().isEmpty() && angular.degree() > 0;
  }

  double excess(int component) {
    return coefficients[excessesAt + component];
  }

  /** Finds the coefficients of a level, and returns its quadrature weight in E. */
  double transform(int level, double[] averages) {
    PhaseGrid grid = cluster.grid();
    double xByEnergy = grid.map().slope(grid.energy(level));
    double xByTime = grid.map().drift(grid.energy(level), motion.anchorRates());
    double yByMomentum = 1 / grid.circularMomentum(level);
    // A circular orbit stays circular, so Y changes only as far as a star gains other energy.
    double circularRate = motion.equatorialRate(grid.circularPosition(level));
    double weight = cluster.basis().splines().levelWeight(level) / xByEnergy;
    addSources(averages, weight, xByEnergy, grid.circularGrowth(level));
    double[] out = coefficients;
    for (int q = 0; q < angular.stations(); q++) {
      double yByEnergy = -angular.station(q) * grid.circularGrowth(level);
      double volume = weight * averages[OrbitPoints.VOLUME * row + q];
      double ee = weight * averages[OrbitPoints.DIFFUSION_EE * row + q];
      double ej = weight * averages[OrbitPoints.DIFFUSION_EJ * row + q];
      double jj = weight * averages[OrbitPoints.DIFFUSION_JJ * row + q];
      double e = weight * averages[OrbitPoints.FRICTION_E * row + q];
      double j = weight * averages[OrbitPoints.FRICTION_J * row + q];
      double gain = weight * gains[q];
      double ey = yByEnergy * ee + yByMomentum * ej;
      out[VOLUME * row + q] = volume;
      out[XX * row + q] = xByEnergy * xByEnergy * ee;
      out[XY * row + q] = xByEnergy * ey;
      out[YY * row + q] = yByEnergy * ey + yByMomentum * (yByEnergy * ej + yByMomentum * jj);
      out[DRIFT_X * row + q] = xByEnergy * gain + xByTime * volume;
      out[DRIFT_Y * row + q] = yByEnergy * (gain - circularRate * volume);
      out[FRICTION_X * row + q] = xByEnergy * e;
      out[FRICTION_Y * row + q] = yByEnergy * e + yByMomentum * j;
    }
    if (isLimited()) {
      limit();
    }
    return weight;
  }

  /** Uniform sources join the gain of energy or the shared escape; others fill their own rows. */
  private void addSources(double[] averages, double weight, double xByEnergy, double growth) {
    System.arraycopy(averages, OrbitPoints.POTENTIAL_RATE * row, gains, 0, row);
    Arrays.fill(coefficients, ESCAPE * row, excessesAt, 0);
    int own = SHARED_ROWS * row;
    for (int s = 0; s < terms.sources().size(); s++) {
      Source source = terms.sources().get(s);
      for (int q = 0; q < angular.stations(); q++) {
        double rate = averages[(OrbitPoints.FIRST_RATE + s) * row + q];
        if (!source.heats()) {
          coefficients[(source.isUniform() ? ESCAPE * row : own) + q] += weight * rate;
        } else if (source.isUniform()) {
          gains[q] += rate;
        } else {
          coefficients[own + q] = xByEnergy * weight * rate;
          coefficients[own + row + q] = -angular.station(q) * growth * weight * rate;
        }
      }
      own += source.isUniform() ? 0 : source.heats() ? 2 * row : row;
    }
  }

  private void limit() {
    double friction = 0;
    double diffusion = 0;
    for (int prograde = angular.size(); prograde < angular.stations(); prograde++) {
      friction += at(FRICTION_Y, prograde);
      diffusion += at(YY, prograde);
    }
    double steepness = diffusion > 0 ? friction / diffusion / angular.degree() : 0;
    for (int c = 0; c < cluster.components(); c++) {
      coefficients[excessesAt + c] = 0;
      for (Limiter limiter : terms.limiters()) {
        coefficients[excessesAt + c] += limiter.excess(steepness, cluster.masses()[c]);
      }
    }
  }
}
