package gravogyro.orbit.threeintegral;

import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static gravogyro.orbit.threeintegral.Directions.PHI;
import static gravogyro.orbit.threeintegral.Directions.U;
import static gravogyro.orbit.threeintegral.Directions.V;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import gravogyro.numerics.Dense;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.OrbitRate;
import gravogyro.orbit.threeintegral.ModeIntegrals.Integrand;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;

/**
 * Averages an {@link OrbitRate} at every level where it acts. Interpolation would ring at its
 * threshold, and make stars where the rate came out negative. An instance is scratch for one
 * thread.
 */
final class OrbitRateAverager {
  /** The averages from the {@code first} level on, as [level][padded station]. */
  record Averages(int first, int row, double[] values) {
    void store(int level, double[] out, int at) {
      if (level < first) {
        Arrays.fill(out, at, at + row, 0);
      } else {
        System.arraycopy(values, (level - first) * row, out, at, row);
      }
    }
  }

  private final Cluster cluster;
  private final ThreeIntegralBasis basis;
  private final OrbitRate rate;
  private final OrbitPoints points;
  private final PhasePoints phase;

  /** The weighted rate at each point, and its shares as [direction][point]. */
  private final double[] whole;

  private final double[] shares;

  /** −1 over the limit of J² at each point. */
  private final double[] perLimit;

  private final ModeIntegrals integrals;
  private final double[] byMode;

  private OrbitRateAverager(
      Cluster cluster, ThreeIntegralBasis basis, Motion motion, OrbitRate rate) {
    this.cluster = cluster;
    this.basis = basis;
    this.rate = rate;
    points = new OrbitPoints(cluster.basis(), 1, 0);
    phase = new PhasePoints(cluster, basis, motion);
    whole = new double[phase.size];
    perLimit = new double[phase.size];
    shares = new double[phase.jRate.length];
    integrals =
        new ModeIntegrals(
            basis.products(), 0, phase.samples::store, List.of(new Integrand(0, 0, shares)));
    byMode = new double[basis.stations()];
  }

  /**
   * The ranks share the levels where the rate acts, which are all among the outer ones. Collective.
   */
  static Averages average(
      Cluster cluster, ThreeIntegralBasis basis, Motion motion, OrbitRate rate, Ranks ranks) {
    int levels = cluster.basis().splines().levels();
    int first =
        (int)
            IntStream.range(0, levels)
                .filter(level -> !rate.actsAt(cluster.grid().energy(level)))
                .count();
    int row = basis.paddedStations();
    double[] values =
        ranks.share(
            Phase.ORBITS,
            ranks.shares(levels - first),
            row,
            () -> {
              OrbitRateAverager own = new OrbitRateAverager(cluster, basis, motion, rate);
              return (from, to, out) ->
                  IntStream.range(from, to).forEach(i -> own.add(first + i, out, i * row));
            });
    return new Averages(first, row, values);
  }

  /** Adds the averages at the stations, from {@code at} on. */
  private void add(int level, double[] out, int at) {
    for (int ray = 0; ray < cluster.rays().size(); ray += phase.rays) {
      addBatch(level, ray);
    }
    integrals.drain(byMode);
    int row = basis.paddedStations();
    Dense.addRows(row, basis.products().even(), byMode, 0, basis.toStations(), 0, row, out, at);
  }

  private void addBatch(int level, int firstRay) {
    for (int ray = firstRay; ray < firstRay + phase.rays; ray++) {
      points.moveTo(cluster, level, ray);
      rate.addTo(points, OrbitPoints.FIRST_RATE);
      phase.place(level, points);
      for (int point = 0, i = phase.origin(points); point < points.size; point++, i++) {
        whole[i] = phase.weight[i] * points.terms[points.index(point, OrbitPoints.FIRST_RATE)];
        perLimit[i] = -1 / rate.squareMomentumLimit(points.energy(), points.radius[point]);
      }
    }
    Directions directions = basis.directions();
    double[][] n = directions.components();
    for (int first = 0; first < directions.size(); first += PhasePoints.DIRECTIONS) {
      phase.samples.moveTo(directions, first);
      for (int d = first; d < first + PhasePoints.DIRECTIONS; d++) {
        storeSharesSimd(
            n[U][d], n[V][d], n[PHI][d], directions.weights()[d], (d - first) * phase.size);
      }
      integrals.add();
    }
  }

  private void storeSharesSimd(double u, double v, double phi, double weight, int at) {
    for (int i = 0; i < phase.size; i += LANES) {
      DoubleVector square = fromArray(SPECIES, phase.momenta[U], i).mul(broadcast(SPECIES, u * u));
      square = fromArray(SPECIES, phase.momenta[V], i).fma(broadcast(SPECIES, v * v), square);
      square = fromArray(SPECIES, phase.momenta[PHI], i).fma(broadcast(SPECIES, phi * phi), square);
      DoubleVector left =
          square
              .fma(fromArray(SPECIES, perLimit, i), broadcast(SPECIES, 1.0))
              .max(DoubleVector.zero(SPECIES));
      left.mul(left)
          .mul(fromArray(SPECIES, whole, i))
          .mul(broadcast(SPECIES, weight))
          .intoArray(shares, at + i);
    }
  }
}
