package gravogyro.observe.sky;

import static gravogyro.fixture.Errors.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RingsTest {
  @ParameterizedTest
  @EnumSource
  void interpolationAgreesWithTheLinesOfSightInEveryQuadrant(Specimen specimen) {
    Census census = specimen.census();
    Sky sky = new Sky(census, census.cluster().total(), 70);
    Rings rings = new Rings(sky, census.radialAxis(128));
    Random random = new Random(1999);
    double density = 0;
    double velocity = 0;
    for (int i = 0; i < 200; i++) {
      double radius = 3 * census.structure().halfMassRadius() * Math.pow(random.nextDouble(), 3);
      double angle = random.nextDouble(2 * Math.PI);
      SkyMoments direct = sky.at(radius * Math.cos(angle), radius * Math.sin(angle));
      SkyMoments between = rings.at(radius * Math.cos(angle), radius * Math.sin(angle));
      if (direct.density() == 0) {
        assertEquals(0, between.density());
        continue;
      }
      density = Math.max(density, Math.abs(between.density() / direct.density() - 1));
      for (Observable each :
          List.of(Observable.LOS_VELOCITY, Observable.LOS_DISPERSION, Observable.PM_ROTATION)) {
        velocity =
            Math.max(
                velocity,
                Math.abs(each.of(between) - each.of(direct))
                    / Observable.LOS_DISPERSION.of(direct));
      }
    }
    assertBelow("density", 1e-3, density);
    assertBelow("velocities", 1e-3, velocity);
  }
}
