package gravogyro.evolution;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.observe.Structure;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TwoPopulationsTest {
  private static final String GRID =
      "grid.x=24 grid.y=7 grid.rho=32 grid.z=32 grid.rays=3 grid.ray_points=12 time.step=0.2 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model.w0=6 | 3",
        "preset=realistic model.omega0=0.6 model.integrals=2 cluster.mass_msun=1e5 galaxy.radius_kpc=1 masses.bins=4 masses.range=[1,40] | 0.05"
      })
  void equalPopulationsEvolveAsOne(String keys, double time) {
    String model = GRID + keys;
    SolverState one = Trajectories.toTime(model, time);
    SolverState two = Trajectories.toTime(model + " second_population.fraction=0.3", time);
    assertTrue(measured(one, "mass") < 0.9);
    for (String name : List.of("mass", "half_mass_radius", "central_density", "angular_momentum")) {
      assertEquals(1, measured(two, name) / measured(one, name), 1e-3, name);
    }
    assertEquals(0.3, measured(two, "second_population_fraction"), 1e-5);
    assertEquals(1, measured(two, "second_population_radius_ratio"), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"maxwellian", "self-consistent"})
  void oppositeSpinsCancelAndFade(String background) {
    SolverState end =
        Trajectories.toTime(
            GRID
                + "second_population.fraction=0.5 second_population.omega0=-0.6 collisions.background="
                + background,
            3);
    double initial = end.first().structure().populations().get(0).angularMomentum();
    List<Structure.PerPopulation> each = end.structure().populations();
    assertEquals(0, measured(end, "angular_momentum") / initial, 1e-8);
    assertEquals(0, measured(end, "angular_momentum_error"), 1e-8);
    assertTrue(each.get(0).angularMomentum() > 0 && each.get(0).angularMomentum() < 0.4 * initial);
  }

  @Test
  void aFewFarFlungStarsDoNotShieldTheClusterFromItsTide() {
    String model = GRID + "collisions.isotropic=true time.step=0.2 ";
    DoubleUnaryOperator massLeft =
        fraction ->
            measured(
                Trajectories.toTime(
                    model
                        + "second_population.radius_ratio=3 second_population.fraction="
                        + fraction,
                    4),
                "mass");
    double alone = massLeft.applyAsDouble(0);
    assertTrue(alone < 0.9);
    assertEquals(alone, massLeft.applyAsDouble(1e-9), 1e-4);
    assertEquals(alone, massLeft.applyAsDouble(1e-3), 1e-3);
    assertEquals(massLeft.applyAsDouble(0.1), massLeft.applyAsDouble(0.099), 1e-3);
  }

  @Test
  void aPopulationThatIsCutOffLeavesTheOrbitsJacobiRadiusAsItIs() {
    String cluster =
        GRID
            + "collisions.isotropic=true cluster.mass_msun=1e5 cluster.half_mass_radius_pc=6 galaxy.radius_kpc=8 ";
    ToDoubleFunction<SolverState> parsecs =
        model -> -model.units().orElseThrow().scale().parsecs() / model.cluster().grid().boundary();
    SolverState two =
        Trajectories.toTime(
            cluster + "second_population.radius_ratio=3 second_population.fraction=0.02", 0);
    assertTrue(two.exact().orElseThrow().overflows());
    assertEquals(
        1,
        parsecs.applyAsDouble(two) / parsecs.applyAsDouble(Trajectories.toTime(cluster, 0)),
        0.01);
  }
}
