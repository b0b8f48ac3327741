package gravogyro.orbit.twointegral;

import static gravogyro.numerics.MatrixView.view;
import static gravogyro.numerics.Simd.LANES;
import static gravogyro.numerics.Simd.SPECIES;
import static gravogyro.orbit.OrbitPoints.DIRECTED;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalRate;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.OrbitPoints;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/**
 * Averages local terms over all orbits of one energy at once.
 *
 * <p>The orbit average of a term is C(E,Jz) = 4π² ∬ c dρ dz over the area A(E,Jz). Galerkin's
 * method needs only its integrals against polynomials P(Y), and with the order of integration
 * exchanged
 *
 * <pre>  ∫ C P dJz = ∫ d³x 2π v ∫ c(μ) P(sμ) dμ,</pre>
 *
 * over the whole volume where φ is below E. That volume has Gauss points along rays, and the
 * integral over μ is a known series in T_k(2s − 1). So the sum over points is one matrix product,
 * and no area A is ever traced. An instance is scratch for one thread.
 */
public final class OrbitAverager {
  private final Cluster cluster;
  private final List<LocalTerms> coefficients;
  private final List<LocalRate> rates;
  private final int terms;
  private final OrbitPoints points;
  private final int degrees;
  private final int stations;

  /** Each point's weight times T_k(2s − 1), as [k][padded point]. */
  private final double[] chebyshev;

  private final double[] arguments;

  private final double[] sums;
  private final double[] sumsByTerm;
  private final double[] averages;

  public OrbitAverager(Cluster cluster, List<LocalTerms> coefficients, List<LocalRate> rates) {
    this.cluster = cluster;
    this.coefficients = coefficients;
    this.rates = rates;
    terms = OrbitPoints.FIRST_RATE + rates.size();
    points = new OrbitPoints(cluster.basis(), rates.size(), 0);
    degrees = cluster.basis().angular().size();
    stations = cluster.basis().angular().paddedStations();
    arguments = new double[Simd.pad(points.size)];
    chebyshev = new double[degrees * arguments.length];

    sums = new double[degrees * points.stride];
    sumsByTerm = new double[Math.max(DIRECTED * points.directions, terms) * degrees];
    averages = new double[terms * stations];
  }

  /**
   * The averages of a level as [term][padded station], each times the range of Jz that its station
   * stands for: summed over stations with P(Y), they give ∫ C P dJz. The array is reused.
   */
  public double[] average(int level) {
    Arrays.fill(sums, 0);
    // One ray at a time, so that its terms stay in the fastest cache.
    for (int ray = 0; ray < cluster.rays().size(); ray++) {
      placePoints(level, ray);
      raiseDegreesSimd();
      for (LocalTerms some : coefficients) {
        some.addTo(points);
      }
      for (int i = 0; i < rates.size(); i++) {
        rates.get(i).addTo(points, OrbitPoints.FIRST_RATE + i);
      }
      Dense.multiplyAdd(
          degrees,
          points.stride,
          points.size,
          view(chebyshev, arguments.length),
          view(points.terms, points.stride),
          view(sums, points.stride));
    }
    toStations();
    return averages;
  }

  /** One of the latest averages. */
  double at(int term, int station) {
    return averages[term * stations + station];
  }

  private void placePoints(int level, int ray) {
    double perMomentum = 1 / cluster.grid().circularMomentum(level);
    points.moveTo(cluster, level, ray);
    for (int point = 0; point < points.size; point++) {
      chebyshev[point] = points.weight[point];
      arguments[point] = 2 * points.axisDistance[point] * points.speed[point] * perMomentum - 1;
    }
  }

  /** Fills in the higher Chebyshev polynomials from the weights, which are the row k = 0. */
  private void raiseDegreesSimd() {
    for (int point = 0; point < arguments.length; point += LANES) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, arguments, point);
      DoubleVector newer = DoubleVector.fromArray(SPECIES, chebyshev, point);
      DoubleVector older = newer.mul(x);
      for (int k = 1; k < degrees; k++) {
        DoubleVector next = x.add(x).mul(newer).sub(older);
        next.intoArray(chebyshev, k * arguments.length + point);
        older = newer;
        newer = next;
      }
    }
  }

  private void toStations() {
    DirectionIntegrals integrals = ((TwoIntegralBasis) cluster.basis().angular()).integrals();
    int directions = points.directions;
    int depth = degrees * directions;
    Arrays.fill(averages, 0);
    for (int term = 0; term < DIRECTED; term++) {
      for (int k = 0; k < degrees; k++) {
        System.arraycopy(
            sums, points.index(k, term), sumsByTerm, term * depth + k * directions, directions);
      }
    }
    Dense.multiplyAdd(
        DIRECTED,
        stations,
        depth,
        view(sumsByTerm, depth),
        view(integrals.directed(), stations),
        view(averages, stations));
    for (int term = DIRECTED; term < terms; term++) {
      for (int k = 0; k < degrees; k++) {
        sumsByTerm[(term - DIRECTED) * degrees + k] = sums[points.index(k, term)];
      }
    }
    Dense.multiplyAdd(
        terms - DIRECTED,
        stations,
        degrees,
        view(sumsByTerm, degrees),
        view(integrals.undirected(), stations),
        view(averages, DIRECTED * stations, stations));
  }
}
