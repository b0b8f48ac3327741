package gravogyro.model;

import static gravogyro.fixture.Clusters.measured;
import static gravogyro.fixture.Errors.assertBelow;
import static gravogyro.fixture.Errors.assertOrder;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.evolution.SolverState;
import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.numerics.Dense;
import gravogyro.parallel.Ranks;
import java.util.stream.DoubleStream;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The state at t = 0, on the default grids unless a test says otherwise. */
class InitialModelTest {
  /** The accuracy promised for initial models. */
  private static final double PROMISED = 0.005;

  private static final double VIRIAL = 0.001;

  @ParameterizedTest
  @CsvFileSource(resources = "initial-models.csv", numLinesToSkip = 1)
  void rotatingKingModelsMatchAnIndependentSolver(
      double w0,
      double omega0,
      double rotational,
      double ellipticity,
      double core,
      double halfMass,
      double tidal,
      double centralTime,
      double halfMassTime) {
    SolverState model = start("model.w0=" + w0 + " model.omega0=" + omega0);
    double[] ratios = {
      measured(model, "core_radius") / core,
      measured(model, "half_mass_radius") / halfMass,
      measured(model, "equatorial_radius") / tidal,
      measured(model, "central_relaxation_time") / centralTime,
      model.relaxationTime() / halfMassTime
    };
    assertBelow(
        "radii and times at " + omega0,
        PROMISED,
        Errors.relative(new double[] {1, 1, 1, 1, 1}, ratios));
    assertBelow(
        "T_rot/T_kin",
        PROMISED * rotational + 1e-12,
        measured(model, "rotational_energy_fraction") - rotational);
    assertBelow("e_dyn", 0.003, measured(model, "dynamical_ellipticity") - ellipticity);
    assertBelow("2T/|W|", VIRIAL, measured(model, "virial_ratio") - 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 3, 6, 9, 10.5, 12})
  void concentrationsMatchKingsEquation(double w0) {
    SolverState model = start("model.omega0=0 model.w0=" + w0);
    // Far less than is promised, since this reference is exact and a sphere is easy.
    assertBelow("r_t at W0 = " + w0, 1e-5, measured(model, "tidal_radius") / tidalRadius(w0) - 1);
    assertBelow("2T/|W|", VIRIAL, measured(model, "virial_ratio") - 1);
  }

  @Test
  void concentrationsConverge() {
    // The splines are of fourth order. One model's error changes sign, so the worst is taken.
    assertOrder("r_t", 3.5, 1e-7, InitialModelTest::worstTidalRadius, 20, 40, 80);
  }

  private static double worstTidalRadius(int n) {
    String grid = " grid.x=" + n + " grid.rho=" + n + " grid.z=" + n + " grid.speeds=" + n / 2;
    return DoubleStream.of(0.5, 3, 6, 9)
        .map(
            w0 ->
                measured(start("collisions.isotropic=true model.w0=" + w0 + grid), "tidal_radius")
                        / tidalRadius(w0)
                    - 1)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  @Test
  void plummersSphereHasItsClosedForms() {
    SolverState model = start("model.type=plummer");
    double scale = Math.sqrt(2);
    double[] ratios = {
      measured(model, "core_radius"),
      measured(model, "half_mass_radius") * Math.sqrt(Math.cbrt(4) - 1) / scale,
      measured(model, "energy") * -64 * scale / (3 * Math.PI),
      measured(model, "central_density") * 4 * Math.PI * Math.pow(scale, 3) / 3
    };
    assertBelow("Plummer", PROMISED, Errors.relative(new double[] {1, 1, 1, 1}, ratios));
    assertBelow("2T/|W|", VIRIAL, measured(model, "virial_ratio") - 1);
  }

  @Test
  void tooFastARotationHasNoEquilibrium() {
    String message =
        assertThrows(NoEquilibriumException.class, () -> start("model.w0=6 model.omega0=5"))
            .getMessage();
    assertTrue(message.contains("model.omega0 = 5"), message);
  }

  private static SolverState start(String assignments) {
    return new Evolution(Clusters.setup(assignments), Ranks.alone()).start();
  }

  /** Integrates W″ + 2W′/r = −9 ρ(W)/ρ(W0) in ln r by Runge-Kutta steps, good to 1e-8. */
  private static double tidalRadius(double w0) {
    double radius = 1e-4;
    double[] state = {radius, w0 - 1.5 * radius * radius, -3 * radius * radius};
    // The steps shrink like those of Newton's method as W comes to zero.
    while (state[1] > 1e-12) {
      double step = Math.min(0.005, -0.5 * state[1] / state[2]);
      double[] next = state.clone();
      double[] slope = new double[3];
      for (int stage = 0; stage < 4; stage++) {
        double[] trial = state.clone();
        Dense.addScaled(stage == 3 ? step : step / 2, slope, trial);
        double pull = 9 * trial[0] * trial[0] * density(trial[1]) / density(w0);
        slope = new double[] {trial[0], trial[2], -trial[2] - pull};
        Dense.addScaled(stage % 3 == 0 ? step / 6 : step / 3, slope, next);
      }
      state = next;
    }
    return state[0];
  }

  private static double density(double w) {
    return Math.exp(w) * Erf.erf(Math.sqrt(w)) - Math.sqrt(4 * w / Math.PI) * (1 + 2 * w / 3);
  }
}
