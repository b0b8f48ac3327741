package gravogyro.stars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.numerics.Dense;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvolvingStarsTest {
  private static final MassRange ALL = new MassRange(0.08, 100);
  private static final Kicks KEEP_ALL = new Kicks(Optional.of(1.0), Optional.of(1.0));
  private static final Kicks NATAL = new Kicks(Optional.empty(), Optional.empty());

  private static EvolvingStars stars(int bins, double metallicity, Kicks kicks) {
    return new EvolvingStars(
        MassFunction.KROUPA,
        BirthBins.even(ALL, bins),
        new StellarModels(metallicity, Supernovae.DELAYED),
        kicks);
  }

  @ParameterizedTest
  @CsvSource({"0.0002, 0.8, 14364, 0.5547", "0.001, 5, 103.82, 1.171", "0.001, 12, 21.604, 1.454"})
  void modelsPassThroughTheirTables(double metals, double mass, double life, double remnant) {
    StellarModels models = new StellarModels(metals, Supernovae.DELAYED);
    assertEquals(life, models.lifetime(mass), 1e-6 * life);
    assertEquals(remnant, models.remnants().mass(mass), 1e-9);
  }

  @Test
  void theTurnOffOnlyFallsAndNoStarGainsMass() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      StellarModels models =
          new StellarModels(
              0.0002 * Math.pow(100, random.nextDouble()),
              List.of(Supernovae.values()).get(trial % 2));
      double before = 150;
      for (double age = 4; age < 1e7; age *= 1.01) {
        double mass = models.turnOff(age);
        assertTrue(
            mass < before
                && models.remnants().mass(mass) > 0
                && models.remnants().mass(mass) < mass);
        before = mass;
      }
    }
  }

  @Test
  void aBrokenPowerLawHasItsExactMeanMass() {
    double number =
        (Math.pow(0.1, -0.3) - Math.pow(0.5, -0.3)) / 0.3
            + 0.5 * (Math.pow(0.5, -1.3) - Math.pow(15, -1.3)) / 1.3;
    double mass =
        (Math.pow(0.5, 0.7) - Math.pow(0.1, 0.7)) / 0.7
            + 0.5 * (Math.pow(0.5, -0.3) - Math.pow(15, -0.3)) / 0.3;
    MassRange range = new MassRange(0.1, 15);
    for (MassFunction function :
        List.of(MassFunction.KROUPA, new MassFunction(List.of(-1.3, -2.3), List.of(0.5)))) {
      assertEquals(mass / number, function.mass(range) / function.number(range), 1e-13);
    }
  }

  @Test
  void theMassLeftDependsOnNeitherBinsNorSteps() {
    Random random = new Random(2);
    StellarModels models = new StellarModels(0.001, Supernovae.DELAYED);
    for (int bins : new int[] {1, 5, 12, 64}) {
      EvolvingStars stars = stars(bins, 0.001, KEEP_ALL);
      Population population = stars.atBirth();
      for (double age = 2; age < 2e4; age *= 1 + random.nextDouble()) {
        population = stars.aged(population, age, 0);
        double turnOff = models.turnOff(age);
        double left = MassFunction.KROUPA.mass(ALL.below(turnOff)) + remnantsAbove(turnOff, models);
        double[] shares = population.presentShares();
        assertEquals(left / MassFunction.KROUPA.mass(ALL), Dense.sum(shares), 1e-6);
        Dense.divide(shares, population.presentMasses());
        assertEquals(1, Dense.sum(shares), 1e-9, "every star is still counted");
      }
    }
  }

  @Test
  void inheritingInOneStepIsLikeInheritingInTwo() {
    EvolvingStars stars = stars(12, 0.004, NATAL);
    Population young = stars.aged(stars.atBirth(), 6, 80);
    Population middle = stars.aged(young, 90, 60);
    Population old = stars.aged(middle, 3000, 40);
    double[][] amounts =
        new Random(3)
            .doubles(young.present().length)
            .mapToObj(amount -> new double[] {amount})
            .toArray(double[][]::new);
    double[][] direct = old.inherit(young, amounts);
    double[][] stepped = old.inherit(middle, middle.inherit(young, amounts));
    for (int c = 0; c < direct.length; c++) {
      assertArrayEquals(direct[c], stepped[c], 1e-12);
    }
  }

  @Test
  void kicksFollowMaxwellsDistribution() {
    // erf(1/√2) − √(2/π) exp(−1/2)
    assertEquals(0.198748043, NATAL.retained(Kind.NEUTRON_STAR, 0.5, false, 265), 1e-9);
    assertEquals(0.198748043, NATAL.retained(Kind.BLACK_HOLE, 0.8, false, 53), 1e-9);
    assertEquals(0.198748043, NATAL.retained(Kind.NEUTRON_STAR, 0, true, 3), 1e-9);
    assertEquals(1, NATAL.retained(Kind.BLACK_HOLE, 1, false, 0));
    assertEquals(1, NATAL.retained(Kind.WHITE_DWARF, 0, false, 0));
  }

  @Test
  void emptyComponentsAreNotPresent() {
    EvolvingStars stars = stars(12, 0.001, new Kicks(Optional.of(0.1), Optional.of(0.0)));
    Population old = stars.aged(stars.atBirth(), 12_000, 50);
    assertEquals(
        List.of(Kind.LIVING, Kind.WHITE_DWARF, Kind.NEUTRON_STAR),
        Arrays.stream(old.present()).mapToObj(stars::kind).distinct().toList());
    assertTrue(Arrays.stream(old.presentMasses()).allMatch(m -> m * stars.meanMass() < 1.5));
  }

  /** In many pieces, as the remnants' mass all but jumps. */
  private static double remnantsAbove(double turnOff, StellarModels models) {
    return ALL.logarithmicBins(2000).stream()
        .mapToDouble(bin -> MassFunction.KROUPA.sum(bin.above(turnOff), models.remnants()::mass))
        .sum();
  }

  /**
   * Summed over MIST's isochrone for 12 Gyr and Z = 0.00066, these stars have 0.34 L☉ per M☉ born.
   */
  @Test
  void giantsGiveAnOldClusterTheLightOfAnIsochrone() {
    Stars stars =
        new EvolvingStars(
            MassFunction.KROUPA,
            BirthBins.of(ALL, 12),
            new StellarModels(0.00066, Supernovae.DELAYED),
            new Kicks(Optional.empty(), Optional.empty()));
    Population old = stars.aged(stars.atBirth(), 12_000, 0);
    double[] light =
        stars.components(old).stream().mapToDouble(one -> one.luminosity() / one.mass()).toArray();
    assertEquals(1, Dense.dot(light, old.forAll(old.presentShares())) / 0.34, 0.12);
  }

  @Property(seed = "7", tries = 100)
  void aQuantileHasItsShareOfTheStarsBelowIt(
      @ForAll @DoubleRange(min = 0, max = 1) double share,
      @ForAll @DoubleRange(min = -3, max = 0) double slope) {
    MassFunction function = new MassFunction(List.of(-1.0, slope, -2.3), List.of(0.1, 0.5));
    MassRange below = ALL.below(function.quantile(ALL, share));
    assertEquals(share, function.number(below) / function.number(ALL), 1e-6);
  }
}
