package gravogyro.model;

import static gravogyro.fixture.Clusters.measured;
import static gravogyro.fixture.Errors.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.evolution.SolverState;
import gravogyro.evolution.checks.StepFailure;
import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.numerics.GaussRule;
import gravogyro.observe.MeridionalSection;
import gravogyro.observe.Structure;
import gravogyro.parallel.Ranks;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The initial models beyond King's. */
class LoweredModelTest {
  private static final String SMALL = "grid.x=32 grid.rho=32 grid.z=32 ";

  @ParameterizedTest
  @CsvFileSource(files = "benchmarks/reference/limepy.csv", numLinesToSkip = 1)
  void spheresMatchLimepy(
      double w0,
      double g,
      @Nullable Double anisotropy,
      double radius,
      double edge,
      double virial,
      double kappa) {
    SolverState model =
        start(
            "model.omega0=0 model.integrals=3 model.w0=%s model.truncation=%s model.anisotropy_radius=%s"
                .formatted(w0, g, anisotropy == null ? "none" : anisotropy));
    assertBelow("r_h", 0.005, measured(model, "half_mass_radius") / radius - 1);
    assertBelow("κ", 0.005, measured(model, "kappa") / kappa - 1);
    assertBelow("edge", 0.01, measured(model, "tidal_radius") / edge - 1);
    assertBelow("energy", 0.005, -4 * measured(model, "energy") * virial - 1);
    assertBelow("2T/|W|", 0.005, measured(model, "virial_ratio") - 1);
  }

  @Property(seed = "1", tries = 200)
  void theLoweredExponentialIsTheIncompleteGammaFunction(
      @ForAll @DoubleRange(min = 0.01, max = 6) double order,
      @ForAll @DoubleRange(min = 0.01, max = 100) double x) {
    double exact = Math.exp(x) * Gamma.regularizedGammaP(order, x) * Gamma.gamma(order + 1);
    assertEquals(1, LoweredExponential.of(order, x) / exact, 1e-11);
  }

  /** The constant that the fast integrals leave out is the same at every place. */
  @Property(seed = "2", tries = 12)
  void theVelocityIntegralsMatchAPlainQuadrature(@ForAll long seed) {
    Random dice = new Random(seed);
    double none = Double.POSITIVE_INFINITY;
    LoweredDistribution f =
        new LoweredDistribution(
            3 * dice.nextDouble(),
            0,
            0.5 + dice.nextDouble(),
            dice.nextBoolean() ? none : 0.4 + dice.nextDouble(),
            dice.nextDouble() - 0.5,
            dice.nextBoolean() ? none : 2 + dice.nextDouble());
    double[] fast = new double[4];
    new VelocityIntegrals(f).add(0, 0, -6, fast, 0);
    new VelocityIntegrals(f).add(1.5, 0, -3, fast, 2);
    double centre = plainIntegral(f, 0, -6, 0);
    assertEquals(1, fast[2] / fast[0] / (plainIntegral(f, 1.5, -3, 0) / centre), 1e-4);
    assertEquals(1, fast[3] / fast[0] / (plainIntegral(f, 1.5, -3, 1) / centre), 1e-4);
  }

  @Test
  void theShareOfEnergyGivesTheSameModelAsItsOmega0() {
    SolverState usual = start(SMALL + "model.w0=7");
    double share = usual.exact().orElseThrow().energyShare();
    SolverState found = start(SMALL + "model.w0=7 model.rotational_energy_fraction=" + share);
    assertEquals(0.29, share, 0.005);
    assertEquals(0.6, found.exact().orElseThrow().omega0(), 1e-4);
    assertEquals(share, measured(found, "rotational_energy_fraction"), 1e-3);
  }

  @Test
  void differentialRotationIsRigidInTheCoreAndFallsOutside() {
    MeridionalSection rigid = MeridionalSection.of(start(SMALL + "model.omega0=0.3").cluster());
    MeridionalSection fading =
        MeridionalSection.of(start(SMALL + "model.omega0=0.3 model.rotation_radius=3").cluster());
    assertEquals(1, fading.rotation(0.1) / rigid.rotation(0.1), 0.03);
    assertEquals(2, fading.rotation(0.2) / fading.rotation(0.1), 0.03);
    assertTrue(fading.rotation(6) < 0.5 * rigid.rotation(6));
    assertTrue(fading.rotation(6) < 0.8 * fading.rotation(2));
  }

  /** From limepy, with its central mean mass. */
  @Test
  void segregatedMassesMatchLimepy() {
    Structure model =
        start(
                "collisions.isotropic=true model.segregation=0.5 masses.values=[0.3,0.8,1.4] masses.fractions=[6,3,1]")
            .structure();
    double[] radii = {2.7729, 2.1306, 1.2932};
    for (int c = 0; c < radii.length; c++) {
      assertBelow("r_h", 0.005, model.components().get(c).lagrangeRadii()[8] / radii[c] - 1);
    }
    assertBelow("edge", 0.01, model.tidalRadius() / 10.641 - 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 2})
  void aSecondPopulationHasItsShareSizeAndSense(double ratio) {
    SolverState model =
        start(
            "model.omega0=0.3 second_population.fraction=0.3 second_population.omega0=-0.6 second_population.radius_ratio="
                + ratio);
    assertEquals(0.3, measured(model, "second_population_fraction"), 1e-3);
    assertBelow("ratio", 0.005, measured(model, "second_population_radius_ratio") / ratio - 1);
    assertBelow("2T/|W|", 0.005, measured(model, "virial_ratio") - 1);
    List<Structure.PerPopulation> each = model.structure().populations();
    assertTrue(each.get(0).angularMomentum() > 0 && each.get(1).angularMomentum() < 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model.omega0=0 model.truncation=3.2",
        "model.omega0=0 model.integrals=3 model.anisotropy_radius=0.5",
        "model.rotational_energy_fraction=0.9"
      })
  void aRefusalNamesAModelThatExists(String keys) {
    String message = assertThrows(NoEquilibriumException.class, () -> start(keys)).getMessage();
    String advice = message.substring(message.indexOf(" with one has ") + 14);
    SolverState nearest = start(keys + " " + advice.replace(" = ", "=").replace(" and ", " "));
    assertEquals(1, measured(nearest, "virial_ratio"), 0.01, message);
  }

  @Test
  void aShallowWoolleyModelExistsButCannotFillItsTide() {
    Evolution evolution =
        new Evolution(
            Clusters.setup("model.w0=2 model.truncation=0 collisions.isotropic=true"),
            Ranks.alone());
    SolverState model = evolution.start();
    assertBelow("2T/|W|", 0.001, measured(model, "virial_ratio") - 1);
    assertTrue(assertThrows(StepFailure.class, () -> evolution.advance(model, 1)).disrupted());
  }

  /** ∫ f v_φ^power d³v on the equator. */
  private static double plainIntegral(
      LoweredDistribution f, double radius, double potential, int power) {
    GaussRule speeds = GaussRule.towardsTurningPoint(32);
    GaussRule cosines = GaussRule.between(-1, 1, 40);
    GaussRule headings = GaussRule.between(0, Math.PI / 2, 16);
    double escape = Math.sqrt(-2 * potential);
    return speeds.integrate(
        t ->
            cosines.integrate(
                mu ->
                    headings.integrate(
                        angle -> {
                          double v = escape * t;
                          double square =
                              v * v * (mu * mu + (1 - mu * mu) * Math.pow(Math.sin(angle), 2));
                          double value =
                              f.at(
                                  potential + v * v / 2, radius * v * mu, radius * radius * square);
                          return escape * v * v * Math.pow(v * mu, power) * value;
                        })));
  }

  private static SolverState start(String assignments) {
    return new Evolution(Clusters.setup(assignments), Ranks.alone()).start();
  }
}
