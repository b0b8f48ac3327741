package gravogyro.orbit.positivity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.collision.Balance;
import gravogyro.collision.FokkerPlanck;
import gravogyro.collision.Terms;
import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UndershootsTest {
  private static Cluster cluster(int x, int y, DoubleBinaryOperator f) {
    return Clusters.harmonic(new Resolution(x, y, 1, 32, 32, 6, 24, 16, 8), new double[] {1}, f);
  }

  private static Balance integrals(Cluster cluster) {
    return FokkerPlanck.balance(cluster, Motion.still(cluster), Terms.NONE, Ranks.alone());
  }

  private static Cluster filled(Cluster cluster) {
    return Undershoots.fill(cluster, integrals(cluster).volumes(), Ranks.alone());
  }

  /** In the harmonic well, where E − φ_c is twice the kinetic energy. */
  private static double energyError(Balance before, Balance after) {
    return after.totals().kineticEnergy() / before.totals().kineticEnergy() - 1;
  }

  @Test
  void aPositiveDistributionKeepsItsBits() {
    Cluster smooth = cluster(24, 13, (e, j) -> (Clusters.DEPTH - e) * Math.exp(j / 30));
    assertArrayEquals(smooth.f()[0], filled(smooth).f()[0]);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 13, 21})
  void sharpEdgesAreFilledWithTheirMassEnergyAndSpinKept(int y) {
    Random random = new Random(y);
    for (int trial = 0; trial < 10; trial++) {
      double edge = random.nextDouble(4, 20);
      double slowest = random.nextDouble(-0.8, 0);
      Cluster rough = cluster(32, y, (e, j) -> e < edge && j >= slowest * e ? 1 : 0);
      Balance before = integrals(rough);
      Balance after = integrals(filled(rough));
      double mass = before.totals().mass();
      assertTrue(before.negativeMasses()[0] > 0.01 * mass);
      Errors.assertBelow("negative mass", 1e-15, after.negativeMasses()[0] / mass);
      Errors.assertBelow("mass", 1e-13, after.totals().mass() / mass - 1);
      Errors.assertBelow("energy", 5e-5, energyError(before, after));
      double spin = after.totals().angularMomentum() - before.totals().angularMomentum();
      Errors.assertBelow("Jz", 1e-3, spin / (mass * edge));
    }
  }

  /** The first hole leaves a positive mass with too much energy; the second, a negative mass. */
  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.5})
  void noiseThatNoStarsCouldGiveIsClippedAndStaysInPlace(double debt) {
    DoubleBinaryOperator core = (e, j) -> Math.exp(-e * e / 4);
    DoubleBinaryOperator halo = (e, j) -> Math.exp(-Math.pow((e - Clusters.DEPTH / 2) / 3, 2));
    double haloMass = integrals(cluster(32, 5, halo)).totals().mass();
    double depth = debt * haloMass / integrals(cluster(32, 5, core)).totals().mass();
    Cluster noise =
        cluster(32, 5, (e, j) -> halo.applyAsDouble(e, j) - depth * core.applyAsDouble(e, j));

    Balance after = integrals(filled(noise));
    double share = Math.max(0, 1 - debt);
    double haloEnergy = integrals(cluster(32, 5, halo)).totals().kineticEnergy();
    Errors.assertBelow("negative mass", 1e-15, after.negativeMasses()[0] / haloMass);
    Errors.assertBelow("mass", 1e-12, after.totals().mass() / haloMass - share);
    Errors.assertBelow("energy", 0.01, after.totals().kineticEnergy() / haloEnergy - share);
  }

  @Test
  void theChangeVanishesAsTheSplinesResolveAnEdge() {
    Errors.assertOrder(
        "energy",
        2,
        1e-8,
        x -> {
          Cluster king = cluster(x, 5, (e, j) -> Math.max(0, Math.expm1((9 - e) / 2)));
          return energyError(integrals(king), integrals(filled(king)));
        },
        16,
        32,
        64);
  }

  /** With three integrals: f = 1 + a Y, whose mean is 1 and whose deviation is a/√6. */
  private static Cluster tilted(int j, double deviation) {
    Cluster well =
        Clusters.harmonic(new Resolution(12, 2 * j - 1, j, 32, 32, 4, 24, 16, 8), new double[] {1});
    double[] row =
        well.basis().angular().approximate((y, third) -> 1 + deviation * Math.sqrt(6) * y);
    double[] f = new double[well.basis().size()];
    Arrays.setAll(f, i -> i < f.length - row.length ? row[i % row.length] : 0);
    return well.with(new double[][] {f});
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void ringingThatStarsCouldGiveIsLeftAlone(int j) {
    Cluster ringing = tilted(j, 0.9 * 2 * j * (j + 1));
    Errors.assertBelow("f", 1e-13, Errors.relative(ringing.f()[0], filled(ringing).f()[0]));
  }

  /**
   * The limit is four times j (j + 1)/2, and Jz is in proportion to the deviation. The stations
   * measure that to a few per cent.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void moreRingingIsDampedToTheLimitAndKeepsItsMassAndEnergy(int j) {
    Cluster noise = tilted(j, 10 * 2 * j * (j + 1));
    Balance before = integrals(noise);
    Balance after = integrals(filled(noise));
    double spin = after.totals().angularMomentum() / before.totals().angularMomentum();
    Errors.assertBelow("damping", 0.05, 10 * spin - 1);
    Errors.assertBelow("mass", 1e-12, after.totals().mass() / before.totals().mass() - 1);
    Errors.assertBelow("energy", 1e-10, energyError(before, after));
  }
}
