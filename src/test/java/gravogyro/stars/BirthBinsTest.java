package gravogyro.stars;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BirthBinsTest {
  private static final MassRange ALL = new MassRange(0.08, 100);

  @Test
  void anOldClusterHasTurnOffStarsOnAnyNumberOfBins() {
    for (int count = 2; count <= 40; count++) {
      List<MassRange> bins = BirthBins.of(ALL, count);
      assertEquals(count, bins.size());
      for (int bin = 1; bin < count; bin++) {
        assertEquals(bins.get(bin - 1).heaviest(), bins.get(bin).lightest());
      }
      List<Component> living =
          new EvolvingStars(
                  MassFunction.KROUPA,
                  bins,
                  new StellarModels(0.001, Supernovae.DELAYED),
                  new Kicks(Optional.empty(), Optional.empty()))
              .livingAt(12_000);
      assertEquals(0.8, living.get(living.size() - 1).mass(), 0.055, count + " bins");
    }
  }

  @Test
  void binsThatAlreadyHaveThemStay() {
    assertEquals(BirthBins.even(ALL, 12), BirthBins.of(ALL, 12));
  }

  @Test
  void kroupasOuterSlopesCanChangeAlone() {
    MassFunction other = MassFunction.kroupa(-0.5, -2.3, -3);
    assertEquals(Math.pow(2, 0.5), octaves(other, 0.1), 1e-9);
    assertEquals(Math.pow(2, -2), octaves(other, 4), 1e-9);
    MassRange middle = new MassRange(0.5, 0.7);
    MassRange next = new MassRange(0.7, 0.98);
    assertEquals(Math.pow(1.4, -1.3), other.number(next) / other.number(middle), 1e-9);
  }

  /** The stars in the second octave above a mass, over those in the first. */
  private static double octaves(MassFunction function, double from) {
    return function.number(new MassRange(2 * from, 4 * from))
        / function.number(new MassRange(from, 2 * from));
  }
}
