package gravogyro.collision;

import static gravogyro.fixture.Errors.assertOrder;

import gravogyro.fixture.Clusters;
import gravogyro.fixture.Maxwellian;
import gravogyro.numerics.GaussRule;
import gravogyro.orbit.Resolution;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** Stars that scatter off the fitted Maxwellians gain no energy and no momentum. */
class MaxwellianFitTest {
  private static final double LEVER = 3;

  @Test
  void oneComponentKeepsItsEnergyAndMomentum() {
    assertConserves(new double[] {1}, king(7, 0.06));
  }

  @Test
  void componentsOutOfEquilibriumKeepTheirSums() {
    assertConserves(new double[] {0.6, 2.5}, king(7, 0.06), king(5, -0.02));
  }

  private static DoubleBinaryOperator king(double temperature, double spin) {
    return (e, j) -> Math.expm1((Clusters.DEPTH - e) / temperature) * Math.exp(spin * j);
  }

  private static void assertConserves(double[] masses, DoubleBinaryOperator... f) {
    // The fit sees f through cubic splines; the check uses f itself.
    assertOrder(
        "gain of " + masses.length + " components",
        3.5,
        1e-6,
        n -> worstGain(new Resolution(n, 17, 1, 64, 64, 1, 8, 32, 16), masses, f),
        12,
        24,
        48);
  }

  /** At a single place the error changes sign with the grid, so several are taken. */
  private static double worstGain(Resolution sizes, double[] masses, DoubleBinaryOperator[] f) {
    FittedField field = new FittedField(Clusters.harmonic(sizes, masses, f));
    double worst = 0;
    for (double height = 5; height < 16; height += 2) {
      double z = Math.sqrt(2 * height - LEVER * LEVER);
      worst =
          Math.max(worst, gain(masses, f, height, field.at(LEVER, z, Clusters.BOTTOM + height)));
    }
    return worst;
  }

  /** The larger of the net gains of energy and momentum, each over its gross amount. */
  private static double gain(
      double[] masses, DoubleBinaryOperator[] f, double height, Maxwellian[] fields) {
    GaussRule speeds = GaussRule.between(0, Math.sqrt(2 * (Clusters.DEPTH - height)), 50);
    GaussRule cosines = GaussRule.between(-1, 1, 30);
    double energy = 0;
    double grossEnergy = 0;
    double momentum = 0;
    double grossMomentum = 0;
    for (int i = 0; i < speeds.size() * cosines.size(); i++) {
      double v = speeds.nodes()[i / cosines.size()];
      double along = v * cosines.nodes()[i % cosines.size()];
      double volume =
          v * v * speeds.weights()[i / cosines.size()] * cosines.weights()[i % cosines.size()];
      for (int c = 0; c < masses.length; c++) {
        double stars = volume * f[c].applyAsDouble(height + v * v / 2, LEVER * along);
        for (int b = 0; b < masses.length; b++) {
          double[] terms = fields[b].coefficients(LEVER, v * v, along);
          double spread = masses[b] * fields[b].trace(v * v, along);
          double braking = masses[b] + masses[c];
          energy += stars * (spread - braking * terms[3]);
          grossEnergy += stars * spread;
          momentum += stars * braking * terms[4];
          grossMomentum += stars * braking * Math.abs(terms[4]);
        }
      }
    }
    return Math.max(Math.abs(energy) / grossEnergy, Math.abs(momentum) / grossMomentum);
  }
}
