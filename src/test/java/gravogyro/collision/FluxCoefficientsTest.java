package gravogyro.collision;

import static gravogyro.fixture.Errors.assertBelow;
import static gravogyro.fixture.Errors.assertOrder;

import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.fixture.Maxwellian;
import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Simd;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.Resolution;
import gravogyro.orbit.twointegral.OrbitAverager;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;

/** The flux coefficients against closed forms, and against integrals done without any shortcut. */
class FluxCoefficientsTest {
  private static final int TERMS = 5;
  private static final Scattering MAXWELLIAN = new Scattering.Maxwellian();

  private interface Exact {
    double[] coefficients(LocalFlux place, double along);
  }

  @Test
  void chandrasekharsFunctionsMatchErf() {
    double[] y = new double[100 * Simd.BLOCK];
    Arrays.setAll(y, i -> i == 0 ? 0 : Math.pow(10, -3 + 12.0 * i / y.length));
    double[] a = new double[y.length];
    double[] d = new double[y.length];
    Chandrasekhar.evaluate(y, a, d);
    double limit = 2 / (3 * Math.sqrt(Math.PI));
    double error = Math.max(Math.abs(a[0] / limit - 1), Math.abs(d[0] / (-0.4 * limit) - 1));
    for (int i = 1; i < y.length; i++) {
      double x = Math.sqrt(y[i]);
      double g = (Erf.erf(x) - 2 * x * Math.exp(-y[i]) / Math.sqrt(Math.PI)) / (2 * y[i]);
      double excess = (g / x - (Erf.erf(x) - g) / (2 * x)) / y[i];
      error = Math.max(error, Math.max(Math.abs(a[i] * x / g - 1), Math.abs(d[i] / excess - 1)));
    }
    // The accuracy that the class states.
    assertBelow("Chandrasekhar's functions", 2e-7, error);
  }

  @Test
  void theClosedFormsAreLandausIntegrals() {
    Maxwellian field = Isothermal.at(1, 1.5, 2);
    double[] direct = landau(Isothermal.f(1), 1.5, 2, 1.7 * 1.7, -0.9);
    // Both sides belong to the tests; the direct quadrature is good to rounding.
    assertBelow("Landau", 1e-12, Errors.relative(field.coefficients(1.5, 1.7 * 1.7, -0.9), direct));
  }

  @Test
  void theMaxwellianBackgroundOfAMaxwellianIsExact() {
    // Cubic splines give f to fourth order, and all else converges faster.
    assertOrder(
        "Maxwellian background",
        3.5,
        1e-6,
        n -> closedFormError(new Resolution(n, 17, 1, n, n, 3, 8, 48, 16), MAXWELLIAN),
        32,
        64,
        128);
  }

  @Test
  void legendreSeriesOfAShiftedMaxwellianConverge() {
    // The series converges faster than any power, down to the error of the table in speed.
    Resolution fine = new Resolution(96, 17, 1, 64, 64, 3, 8, 96, 16);
    assertOrder(
        "self-consistent background, by order",
        3,
        2e-5,
        order -> closedFormError(fine, new Scattering.SelfConsistent(order)),
        2,
        4,
        8);
  }

  @Test
  void theSelfConsistentBackgroundMatchesLandausIntegrals() {
    // Two streams of unequal strength: nothing like a Maxwellian.
    DoubleBinaryOperator f = (e, j) -> Math.exp(-e) * (1 + e / 2) * (1 + 0.3 * j + 0.4 * j * j);
    assertOrder(
        "self-consistent background, by grid",
        3.5, // The table in speed is cubic, like the splines.
        1e-5,
        n -> {
          Cluster cluster =
              Clusters.harmonic(new Resolution(n, 5, 1, n, n, 1, 8, n, 8), new double[] {1}, f);
          return error(
              LocalFlux.sample(cluster, new Scattering.SelfConsistent(2), 2),
              (at, along) -> landau(f, at.lever(), at.height(), at.speed() * at.speed(), along));
        },
        24,
        48,
        96);
  }

  @Test
  void orbitAveragesMatchIntegralsOverTheArea() {
    assertOrder("averaged coefficients", 3.5, 1e-6, this::averageError, 32, 64, 128);
  }

  /** The worst error of ∫ C P dJz, for a P with even and odd parts. */
  private double averageError(int n) {
    Cluster cluster = Isothermal.cluster(new Resolution(n, 17, 1, n, n, 8, 24, 48, 16), 1);
    AngularBasis angular = cluster.basis().angular();
    int level = LocalFlux.level(cluster, 3);
    double energy = cluster.grid().energy(level) - Clusters.BOTTOM;
    double[] averages =
        new OrbitAverager(cluster, List.of(LocalFlux.background(cluster, MAXWELLIAN)), List.of())
            .average(level);
    double[] exact = new double[TERMS];
    GaussRule side = GaussRule.of(24);
    for (int i = 0; i < 2 * side.size(); i++) {
      double y = (i % 2 == 0 ? 1 : -1) * side.nodes()[i / 2];
      double weight = side.weights()[i / 2] * energy * Math.pow(1 + y, 3);
      Dense.addScaled(weight, overArea(energy, y * energy), exact);
    }
    double error = 0;
    for (int term = 0; term < TERMS; term++) {
      int row = (OrbitPoints.DIFFUSION_EE + term) * angular.paddedStations();
      double sum = 0;
      for (int q = 0; q < angular.stations(); q++) {
        sum += averages[row + q] * Math.pow(1 + angular.station(q), 3);
      }
      error = Math.max(error, Math.abs(sum / exact[term] - 1));
    }
    return error;
  }

  /** 4π² ∬ c dρ dz over A(E,Jz), whose outline is known in the harmonic well. */
  private static double[] overArea(double energy, double momentum) {
    double outer = Math.sqrt(energy + Math.sqrt(energy * energy - momentum * momentum));
    double range = Math.log(outer * outer / Math.abs(momentum));
    GaussRule angles = GaussRule.between(0, Math.PI, 40);
    GaussRule heights = GaussRule.even(8);
    double[] sums = new double[TERMS];
    for (int i = 0; i < angles.size(); i++) {
      double lever = outer * Math.exp(-range * (1 + Math.cos(angles.nodes()[i])) / 2);
      double width = angles.weights()[i] * lever * range * Math.sin(angles.nodes()[i]) / 2;
      double along = momentum / lever;
      double top = Math.sqrt(2 * energy - lever * lever - along * along);
      for (int k = 0; k < heights.size(); k++) {
        double height = (lever * lever + Math.pow(top * heights.nodes()[k], 2)) / 2;
        Dense.addScaled(
            8 * Math.PI * Math.PI * width * top * heights.weights()[k],
            Isothermal.at(1, lever, height).coefficients(lever, 2 * (energy - height), along),
            sums);
      }
    }
    return sums;
  }

  private static double closedFormError(Resolution resolution, Scattering scattering) {
    return error(
        LocalFlux.sample(Isothermal.cluster(resolution, 1), scattering, 1, 3, 6),
        (at, along) ->
            Isothermal.at(1, at.lever(), at.height())
                .coefficients(at.lever(), at.speed() * at.speed(), along));
  }

  /** The worst error of any coefficient, over that coefficient's largest value. */
  private static double error(List<LocalFlux> samples, Exact exact) {
    double[] differences = new double[TERMS];
    double[] sizes = new double[TERMS];
    for (LocalFlux at : samples) {
      for (int m = 0; m < at.directions().length; m += 3) {
        double[] expected = exact.coefficients(at, at.speed() * at.directions()[m]);
        for (int term = 0; term < TERMS; term++) {
          differences[term] =
              Math.max(differences[term], Math.abs(at.coefficients()[m][term] - expected[term]));
          sizes[term] = Math.max(sizes[term], Math.abs(expected[term]));
        }
      }
    }
    return IntStream.range(0, TERMS)
        .mapToDouble(t -> differences[t] / sizes[t])
        .max()
        .orElseThrow();
  }

  /**
   * D = (Γ/2) ∫ f(v − w) (1 − n n)/w d³w and F = Γ ∫ f(v − w) n/w² d³w with n = w/|w|, projected on
   * ∇E = v and ∇Jz = R e_φ. In polar coordinates around v nothing is singular.
   */
  private static double[] landau(
      DoubleBinaryOperator f, double lever, double height, double square, double along) {
    GaussRule lengths = GaussRule.between(0, 10, 32);
    GaussRule cosines = GaussRule.between(-1, 1, 24);
    int azimuths = 12;
    double meridional = Math.sqrt(square - along * along);
    double[] sums = new double[TERMS];
    for (int i = 0; i < cosines.size() * azimuths; i++) {
      double mu = cosines.nodes()[i / azimuths];
      double azimuth = Math.PI * (i % azimuths + 0.5) / azimuths;
      double onV = along * mu + meridional * Math.sqrt(1 - mu * mu) * Math.cos(azimuth);
      for (int k = 0; k < lengths.size(); k++) {
        double w = lengths.nodes()[k];
        double stars =
            f.applyAsDouble(height + (square + w * w) / 2 - w * onV, lever * (along - w * mu));
        double[] kernel = {
          w / 2 * (square - onV * onV),
          w / 2 * lever * (along - onV * mu),
          w / 2 * lever * lever * (1 - mu * mu),
          onV,
          lever * mu
        };
        double weight = lengths.weights()[k] * cosines.weights()[i / azimuths] / (2 * azimuths);
        Dense.addScaled(weight * stars, kernel, sums);
      }
    }
    return sums;
  }
}
