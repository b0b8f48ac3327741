package gravogyro.collision;

import static gravogyro.orbit.Flux.DRIFT_X;
import static gravogyro.orbit.Flux.DRIFT_Y;
import static gravogyro.orbit.Flux.ESCAPE;
import static gravogyro.orbit.Flux.FRICTION_X;
import static gravogyro.orbit.Flux.FRICTION_Y;
import static gravogyro.orbit.Flux.VOLUME;
import static gravogyro.orbit.Flux.XX;
import static gravogyro.orbit.Flux.XY;
import static gravogyro.orbit.Flux.YY;

import gravogyro.numerics.Dense;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Flux;
import gravogyro.orbit.LocalRate;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitAverager;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.PhaseGrid;
import gravogyro.orbit.ThreeIntegralAverager;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * The {@link Flux} of one level at a time. Its drift holds the Vlasov step, the heating of f(E,Jz),
 * and the motion of the grid itself. The coefficients are stored as [row][padded station], and
 * include the quadrature weights. After the rows that all components share come the {@link
 * WeightedRow}s, and after those any {@link Limiter#excess} of each component. An instance is
 * scratch for one thread.
 */
final class GridFlux {
  /** A row that adds to one of the shared coefficients, times each component's weight. */
  record WeightedRow(int coefficient, double[] weights) {}

  private final Cluster cluster;
  private final Motion motion;
  private final Terms terms;
  private final AngularBasis angular;
  private final int row;
  private final List<WeightedRow> weightedRows;
  private final int excessesAt;
  private final double[] coefficients;
  private final double[] gains;
  private final int shared;
  private final IntFunction<double[]> averager;

  /** The rows of the averages that hold the potential, and the first source's rate. */
  private final int potentialRow;

  private final int firstRate;
  private double[] averages = {};
  private double weight;

  GridFlux(Cluster cluster, Motion motion, Terms terms) {
    this.cluster = cluster;
    this.motion = motion;
    this.terms = terms;
    angular = cluster.basis().angular();
    row = angular.paddedStations();
    shared = Flux.count(angular);
    List<LocalTerms> local =
        terms.and(Terms.ofScattering(motion)).scattering().stream()
            .map(LocalTerms::forWorker)
            .toList();
    List<LocalRate> rates = terms.sources().stream().map(Source::rate).toList();
    if (angular.axes() == 1) {
      averager = new OrbitAverager(cluster, local, rates)::average;
      potentialRow = OrbitPoints.POTENTIAL;
      firstRate = OrbitPoints.FIRST_RATE;
    } else {
      IntPredicate heats =
          s -> terms.sources().get(s).heats() && terms.sources().get(s).isUniform();
      averager = new ThreeIntegralAverager(cluster, motion, local, rates, heats)::average;
      potentialRow = ThreeIntegralAverager.POTENTIAL;
      firstRate = ThreeIntegralAverager.FIRST_RATE;
    }
    weightedRows = weightedRows(terms);
    excessesAt = (shared + weightedRows.size()) * row;
    coefficients = new double[length(cluster, terms)];
    gains = new double[row];
  }

  static List<WeightedRow> weightedRows(Terms terms) {
    List<WeightedRow> rows = new ArrayList<>();
    for (Source source : terms.sources()) {
      if (!source.isUniform()) {
        for (int coefficient : source.heats() ? List.of(DRIFT_X, DRIFT_Y) : List.of(ESCAPE)) {
          rows.add(new WeightedRow(coefficient, source.weights()));
        }
      }
    }
    return rows;
  }

  /** The number of one level's coefficients. */
  static int length(Cluster cluster, Terms terms) {
    AngularBasis angular = cluster.basis().angular();
    boolean limited = !terms.limiters().isEmpty() && angular.degree() > 0;
    return (Flux.count(angular) + weightedRows(terms).size()) * angular.paddedStations()
        + (limited ? cluster.components() : 0);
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
        Dense.addRows(row, 1, own.weights, component, coefficients, (shared + i) * row, 0, out, 0);
      }
    }
  }

  boolean isLimited() {
    return coefficients.length > excessesAt;
  }

  double excess(int component) {
    return coefficients[excessesAt + component];
  }

  /**
   * The quadrature weight in E of the latest level, which {@link #potential} and {@link #rate}
   * lack.
   */
  double weight() {
    return weight;
  }

  double potential(int station) {
    return averages[potentialRow * row + station];
  }

  double rate(int source, int station) {
    return averages[(firstRate + source) * row + station];
  }

  /**
   * A row's total, spread over the stations as the stars typically are. Rows of f(E,Jz) are so
   * already, but with three integrals they vary widely in sign.
   */
  void spread(int coefficient, double[] out) {
    System.arraycopy(coefficients, coefficient * row, out, 0, row);
    if (angular.axes() > 1) {
      double total = Dense.sum(out);
      for (int q = 0; q < angular.stations(); q++) {
        out[q] = total * angular.stationShare(q);
      }
    }
  }

  /** Averages over the orbits of a level, and finds its coefficients. */
  void moveTo(int level) {
    PhaseGrid grid = cluster.grid();
    double xByEnergy = grid.map().slope(grid.energy(level));
    averages = averager.apply(level);
    weight = cluster.basis().splines().levelWeight(level) / xByEnergy;
    if (angular.axes() == 1) {
      System.arraycopy(averages, OrbitPoints.POTENTIAL_RATE * row, gains, 0, row);
      addSources(xByEnergy, grid.circularGrowth(level));
      transform(level, xByEnergy);
    } else {
      for (int i = 0; i < shared * row; i++) {
        coefficients[i] = weight * averages[i];
      }
      addSources(xByEnergy, grid.circularGrowth(level));
    }
    if (isLimited()) {
      limit();
    }
  }

  /** From the averages of f(E,Jz), which are along E and Jz. */
  private void transform(int level, double xByEnergy) {
    PhaseGrid grid = cluster.grid();
    double xByTime = grid.map().drift(grid.energy(level), motion.anchorRates());
    double yByMomentum = 1 / grid.circularMomentum(level);
    // A circular orbit stays circular, so Y changes only as far as a star gains other energy.
    double circularRate = motion.equatorialRate(grid.circularPosition(level));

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
  }

  /** Uniform sources join the gain of energy or the shared escape; others fill their own rows. */
  private void addSources(double xByEnergy, double growth) {
    Arrays.fill(coefficients, ESCAPE * row, (ESCAPE + 1) * row, 0);
    Arrays.fill(coefficients, shared * row, excessesAt, 0);
    int own = shared * row;
    for (int s = 0; s < terms.sources().size(); s++) {
      Source source = terms.sources().get(s);
      for (int q = 0; q < angular.stations(); q++) {
        double rate = rate(s, q);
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
    // Where retrograde orbits have their own polynomial, it is never the steep one.
    for (int q = angular.stations() - angular.stations() / angular.sides();
        q < angular.stations();
        q++) {
      friction += at(FRICTION_Y, q);
      diffusion += at(YY, q);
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
