package gravogyro.process;

import static gravogyro.fixture.Errors.assertBelow;
import static gravogyro.fixture.Errors.assertOrder;

import gravogyro.collision.Balance;
import gravogyro.collision.FokkerPlanck;
import gravogyro.collision.Isothermal;
import gravogyro.collision.Scattering;
import gravogyro.collision.Source;
import gravogyro.collision.Terms;
import gravogyro.fixture.Clusters;
import gravogyro.fixture.Maxwellian;
import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Interpolation;
import gravogyro.orbit.LocalRate;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.Motion;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class BinaryHeatingTest {
  private static final double STRENGTH = 0.7;
  private static final double[] MASSES = {1, 1.5};
  private static final int[] SIZES = {24, 48, 96};

  @Test
  void equalMassesGetTheTextbookPower() {
    // ∫ ρ³/σ⁷ dV, where σ = 1 and ρ is a Gaussian that rotation has widened.
    double power =
        STRENGTH
            * Math.pow(2 * Math.PI, 4.5)
            * Math.pow(2 * Math.PI / 3, 1.5)
            / (1 - Isothermal.SPIN * Isothermal.SPIN);
    // Here and below, the fourth order is that of the splines.
    assertOrder(
        "recorded power",
        3.5,
        1e-5,
        n -> balance(cluster(n, 1), STRENGTH).sources().get(0).heat() / power - 1,
        SIZES);
  }

  @Test
  void theStarsGainThePowerOfAllComponents() {
    double power = power(MASSES);
    assertOrder(
        "energy gained",
        3.5,
        3e-5,
        n -> gain(n, (e, j) -> e - Clusters.BOTTOM - Clusters.DEPTH) / power - 1,
        SIZES);
  }

  @Test
  void starsFarColderThanTheRestHeatInFull() {
    double[] masses = {1, 20};
    double recorded = balance(cluster(144, masses), STRENGTH).sources().get(0).heat();
    assertBelow("recorded power", 0.02, recorded / power(masses) - 1);
  }

  @Test
  void theStarsGainNoAngularMomentum() {
    // The well's frequency is 1, so Jz and energy have the same unit. Only the error of writing Jz
    // in splines is left, which is far smaller than that of f.
    double power = balance(cluster(48, MASSES), STRENGTH).sources().get(0).heat();
    assertBelow("Jz gained", 1e-7, gain(48, (e, j) -> j) / power);
  }

  private static double power(double[] masses) {
    GaussRule rule = GaussRule.between(0, 5, 80);
    return rule.integrate(
        rho -> 4 * Math.PI * rho * rule.integrate(z -> powerDensity(masses, rho, z)));
  }

  private static double powerDensity(double[] masses, double rho, double z) {
    double crowding = 0;
    double density = 0;
    double pressure = 0;
    for (double mass : masses) {
      Maxwellian stars = Isothermal.at(mass, rho, (rho * rho + z * z) / 2);
      crowding += mass * stars.density() / Math.pow(stars.dispersion(), 3);
      density += stars.density();
      pressure += stars.density() * stars.dispersion() * stars.dispersion();
    }
    return STRENGTH * Math.pow(crowding, 3) * pressure / density;
  }

  /** How fast heating changes the stars' total of a function of (E, Jz). */
  private static double gain(int size, DoubleBinaryOperator quantity) {
    Cluster cluster = cluster(size, MASSES);
    double[] perStar = Interpolation.of(cluster, quantity);
    return total(balance(cluster, STRENGTH), perStar) - total(balance(cluster, 0), perStar);
  }

  private static double total(Balance balance, double[] perStar) {
    return Arrays.stream(balance.rates()).mapToDouble(rates -> Dense.dot(rates, perStar)).sum();
  }

  private static Cluster cluster(int size, double... masses) {
    return Isothermal.cluster(new Resolution(size, 17, 1, size, size, 4, 32, 48, 8), masses);
  }

  private static Balance balance(Cluster cluster, double strength) {
    Ranks ranks = Ranks.alone();
    LocalTerms field = new Scattering.Maxwellian().background(cluster.basis()).in(cluster, ranks);
    LocalRate heating =
        new BinaryHeating(cluster, strength, new Thermostat(0, 0, 1), 0, ranks).heating();
    Terms terms = Terms.ofScattering(field).and(Terms.ofSources(Source.heating("test", heating)));
    return FokkerPlanck.balance(cluster, Motion.still(cluster), terms, ranks);
  }
}
