package gravogyro.orbit.twointegral;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Polynomials;
import gravogyro.numerics.Simd;

/**
 * Integrals over the direction of motion, done once and exactly.
 *
 * <p>At one place and energy, Y = s μ, where μ = v_φ/v and the <em>reach</em> s = R v/Jz,circular
 * is at most 1. An integral over μ of polynomials in Y and μ is therefore a polynomial in s. It is
 * kept as a series in the Chebyshev polynomials T_k(2s − 1).
 *
 * @param legendre (l + ½) ∫ ψ(sμ) P_l(μ) dμ for each basis function ψ, as [Y node][k][l]
 * @param monopole its part with l = 0, as [Y node][padded k]
 * @param directed ∫ λ(μ) ℓ(sμ) dμ for the Lagrange polynomials λ of the directions and ℓ of the
 *     stations, as [k][direction][padded station]
 * @param undirected the same, summed over the directions
 * @param reaches the Chebyshev points whose samples fix a series like those of {@code legendre}
 * @param toSeries the matrix [k][point] from such samples to the series
 */
public record DirectionIntegrals(
    double[] legendre,
    double[] monopole,
    double[] directed,
    double[] undirected,
    double[] reaches,
    double[][] toSeries) {
  static DirectionIntegrals of(TwoIntegralBasis angular, GaussRule directions) {
    GaussRule half = GaussRule.of(angular.degree() + directions.size() / 2 + 1);
    double[] directed = directed(angular, directions, half);
    int width = angular.paddedStations();
    double[] undirected = new double[angular.size() * width];
    for (int i = 0; i < directed.length; i++) {
      undirected[i / (directions.size() * width) * width + i % width] += directed[i];
    }
    double[] reaches = Polynomials.chebyshevPoints(angular.degree() + 1);
    double[] legendre = legendre(angular, directions.size(), half, reaches);
    int terms = reaches.length;
    double[] monopole = new double[angular.size() * Simd.pad(terms)];
    for (int i = 0; i < angular.size() * terms; i++) {
      monopole[i / terms * Simd.pad(terms) + i % terms] = legendre[i * directions.size()];
    }
    return new DirectionIntegrals(
        legendre,
        monopole,
        directed,
        undirected,
        reaches,
        Polynomials.chebyshevTransform(reaches.length));
  }

  private static double[] legendre(
      TwoIntegralBasis angular, int orders, GaussRule half, double[] reaches) {
    int terms = reaches.length;
    double[][] samples = new double[angular.size()][terms * orders];
    double[] polynomials = new double[orders];
    for (int point = 0; point < 2 * half.size(); point++) {
      double mu = (point % 2 == 0 ? 1 : -1) * half.nodes()[point / 2];
      Polynomials.legendre(mu, polynomials);
      for (int l = 0; l < orders; l++) {
        polynomials[l] *= (l + 0.5) * half.weights()[point / 2];
      }
      for (int i = 0; i < terms; i++) {
        double[] functions = angular.at(reaches[i] * mu, 0);
        for (int node = 0; node < functions.length; node++) {
          Dense.addRows(orders, 1, functions, node, polynomials, 0, 0, samples[node], i * orders);
        }
      }
    }
    double[] series = new double[angular.size() * terms * orders];
    for (int node = 0; node < angular.size(); node++) {
      double[] one = Polynomials.chebyshevSeries(terms, samples[node]);
      System.arraycopy(one, 0, series, node * one.length, one.length);
    }
    return series;
  }

  private static double[] directed(TwoIntegralBasis angular, GaussRule directions, GaussRule half) {
    int terms = angular.size();
    int width = angular.paddedStations();
    double[] reaches = Polynomials.chebyshevPoints(terms);
    double[] samples = new double[terms * directions.size() * width];
    for (int point = 0; point < half.size(); point++) {
      double mu = half.nodes()[point];
      double[] backward = Polynomials.lagrange(directions.nodes(), -mu);
      double[] forward = Polynomials.lagrange(directions.nodes(), mu);
      for (int i = 0; i < terms; i++) {
        double[] stations =
            Dense.scaled(half.weights()[point], angular.stationPolynomials(reaches[i] * mu));
        for (int m = 0; m < directions.size(); m++) {
          int at = (i * directions.size() + m) * width;
          for (int q = 0; q < terms; q++) {
            samples[at + q] += backward[m] * stations[q];
            samples[at + terms + q] += forward[m] * stations[q];
          }
        }
      }
    }
    return Polynomials.chebyshevSeries(terms, samples);
  }
}
