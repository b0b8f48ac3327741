package gravogyro.collision;

import static gravogyro.fixture.Errors.assertBelow;
import static gravogyro.fixture.Errors.assertOrder;

import gravogyro.fixture.Errors;
import gravogyro.gravity.Potential;
import gravogyro.gravity.Ray;
import gravogyro.gravity.RayFan;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Polynomials;
import gravogyro.numerics.QuinticTable;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Interpolation;
import gravogyro.orbit.Motion;
import gravogyro.orbit.Resolution;
import gravogyro.orbit.basis.Bases;
import gravogyro.orbit.energy.EnergyMap;
import gravogyro.parallel.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Stars in the well φ = φ_c + (ω² ρ² + ν² z²)/2, which sinks and narrows. There q ∝ (E − φ_c −
 * ω|Jz|)²/(ων), so keeping f(q,Jz) gives f in closed form at any time. The (X,Y) grid moves too,
 * and not with the stars.
 */
class VlasovStepTest {
  private static final EnergyMap.Anchors START = new EnergyMap.Anchors(-100, 4, -60);
  private static final EnergyMap.Anchors RATES = new EnergyMap.Anchors(-5, -1, 3);
  private static final double RADIAL_RATE = 0.3;
  private static final double[] MASSES = {1};

  private final Ranks ranks = Ranks.alone();

  /** dν/dt; a test may flatten the well by raising it. */
  private double verticalRate = RADIAL_RATE;

  private int rays = 8;

  private record Outcome(double error, double massChange) {}

  @Test
  void isOfSecondOrderInTime() {
    assertOrder("Vlasov step in time", 1.8, 1e-3, n -> evolve(40, 2, n).error, 8, 16, 32);
  }

  @Test
  void isOfFourthOrderInEnergy() {
    // With fifth-order differences the error in time is negligible.
    assertOrder("Vlasov step in X", 3.5, 4e-5, n -> evolve(n, 5, 32).error, 12, 24, 48);
  }

  @Test
  void followsAWellThatFlattens() {
    // Now f gets a kink at Jz = 0, which the rule in latitude integrates to third order.
    verticalRate = 0.7;
    assertOrder(
        "Vlasov step with flattening",
        2.5,
        2e-4,
        n -> {
          rays = n;
          return evolve(48, 5, 24).error;
        },
        8,
        16,
        32);
  }

  @Test
  void keepsTheMassEvenWithLongSteps() {
    // What is lost is the tail of f at the boundary.
    assertBelow("Vlasov step's mass", 1e-10, evolve(48, 1, 4).massChange);
  }

  /** Goes from t = 0 to 1 by backward differences, which start from the exact past. */
  private Outcome evolve(int splines, int order, int steps) {
    Basis basis = Bases.of(new Resolution(splines, 13, 1, 64, 64, rays, 20, 8, 8));
    RayFan fan = basis.fan(basis.grid(2, 12));
    double[] weights =
        Polynomials.lagrangeSlopes(
            IntStream.rangeClosed(0, order).mapToDouble(i -> -1.0 * i / steps).toArray(), 0);
    List<double[]> stars = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      stars.add(balance(exact(basis, fan, -1.0 * i / steps), fan, 0).stars()[0]);
    }
    double initial = Arrays.stream(stars.get(0)).sum();
    double error = Double.NaN;
    for (int step = 1; step <= steps; step++) {
      double time = (double) step / steps;
      Cluster exact = exact(basis, fan, time);
      // The equation is linear, so one correction from f = 0 solves it.
      double[][] none = new double[1][basis.size()];
      double[] residual = new double[basis.size()];
      for (int i = 1; i <= order; i++) {
        Dense.addScaled(weights[i], stars.get(i - 1), residual);
      }
      FrozenFlux flux = linearise(exact.with(none), fan, time, weights[0]).flux().get();
      ImplicitOperator operator = new ImplicitOperator(basis, flux, ranks, new ArrayList<>());

      double[] f = operator.correct(none, c -> residual);
      stars.add(0, balance(exact.with(new double[][] {f}), fan, time).stars()[0]);
      error = Errors.relative(exact.f()[0], f);
    }
    return new Outcome(error, Arrays.stream(stars.get(0)).sum() / initial - 1);
  }

  private Cluster exact(Basis basis, RayFan fan, double time) {
    double central = START.central() + RATES.central() * time;
    double radial = 1 + RADIAL_RATE * time;
    double vertical = 1 + verticalRate * time;
    Potential potential =
        Potential.of(
            fan.grid(),
            (rho, z) -> central + (Math.pow(radial * rho, 2) + Math.pow(vertical * z, 2)) / 2);
    Cluster well =
        Cluster.of(
            basis,
            fan,
            potential.values(),
            START.core() + RATES.core() * time,
            START.boundary() + RATES.boundary() * time,
            MASSES,
            new double[0][]);
    double[] f =
        Interpolation.of(
            well,
            (e, j) -> {
              double action = (e - central - radial * Math.abs(j)) / Math.sqrt(radial * vertical);
              return Math.exp(-action - Math.abs(j) + 0.2 * j);
            });
    return well.with(new double[][] {f});
  }

  private Balance balance(Cluster cluster, RayFan fan, double time) {
    return linearise(cluster, fan, time, 0).balance();
  }

  private FokkerPlanck.Linearised linearise(Cluster cluster, RayFan fan, double time, double lead) {
    double radial = RADIAL_RATE * (1 + RADIAL_RATE * time);
    double vertical = verticalRate * (1 + verticalRate * time);
    Potential rate =
        Potential.of(
            fan.grid(), (rho, z) -> RATES.central() + radial * rho * rho + vertical * z * z);
    List<QuinticTable> alongRays =
        fan.read(rate).stream().map(ray -> Ray.tabulate(ray.potentials())).toList();
    return FokkerPlanck.linearise(
        cluster,
        new Motion(alongRays, RATES, new double[cluster.basis().splines().levels()]),
        Terms.NONE,
        lead,
        true,
        ranks);
  }
}
