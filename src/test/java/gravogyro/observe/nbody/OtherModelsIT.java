package gravogyro.observe.nbody;

import static gravogyro.fixture.Clusters.measured;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.evolution.SolverState;
import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.observe.sky.Census;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of initial model under its own gravity, with the bounds of {@link SamplerTest}. */
@EnabledIfSystemProperty(
    named = "validation",
    matches = "true",
    disabledReason = "takes over a minute")
class OtherModelsIT {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "model.truncation=0",
        "model.truncation=2 model.omega0=0.2",
        "model.integrals=3 model.anisotropy_radius=4 model.omega0=0.3",
        "model.rotation_radius=3",
        "model.segregation=0.5 masses.values=[1,1.5] masses.fractions=[0.4,0.6]",
        "second_population.fraction=0.5 second_population.radius_ratio=0.6 second_population.omega0=-0.6"
      })
  void aSampleKeepsItsShapeForTenCrossingTimes(String keys) {
    SolverState model = new Evolution(Clusters.setup("model.w0=5 " + keys), Ranks.alone()).start();
    assertEquals(1, measured(model, "virial_ratio"), 0.005);
    Census census = Census.of(model.cluster());
    Particles stars = Sampler.draw(census, 5000 * model.cluster().components(), 1);
    List<Particles> before = components(stars, census);
    double crossingTime = Math.sqrt(8 * Math.pow(census.virialRadius(), 3) / census.mass());
    DirectGravity.leapfrog(stars, 10 * crossingTime, 600, 0.04 * census.virialRadius());
    List<Particles> after = components(stars, census);
    for (int c = 0; c < before.size(); c++) {
      double[] radii = SampleShape.lagrangeRadii(before.get(c));
      double[] growth = SampleShape.lagrangeRadii(after.get(c));
      Arrays.setAll(growth, i -> growth[i] / radii[i]);
      double flattening =
          SampleShape.axisRatio(after.get(c)) - SampleShape.axisRatio(before.get(c));
      double polar =
          SampleShape.polarOverRadial(after.get(c)) - SampleShape.polarOverRadial(before.get(c));
      System.out.printf(
          "%s: 2T/|W| %.5f, radii %s, axis ratio %+.3f, σ_θ/σ_r %+.3f%n",
          keys, measured(model, "virial_ratio"), Arrays.toString(growth), flattening, polar);
      assertArrayEquals(new double[] {1, 1, 1, 1, 1}, growth, 0.08);
      assertEquals(0, flattening, 0.06);
      assertEquals(0, polar, 0.08);
    }
  }

  private static List<Particles> components(Particles stars, Census census) {
    return IntStream.range(0, census.masses().length)
        .mapToObj(c -> SampleShape.only(c, stars))
        .toList();
  }
}
