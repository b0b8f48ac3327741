package gravogyro.orbit.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class EnergyMapTest {
  private static final int ELEMENTS = 80;

  private static double between(Random random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  @Test
  void aroundAnyHoleItsInverseSlopeAndDriftAgree() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double depth = between(random, 0.1, 10);
      EnergyMap.Anchors at =
          new EnergyMap.Anchors(
              -depth,
              depth * between(random, 0.02, 1),
              -depth * between(random, 1e-3, 0.5),
              depth * between(random, 1, 1e7),
              depth * between(random, 1e-4, 1));
      EnergyMap.Anchors rates =
          new EnergyMap.Anchors(
              at.central(), -at.core(), 2 * at.boundary(), 3 * at.well(), -2 * at.knee());
      EnergyMap map = new EnergyMap(at, ELEMENTS);
      double position = ELEMENTS * random.nextDouble();
      double energy = map.energy(position);
      double later = new EnergyMap(at.plus(1e-7, rates), ELEMENTS).position(energy);
      double earlier = new EnergyMap(at.plus(-1e-7, rates), ELEMENTS).position(energy);
      double drift = map.drift(energy, rates);
      assertEquals(position, map.position(energy), 1e-8);
      assertEquals(
          1,
          map.slope(energy) * (map.energy(position + 1e-3) - map.energy(position - 1e-3)) / 2e-3,
          1e-5);
      assertEquals(drift, (later - earlier) / 2e-7, 1e-4 * (1 + Math.abs(drift)));
    }
  }
}
