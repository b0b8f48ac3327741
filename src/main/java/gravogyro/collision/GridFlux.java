package gravogyro.collision;

import static gravogyro.orbit.Flux.DRIFT_X;
import static gravogyro.orbit.Flux.DRIFT_Y;
import static gravogyro.orbit.Flux.ESCAPE;
import static gravogyro.orbit.Flux.FRICTION_Y;
import static gravogyro.orbit.Flux.YY;

import gravogyro.collision.capture.LossCone;
import gravogyro.numerics.Dense;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Flux;
import gravogyro.orbit.FluxAverager;
import gravogyro.orbit.PhaseGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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
  private final Terms terms;
  private final AngularBasis angular;
  private final int row;
  private final List<WeightedRow> weightedRows;

  private final int excessesAt;
  private final double[] coefficients;
  private final int shared;
  private final FluxAverager averager;
  private final List<TransportFlux> transports;

  /** Each source's rate without the weight, as [source][padded station]. */
  private final double[] rates;

  /** Empty without a loss cone. */
  private final double[] radialOrbits;

  private double weight;

  GridFlux(Cluster cluster, Terms terms, FluxAverager averager) {
    this.cluster = cluster;
    this.terms = terms;
    angular = cluster.basis().angular();
    row = angular.paddedStations();
    shared = Flux.count(angular);
    this.averager = averager;
    weightedRows = weightedRows(terms);
    transports =
        terms.transports().stream().map(one -> new TransportFlux(cluster, one.rates())).toList();
    excessesAt = (shared + weightedRows.size()) * row;
    coefficients = new double[length(cluster, terms)];
    rates = new double[terms.sources().size() * row];
    radialOrbits = cluster.hole().exists() ? angular.radialOrbits() : new double[0];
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

  List<TransportFlux> transports() {
    return transports;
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

  /** The average of the potential, with the quadrature weight. */
  double potential(int station) {
    return weight * averager.potential(station);
  }

  /** The same for a source's rate. */
  double rate(int source, int station) {
    return weight * rates[source * row + station];
  }

  /**
   * Adds the multiple of YY to the drift along Y that cancels a torque, and returns that multiple.
   * Where f only rings about zero it has no mobility, so the multiple is kept below twice what
   * would balance the steepest f of the limiters.
   *
   * @param mobility the sum of YY f over all stars
   */
  double addDriftAgainst(double torque, double mobility) {
    double most = 0;
    for (int c = 0; c < cluster.components(); c++) {
      most = Math.max(most, 2 * angular.degree() * excess(c));
    }
    double multiple =
        Math.abs(torque) < most * mobility ? -torque / mobility : Math.copySign(most, -torque);
    Dense.addRows(
        row, 1, new double[] {multiple}, 0, coefficients, YY * row, 0, coefficients, DRIFT_Y * row);
    return multiple;
  }

  /** Averages over the orbits of a level, and finds its coefficients. */
  void moveTo(int level) {
    PhaseGrid grid = cluster.grid();
    double xByEnergy = grid.map().slope(grid.energy(level));
    weight = cluster.basis().splines().levelWeight(level) / xByEnergy;
    averager.store(level, weight, coefficients);
    for (int s = 0; s < terms.sources().size(); s++) {
      storeRates(s, level);
    }
    addSources(xByEnergy, grid.circularGrowth(level));
    for (TransportFlux transport : transports) {
      transport.addTo(level, coefficients);
    }
    if (isLimited()) {
      limit();
    }
  }

  private void storeRates(int source, int level) {
    for (int q = 0; q < angular.stations(); q++) {
      rates[source * row + q] = averager.rate(source, q);
    }
    terms.sources().get(source).cone().ifPresent(cone -> capture(cone, source * row, level));
  }

  /** Turns the deflection at the stations into their loss. */
  private void capture(LossCone cone, int at, int level) {
    double volume = 0;
    double deflection = 0;
    for (int q = 0; q < angular.stations(); q++) {
      volume += at(Flux.VOLUME, q) / weight;
      deflection += rates[at + q];
    }
    LossCone.Rates loss =
        cone.at(
            Math.max(0, deflection / volume),
            volume,
            cluster.grid().circularMomentum(level),
            angular.radialResistance());
    for (int q = 0; q < angular.stations(); q++) {
      rates[at + q] =
          loss.radial() * volume * radialOrbits[q]
              + loss.everywhere() * at(Flux.VOLUME, q) / weight;
    }
  }

  /** Uniform escape is shared, and uniform heating is in the averages; the rest get own rows. */
  private void addSources(double xByEnergy, double growth) {
    Arrays.fill(coefficients, ESCAPE * row, (ESCAPE + 1) * row, 0);
    Arrays.fill(coefficients, shared * row, excessesAt, 0);
    int own = shared * row;
    for (int s = 0; s < terms.sources().size(); s++) {
      Source source = terms.sources().get(s);
      for (int q = 0; q < angular.stations(); q++) {
        double rate = rates[s * row + q];

        if (!source.heats()) {
          coefficients[(source.isUniform() ? ESCAPE * row : own) + q] += weight * rate;
        } else if (!source.isUniform()) {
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
