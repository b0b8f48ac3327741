package gravogyro.orbit;

import static gravogyro.fixture.Errors.assertOrder;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.fixture.Seeded;
import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Polynomials;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LocalVelocitiesTest {
  private static final double SPIN = 0.35;

  @Property(seed = "1", tries = 30)
  void theSeriesOfAnyFMatchesPlainQuadrature(
      @ForAll @IntRange(max = 9) int degree,
      @ForAll @IntRange(min = 1, max = 2) int blocks,
      @ForAll @DoubleRange(max = 7.9) double radius,
      @ForAll @DoubleRange(max = 1) double sine,
      @ForAll long seed) {
    int orders = 8 * blocks;
    Cluster cluster = maxwellian(new Resolution(14, 2 * degree + 1, 1, 32, 32, 1, 8, 9, orders));
    double[] f = Seeded.values(seed, cluster.basis().size());
    double potential = Clusters.BOTTOM + radius * radius / 2;
    LocalVelocities velocities = cluster.velocities();
    velocities.moveTo(radius * sine, 0, potential);
    double[] series = velocities.series(VelocityTable.of(cluster.basis(), f));
    double[] speeds = cluster.basis().speeds().nodes();
    for (int i = 0; i < speeds.length; i++) {
      double speed = speeds[i] * velocities.escapeSpeed();
      double[] plain = project(cluster, f, potential + speed * speed / 2, radius * sine * speed);
      // Both are exact. E − φ_c loses up to 1e-10 to rounding, and f is steep in Y.
      assertArrayEquals(plain, Arrays.copyOfRange(series, i * orders, (i + 1) * orders), 1e-8);
    }
  }

  @Test
  void momentsOfAMaxwellianConverge() {
    // The splines are of fourth order, but at a single place their error oscillates with the grid.
    assertOrder(
        "moments",
        3,
        2e-6,
        n -> {
          Cluster cluster = maxwellian(new Resolution(n, 17, 1, 64, 64, 1, 8, 64, 8));
          LocalVelocities velocities = cluster.velocities();
          velocities.moveTo(1.2, 0, Clusters.BOTTOM + 1);
          Moments moments = velocities.moments(VelocityTable.of(cluster).get(0));
          return Errors.relative(
              new double[] {1, 1.2 * SPIN, 1, 1, 1},
              new double[] {
                moments.density() / density(1.2, 1),
                moments.rotation(),
                moments.dispersion(),
                moments.meridionalDispersion(),
                moments.azimuthalDispersion()
              });
        },
        24,
        48,
        96);
  }

  @Test
  void theDensityOnTheGridConverges() {
    // The fourth order is that of the splines.
    assertOrder(
        "grid density",
        3.5,
        1e-6,
        n -> {
          Cluster cluster = maxwellian(new Resolution(n, 17, 1, 64, 40, 1, 8, 64, 8));
          double[] exact = cluster.potential().values().clone();
          Arrays.setAll(
              exact,
              node ->
                  density(cluster.potential().grid().rhoAt(node), exact[node] - Clusters.BOTTOM));
          return Errors.relative(exact, GridDensity.of(cluster, Ranks.alone()));
        },
        24,
        48,
        96);
  }

  @Test
  void theDensityOnTheGridAgreesWithASumAtEveryNode() {
    // The table is of sixth order, but the splines that it reads have only two smooth derivatives.
    assertOrder(
        "density table",
        3.5,
        1e-8,
        n -> {
          Cluster cluster = maxwellian(new Resolution(n, 17, 1, 40, 32, 1, 8, 48, 8));
          LocalVelocities velocities = cluster.velocities();
          VelocityTable table = VelocityTable.of(cluster.basis(), cluster.total());
          double[] plain = cluster.potential().values().clone();
          for (int node = 0; node < plain.length; node++) {
            velocities.moveTo(
                cluster.potential().grid().rhoAt(node),
                0,
                Math.min(plain[node], cluster.grid().boundary()));
            plain[node] = velocities.moments(table).density();
          }
          return Errors.relative(plain, GridDensity.of(cluster, Ranks.alone()));
        },
        24,
        48,
        96);
  }

  private static Cluster maxwellian(Resolution resolution) {
    return Clusters.harmonic(resolution, new double[] {1}, (e, j) -> Math.exp(SPIN * j - e));
  }

  private static double density(double lever, double height) {
    return Math.pow(2 * Math.PI, 1.5) * Math.exp(SPIN * SPIN * lever * lever / 2 - height);
  }

  /** (l + ½) ∫ f(E, μ Jz,max) P_l(μ) dμ, on each side of the kink. */
  private static double[] project(Cluster cluster, double[] f, double energy, double momentum) {
    double position = cluster.grid().map().position(energy);
    double reach = momentum / cluster.grid().circularMomentum(energy, position);
    double[] series = new double[cluster.basis().directions().size()];
    double[] legendre = new double[series.length];
    GaussRule side = GaussRule.of(14);
    for (int i = 0; i < 2 * side.size(); i++) {
      double mu = (i % 2 == 0 ? 1 : -1) * side.nodes()[i / 2];
      double stars = side.weights()[i / 2] * cluster.valueAt(f, position, reach * mu, 0);
      Polynomials.legendre(mu, legendre);
      for (int l = 0; l < series.length; l++) {
        series[l] += (l + 0.5) * stars * legendre[l];
      }
    }
    return series;
  }
}
