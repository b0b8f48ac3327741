package gravogyro.process;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.stars.Kind;
import org.junit.jupiter.api.Test;

class CaptureRadiiTest {
  private static final double METRES = 3.0857e16;

  @Test
  void theSunIsTornApartAHundredRadiiFromAMillionSuns() {
    assertEquals(100, CaptureRadii.OfStars.parsecs(Kind.LIVING, 1, 1e6) * METRES / 6.957e8, 0.01);
  }

  @Test
  void remnantsAndStarsNearAHugeHolePlungeWithinFourSchwarzschildRadii() {
    assertEquals(
        4e4, CaptureRadii.OfStars.parsecs(Kind.NEUTRON_STAR, 1.4, 1e4) * METRES / 2953.25, 4);
    assertEquals(4e9, CaptureRadii.OfStars.parsecs(Kind.LIVING, 1, 1e9) * METRES / 2953.25, 4e5);
  }
}
