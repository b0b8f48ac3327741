package gravogyro.collision;

import static gravogyro.fixture.Clusters.BOTTOM;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.numerics.Dense;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitRates;
import gravogyro.orbit.Resolution;
import gravogyro.parallel.Ranks;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the harmonic well the phase space is 4π³ e² de, J_circular = e, and J² is spread evenly. */
class TransportTest {
  private static final double VOLUME = 4 * Math.pow(Math.PI, 3);

  /** Escape at the rate e u², and diffusion by e² along ΔE = Ω ΔJz, for steps that only tilt. */
  private record Rates(double pattern) implements OrbitRates {
    @Override
    public OrbitRates forWorker() {
      return this;
    }

    @Override
    public void store(Level level, double circularity, double[] cosines, double[] out) {
      double e = level.energy() - BOTTOM;
      for (int at = 0; at < out.length; at += COUNT) {
        out[at + ESCAPE] = e * circularity * circularity;
        out[at + EE] = pattern * pattern * e * e;
        out[at + ET] = pattern * e * e;
        out[at + TT] = e * e;
      }
    }
  }

  private static Balance balance(int splines, int y, int j, DoubleBinaryOperator f) {
    Cluster cluster =
        Clusters.harmonic(new Resolution(splines, y, j, 64, 64, 4, 24, 16, 8), new double[] {1}, f);
    Terms terms = Terms.ofTransport(new Transport("loss", "heat", new Rates(0.3)));
    return FokkerPlanck.balance(cluster, Motion.still(cluster), terms, Ranks.alone());
  }

  /** With f = exp(−e) the loss is 3 V, the heat 24 Ω² V, and the torque that over Ω. */
  @ParameterizedTest
  @CsvSource({"5, 1", "5, 3"})
  void itTakesAndGivesWhatItsRatesSay(int y, int j) {
    Errors.assertOrder(
        "transport",
        3,
        3e-5,
        splines -> {
          Balance balance = balance(splines, y, j, (e, jz) -> Math.exp(-e));
          Balance.Effect loss = balance.sources().get(0);
          Balance.Effect heat = balance.sources().get(1);
          assertEquals(1, -Dense.sum(balance.rates()[0]) / loss.mass(), 1e-12);
          return Math.abs(loss.mass() / (3 * VOLUME) - 1)
              + Math.abs(heat.heat() / (24 * 0.09 * VOLUME) - 1)
              + Math.abs(-heat.angularMomentum() / (24 * 0.3 * VOLUME) - 1);
        },
        16,
        32,
        64);
  }

  @ParameterizedTest
  @CsvSource({"13, 1", "13, 7"})
  void aFunctionOfTheJacobiEnergyIsLeftAlone(int y, int j) {
    Balance.Effect heat = balance(64, y, j, (e, jz) -> Math.exp(-(e - 0.3 * jz))).sources().get(1);
    Errors.assertBelow("heat", 1e-3, heat.heat() / (24 * 0.09 * VOLUME));
    Errors.assertBelow("torque", 1e-3, heat.angularMomentum() / (24 * 0.3 * VOLUME));
  }
}
