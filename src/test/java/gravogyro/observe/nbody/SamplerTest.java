package gravogyro.observe.nbody;

import static gravogyro.observe.nbody.SampleShape.axisRatio;
import static gravogyro.observe.nbody.SampleShape.distances;
import static gravogyro.observe.nbody.SampleShape.lagrangeRadii;
import static gravogyro.observe.nbody.SampleShape.polarOverRadial;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.numerics.GaussRule;
import gravogyro.observe.sky.Census;
import gravogyro.observe.sky.Observable;
import gravogyro.observe.sky.Specimen;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalVelocities;
import gravogyro.orbit.VelocityTable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SamplerTest {
  /**
   * Of the hundred or so statistics below, a fair sampler exceeds this in one suite in a hundred.
   */
  private static final double STANDARD_DEVIATIONS = 4;

  @ParameterizedTest
  @EnumSource
  void aHundredThousandStarsMatchTheModelWithinTheirNoise(Specimen specimen) {
    Census census = specimen.census();
    Particles stars = Sampler.draw(census, 100_000, 1 + specimen.name().length());
    double[][] r = stars.positions();
    double[][] v = stars.velocities();
    Map<String, Double> deviations = new LinkedHashMap<>();
    deviations.put("virial", virialDeviation(specimen, stars));
    deviations.put(
        "Jz",
        deviation(
            stars,
            i -> r[0][i] * v[1][i] - r[1][i] * v[0][i],
            specimen.measured("angular_momentum")));
    double[] distances = distances(stars);
    for (double radius : census.structure().lagrangeRadii()) {
      deviations.put(
          "M(<%.3g)".formatted(radius),
          deviation(
              stars, i -> distances[i] < radius ? 1 : 0, massInside(census.cluster(), radius)));
    }
    OptionalDouble field = OptionalDouble.of(2.5 * census.structure().halfMassRadius());
    MockImage image = new MockImage(stars, 55, specimen.projection(55, field, 15).map());
    for (Observable observable : MockImage.COMPARED) {
      deviations.put(observable.key(), image.excess(observable));
    }
    deviations.forEach(
        (name, sigmas) -> System.out.printf("%s %s %.1f sigma%n", specimen, name, sigmas));
    deviations.forEach((name, sigmas) -> assertEquals(0, sigmas, STANDARD_DEVIATIONS, name));
  }

  @Test
  void theMapsTellAWrongInclination() {
    Particles stars = Sampler.draw(Specimen.ROTATING_KING.census(), 100_000, 1);
    MockImage image =
        new MockImage(
            stars, 45, Specimen.ROTATING_KING.projection(55, OptionalDouble.of(6), 15).map());
    assertTrue(image.excess(Observable.LOS_VELOCITY) > STANDARD_DEVIATIONS);
  }

  /** The mass above the ceiling is all that rejection gets wrong; 1e-4 is noise at 1e8 stars. */
  @ParameterizedTest
  @EnumSource
  void theEnvelopeCoversF(Specimen specimen) {
    Census census = specimen.census();
    RandomGenerator random = new MersenneTwister(5);
    for (double[] f : census.cluster().f()) {
      PhaseDensity density = new PhaseDensity(census.cluster(), f);
      Envelope envelope = new Envelope(density, census.radialAxis(Sampler.SHELLS));
      double all = 0;
      double above = 0;
      for (int i = 0; i < 100_000; i++) {
        Envelope.Proposal point = envelope.propose(random);
        double value =
            density
                .at(density.place(point.radius(), point.cosTheta()), point.speedShare())
                .f()
                .applyAsDouble(point.mu(), Math.pow(Math.cos(Math.PI * random.nextDouble()), 2));
        all += value / point.ceiling();
        above += Math.max(0, value / point.ceiling() - 1);
      }
      System.out.printf(
          "%s: %.2f accepted, %.1e above the envelope%n", specimen, all / 1e5, above / all);
      assertEquals(0, above / all, 1e-4);
    }
  }

  @Test
  void starsHaveTheirComponentsMassAndNoMeanMotion() {
    Census census = Specimen.SEGREGATED.census();
    Particles stars = Sampler.draw(census, 10_000, 3);
    double lightest = Arrays.stream(stars.masses()).min().orElseThrow();
    for (int i = 0; i < stars.count(); i++) {
      assertEquals(stars.components()[i] == 0 ? 1 : 3, stars.masses()[i] / lightest, 1e-12);
    }
    assertEquals(census.mass(), sum(stars, i -> 1), 1e-12);
    assertEquals(census.masses()[1], sum(stars, i -> stars.components()[i]), 2 * lightest);
    for (int axis = 0; axis < 3; axis++) {
      for (double[] values : List.of(stars.positions()[axis], stars.velocities()[axis])) {
        assertEquals(0, sum(stars, i -> values[i]), 1e-13);
      }
    }
  }

  /**
   * Among 4000 stars a Lagrange radius fluctuates by 2 % and the axis ratio by 0.015, and ten
   * crossing times are a quarter of a relaxation time.
   */
  @ParameterizedTest
  @EnumSource(names = {"ROTATING_KING", "RADIAL_HALO"})
  void aSampleKeepsItsRadiiShapeAndAnisotropyForTenCrossingTimes(Specimen specimen) {
    Census census = specimen.census();
    Particles stars = Sampler.draw(census, 4000, 1);
    double[] radii = lagrangeRadii(stars);
    double ratio = axisRatio(stars);
    double polar = polarOverRadial(stars);
    double crossingTime = Math.sqrt(8 * Math.pow(census.virialRadius(), 3) / census.mass());
    for (int half = 1; half <= 2; half++) {
      if (specimen == Specimen.ROTATING_KING) {
        DirectGravity.leapfrog(stars, 5 * crossingTime, 300, 0.05 * census.virialRadius());
      } else {
        // Softening would swell this small core.
        DirectGravity.leapfrog(stars, 5 * crossingTime, 300, census.cluster().potential());
      }
      double[] now = lagrangeRadii(stars);
      Arrays.setAll(now, i -> now[i] / radii[i]);
      System.out.printf(
          "leapfrog: radii %s, axis ratio %.3f to %.3f, σ_θ/σ_r %.3f to %.3f%n",
          Arrays.toString(now), ratio, axisRatio(stars), polar, polarOverRadial(stars));
      assertArrayEquals(new double[] {1, 1, 1, 1, 1}, now, 0.08);
      assertEquals(ratio, axisRatio(stars), 0.06);
      assertEquals(polar, polarOverRadial(stars), 0.08);
    }
    assertTrue(ratio < 0.8);
    assertEquals(specimen == Specimen.RADIAL_HALO, polar < 0.88);
  }

  @Property(seed = "1", tries = 200)
  void everyComponentGetsItsShareToWithinOneStar(
      @ForAll @Size(min = 1, max = 64) List<@DoubleRange(min = 0.01, max = 1e6) Double> shares,
      @ForAll @IntRange(min = 2, max = 100_000_000) int total) {
    double[] array = shares.stream().mapToDouble(Double::doubleValue).toArray();
    int[] counts = Sampler.apportion(array, total);
    assertEquals(total, Arrays.stream(counts).sum());
    for (int c = 0; c < counts.length; c++) {
      assertEquals(total * array[c] / Arrays.stream(array).sum(), counts[c], 1);
    }
  }

  /** One star moves 2T/|W| by m (v² + 2φ)/|W|, since it enters W with every other star. */
  private static double virialDeviation(Specimen specimen, Particles stars) {
    double[][] r = stars.positions();
    double[][] v = stars.velocities();
    Cluster cluster = specimen.census().cluster();
    IntToDoubleFunction square = i -> v[0][i] * v[0][i] + v[1][i] * v[1][i] + v[2][i] * v[2][i];
    double binding = -DirectGravity.potentialEnergy(stars, 5000);
    double noise =
        noise(
            stars,
            i ->
                square.applyAsDouble(i)
                    + 2 * cluster.potential().at(Math.hypot(r[0][i], r[1][i]), r[2][i]));
    return (sum(stars, square) - binding * specimen.measured("virial_ratio")) / noise;
  }

  private static double massInside(Cluster cluster, double radius) {
    LocalVelocities velocities = cluster.velocities();
    VelocityTable table = VelocityTable.of(cluster.basis(), cluster.total());
    GaussRule latitudes = GaussRule.even(8);
    return GaussRule.between(Math.log(radius) - 8, Math.log(radius), 48)
        .integrate(
            logarithm -> {
              double r = Math.exp(logarithm);
              return latitudes.integrate(
                  cos -> {
                    double rho = r * Math.sqrt(1 - cos * cos);
                    velocities.moveTo(
                        rho,
                        r * cos,
                        Math.min(cluster.potential().at(rho, r * cos), cluster.grid().boundary()));
                    return 4 * Math.PI * r * r * r * velocities.moments(table).density();
                  });
            });
  }

  private static double deviation(Particles stars, IntToDoubleFunction perMass, double expected) {
    return (sum(stars, perMass) - expected) / noise(stars, perMass);
  }

  private static double noise(Particles stars, IntToDoubleFunction perMass) {
    double mean = sum(stars, perMass) / sum(stars, i -> 1);
    return Math.sqrt(
        sum(stars, i -> stars.masses()[i] * Math.pow(perMass.applyAsDouble(i) - mean, 2)));
  }

  private static double sum(Particles stars, IntToDoubleFunction perMass) {
    return IntStream.range(0, stars.count())
        .mapToDouble(i -> stars.masses()[i] * perMass.applyAsDouble(i))
        .sum();
  }
}
