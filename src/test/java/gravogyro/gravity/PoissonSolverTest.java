package gravogyro.gravity;

import static gravogyro.fixture.Errors.assertOrder;

import gravogyro.numerics.GaussRule;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Sums of flattened Gaussians with densities a^(−2.2) exp(−(ρ² + z²/q²)/a²), whose potentials are
 * single integrals. The scheme is of eighth order; coarse grids fall a little short of that.
 */
class PoissonSolverTest {
  private static final double FLATTENING = 0.6;

  /** So narrow that neither the stars nor the multipoles left out at the edge matter. */
  private static final double WIDEST = 0.14;

  private static final double[] ONE = {WIDEST};
  private static final GaussRule RULE = GaussRule.of(32);

  @Test
  void solvesAFlattenedDensity() {
    assertOrder("Poisson", 7, 1e-10, n -> error(n, n, ONE), 30, 60, 120);
  }

  @Test
  void takesAxesOfUnequalSize() {
    assertOrder("Poisson, more z", 6.5, 1e-9, n -> error(n, 4 * n / 3, ONE), 24, 48, 96);
    assertOrder("Poisson, more rho", 6.5, 1e-9, n -> error(4 * n / 3, n, ONE), 24, 48, 96);
  }

  @Test
  void solvesACuspOverFiveDecades() {
    // Forty nodes are only three to each factor of e in radius, hence the lower order.
    assertOrder("Poisson, five decades", 5.5, 1e-7, n -> error(n, n, cusp(5)), 40, 80, 160);
  }

  @Test
  void solvesACuspOverTenDecades() {
    // Only one to four nodes to each factor of e, too few for the full order. Without the second
    // pass, rounding alone would give 1e-4 or more.
    assertOrder("Poisson, ten decades", 4, 2e-5, n -> error(n, n, cusp(10)), 30, 60, 120);
  }

  private static double[] cusp(int decades) {
    return IntStream.rangeClosed(0, 3 * decades)
        .mapToDouble(k -> WIDEST * Math.pow(10, -k / 3.0))
        .toArray();
  }

  @Test
  void findsTheMass() {
    double mass = Math.pow(Math.PI, 1.5) * FLATTENING * Math.pow(WIDEST, 0.8);
    assertOrder(
        "mass on the grid",
        7,
        1e-10,
        n -> {
          MeridionalGrid grid = MeridionalGrid.of(n, n, WIDEST, 1);
          return new PoissonSolver(grid, Ranks.alone()).mass(density(grid, ONE)) / mass - 1;
        },
        20,
        40,
        80);
  }

  /** The worst relative error along five rays, between the nodes as well as on the axes. */
  private static double error(int rhoNodes, int zNodes, double[] widths) {
    double core = widths[widths.length - 1];
    MeridionalGrid grid = MeridionalGrid.of(rhoNodes, zNodes, core, 1);
    Potential potential = new PoissonSolver(grid, Ranks.alone()).solve(density(grid, widths));
    double error = 0;
    for (double radius = 1; radius > core / 20; radius /= 1.3) {
      for (int ray = 0; ray <= 4; ray++) {
        double rho = radius * Math.sin(ray * Math.PI / 8);
        double z = radius * Math.cos(ray * Math.PI / 8);
        double exact = Arrays.stream(widths).map(a -> potential(a, rho, z)).sum();
        error = Math.max(error, Math.abs(potential.at(rho, z) / exact - 1));
      }
    }
    return error;
  }

  private static double[] density(MeridionalGrid grid, double[] widths) {
    double[] density = new double[grid.size()];
    for (double a : widths) {
      double central = Math.pow(a, -2.2);
      for (int node = 0; node < density.length; node++) {
        double rho = grid.rhoAt(node) / a;
        double z = grid.zAt(node) / (FLATTENING * a);
        density[node] += central * Math.exp(-rho * rho - z * z);
      }
    }
    return density;
  }

  /** The homoeoid theorem; the integrand is below rounding beyond t = 6a/r. */
  private static double potential(double a, double rho, double z) {
    double end = Math.min(1, 6 * a / Math.hypot(rho, z));
    double integral =
        RULE.integrate(
            share -> {
              double t = end * share;
              double squash = 1 - (1 - FLATTENING * FLATTENING) * t * t;
              return Math.exp(-t * t * (rho * rho + z * z / squash) / (a * a)) / Math.sqrt(squash);
            });
    return -2 * Math.PI * FLATTENING * Math.pow(a, -0.2) * end * integral;
  }
}
