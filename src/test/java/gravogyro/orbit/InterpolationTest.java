package gravogyro.orbit;

import static gravogyro.fixture.Errors.assertOrder;

import gravogyro.fixture.Clusters;
import gravogyro.fixture.Errors;
import gravogyro.orbit.energy.EnergyMap;
import org.junit.jupiter.api.Test;

class InterpolationTest {
  @Test
  void shiftFollowsAChangeOfTheCoreEnergy() {
    assertOrder("shifted f", 1.8, 1e-2, InterpolationTest::errorOfShift, 20, 40, 80);
  }

  /** As a share of the error without a shift. */
  private static double errorOfShift(int splines) {
    Resolution resolution = Clusters.setup("grid.x=" + splines).resolution();
    Cluster before = Clusters.harmonic(resolution, new double[] {1});
    EnergyMap.Anchors anchors = before.grid().map().anchors();
    double core = 1.05 * anchors.core();
    Cluster after =
        Cluster.of(
            before.basis(),
            before.basis().fan(before.potential().grid()),
            before.potential().values(),
            core,
            anchors.boundary(),
            before.masses(),
            before.f());
    double[] exact = Interpolation.of(after, InterpolationTest::maxwellian);
    double[] f = Interpolation.of(before, InterpolationTest::maxwellian);
    double unshifted = Errors.relative(exact, f);
    Interpolation.shift(
            before.basis(),
            anchors,
            new EnergyMap.Anchors(anchors.central(), core, anchors.boundary()))
        .accept(f, 0);
    return Errors.relative(exact, f) / unshifted;
  }

  private static double maxwellian(double energy, double momentum) {
    return Math.exp((Clusters.BOTTOM - energy) / 2);
  }
}
