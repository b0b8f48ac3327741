package gravogyro.orbit;

import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.gravity.Potential;
import gravogyro.numerics.Dense;
import gravogyro.orbit.threeintegral.Directions;
import gravogyro.orbit.threeintegral.SpheroidalFrame;
import gravogyro.parallel.Ranks;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ThirdIntegralTest {
  private static final Cluster CLUSTER =
      new Evolution(Clusters.setup("model.integrals=3 grid.x=24 grid.j=3"), Ranks.alone())
          .start()
          .cluster();

  @Test
  void itVariesFarLessAlongAnOrbitThanTheSphericalOne() {
    Random random = new Random(3);
    double own = 0;
    double spherical = 0;
    for (int orbit = 0; orbit < 20; orbit++) {
      double radius = 1 + 4 * random.nextDouble();
      double speed = 0.4 * CLUSTER.escapeSpeed(CLUSTER.potential().at(radius, 0));
      double[] spreads = follow(radius, random.doubles(3, 0.3 * speed, speed).toArray());
      own += spreads[0];
      spherical += spreads[1];
    }
    Errors.assertBelow("variation of I3 over that of J² − Jz²", 0.25, own / spherical);
  }

  /** The ranges of both over J_c², along the orbit that leaves the equator with (v_R, v_z, v_φ). */
  private static double[] follow(double radius, double[] v) {
    Potential potential = CLUSTER.potential();
    double momentum = radius * v[2];
    double energy = potential.at(radius, 0) + Dense.dot(v, v) / 2;
    double position = CLUSTER.grid().map().position(energy);
    SpheroidalFrame frame = new SpheroidalFrame(CLUSTER);
    DoubleSummaryStatistics own = new DoubleSummaryStatistics();
    DoubleSummaryStatistics spherical = new DoubleSummaryStatistics();
    double r = radius;
    double z = 0;
    for (int step = 0; step < 4000; step++) {
      r += 0.025 * v[0];
      z += 0.025 * v[1];
      v[0] +=
          0.05
              * (momentum * momentum / (r * r * r)
                  - (potential.at(r + 1e-4, z) - potential.at(r - 1e-4, z)) / 2e-4);
      v[1] -= 0.05 * (potential.at(r, z + 1e-4) - potential.at(r, z - 1e-4)) / 2e-4;
      r += 0.025 * v[0];
      z += 0.025 * v[1];
      frame.moveTo(r, Math.abs(z), potential.at(r, z), CLUSTER.grid().third().focus(position));
      double up = Math.signum(z) * v[1];
      double[] axis = frame.axis();
      double tilted = Math.pow(z * momentum / r, 2);
      own.accept(
          frame.atRest()
              + tilted
              + frame.factor(Directions.U) * Math.pow(axis[0] * v[0] + axis[1] * up, 2)
              + frame.factor(Directions.V) * Math.pow(axis[0] * up - axis[1] * v[0], 2));
      spherical.accept(tilted + Math.pow(r * v[1] - z * v[0], 2));
    }
    double scale = Math.pow(CLUSTER.grid().circularMomentum(energy, position), 2);
    return new double[] {
      (own.getMax() - own.getMin()) / scale, (spherical.getMax() - spherical.getMin()) / scale
    };
  }
}
