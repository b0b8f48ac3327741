package gravogyro.tide.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fixture.Errors;
import gravogyro.galaxy.SimpleGalaxy;
import gravogyro.galaxy.TidalHistory;
import gravogyro.galaxy.TidalTensor;
import gravogyro.numerics.Dense;
import gravogyro.parallel.Ranks;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TidalResponseTest {
  private static final FrozenCluster CLUSTER = new FrozenCluster(0.17);

  private static RateTable onCircle(boolean pointMass, double coherence) {
    SimpleGalaxy galaxy = new SimpleGalaxy(pointMass, 8, 225, Optional.empty());
    TidalHistory history = galaxy.orbit(0, 0.3).history(Stages.steadyPhase(coherence));
    return new TidalResponse(() -> Stages.steady(history, galaxy.stretch(8)), coherence)
        .rates(0, CLUSTER.potential(TidalResponse.PROBE), Ranks.alone());
  }

  /** The mean over J² and over the cosines between two. */
  private static double mean(RateTable table, int rate, double jacobi, double from, double to) {
    Cell cell = new Cell();
    double[] rates = new double[RateTable.RATES];
    double sum = 0;
    for (int i = 0; i < 400; i++) {
      cell.moveTo(jacobi, Math.sqrt((i % 20 + 0.5) / 20), from + (to - from) * (i + 0.5) / 400);
      table.readSimd(cell, rates);
      sum += rates[rate] / 400;
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"true, 3", "false, 2"})
  void onACircleTheJacobiEnergyIsKeptAndDecidesWhoLeaves(boolean pointMass, double stretch) {
    RateTable table = onCircle(pointMass, 18);
    assertEquals(1, table.pattern() * Math.sqrt(stretch), 0.005);
    assertTrue(
        mean(table, RateTable.KK, -1.5, -1, 1) < 1e-4 * mean(table, RateTable.JJ, -1.5, -1, 1));
    assertEquals(0, mean(table, RateTable.ESCAPE, -1.75, -1, 1));
    assertTrue(
        mean(table, RateTable.ESCAPE, -1.3, 0.5, 1)
            > 10 * mean(table, RateTable.ESCAPE, -1.3, -1, -0.5));
  }

  /** Fukushige & Heggie (2000) derive 1.69 Ω (ΔK/K)² from the flux through the Lagrange points. */
  @Test
  void theRateOfEscapeIsAboutThatOfTheFlux() {
    double flux = 1.69 / Math.sqrt(3) * Math.pow(0.2 / 1.5, 2);
    assertEquals(1, mean(onCircle(true, 18), RateTable.ESCAPE, -1.3, -1, 1) / flux, 0.35);
  }

  /** This is what no diffusion can hold: a retrograde star's J swings, and goes nowhere. */
  @Test
  void theDiffusionOfRetrogradeStarsDependsOnHowLongTheyAreWatched() {
    RateTable brief = onCircle(false, 12);
    RateTable longer = onCircle(false, 48);
    double ratio =
        mean(longer, RateTable.JJ, -1.3, -1, -0.5) / mean(brief, RateTable.JJ, -1.3, -1, -0.5);
    // A random walk would give 1, and a bounded swing 1/4.
    assertEquals(0.25, ratio, 0.08);
  }

  private static double errorOfLeapfrog(int steps) {
    TidalTensor tide = new TidalTensor(0.5, -0.3, -0.4, 0.2, 0.1, -0.1);
    List<TestStar> stars = TestStar.batch(CLUSTER, 0.3, 0);
    TestOrbits coarse = new TestOrbits(CLUSTER, 100, stars);
    TestOrbits fine = new TestOrbits(CLUSTER, 100, stars);
    for (TestOrbits orbits : List.of(coarse, fine)) {
      int count = orbits == coarse ? steps : 2 * steps;
      IntStream.range(0, count).forEach(i -> orbits.advance(tide, 0.5 / count, i == 0 ? 0.5 : 1));
      orbits.record(tide, tide, tide);
    }
    return Errors.relative(fine.work, coarse.work);
  }

  @Test
  void theOrbitsConvergeAtSecondOrder() {
    Errors.assertOrder("leapfrog", 1.9, 1e-3, TidalResponseTest::errorOfLeapfrog, 64, 128, 256);
  }

  /** The kernel's plain twin, for one star. */
  @Test
  void theSumsAreTheWorkAndTheTorque() {
    TidalTensor tide = new TidalTensor(0.5, -0.3, -0.4, 0.2, 0.1, -0.1);
    List<TestStar> stars = TestStar.batch(CLUSTER, 1, 3);
    TestOrbits orbits = new TestOrbits(CLUSTER, 2, stars);
    orbits.record(tide, tide, tide);
    double[] x = stars.get(77).position();
    double[] force = {
      0.5 * x[0] + 0.2 * x[1] + 0.1 * x[2],
      0.2 * x[0] - 0.3 * x[1] - 0.1 * x[2],
      0.1 * x[0] - 0.1 * x[1] - 0.4 * x[2]
    };
    double[] torque = new TestStar(x, force, 0, 0, 0).momentum();
    double[] momentum = stars.get(77).momentum();
    assertEquals(tide.potential(x[0], x[1], x[2]), orbits.work[77], 1e-15);
    Errors.assertBelow("torque", 1e-14, Errors.relative(torque, orbits.torque(77)));
    assertEquals(
        Dense.dot(torque, momentum) / Math.sqrt(Dense.dot(momentum, momentum)),
        orbits.turn[77],
        1e-14);
  }
}
