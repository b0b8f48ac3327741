package gravogyro.stars;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemnantsTest {
  private static final MassRange ALL = new MassRange(0.08, 150);

  @ParameterizedTest
  @CsvSource({
    "DELAYED, 0.0002, 35.9, 29.25",
    "DELAYED, 0.02, 150, 15.09",
    "DELAYED, 0.00005, 35.9, 29.25",
    "DELAYED, 0.03, 150, 15.09",
    "RAPID, 0.002, 20.5, 1.918",
    "RAPID, 0.002, 20.6, 16.3",
    "RAPID, 0.0063, 92.2, 27.76",
    "RAPID, 0.001, 5, 1.171"
  })
  void theyPassThroughTheirTables(Supernovae model, double metals, double birth, double remnant) {
    assertEquals(remnant, new StellarModels(metals, model).remnants().mass(birth), 1e-9);
  }

  @Test
  void everyStarEndsInOneBinOfItsKind() {
    Random random = new Random(4);
    for (int trial = 0; trial < 30; trial++) {
      Supernovae model = List.of(Supernovae.values()).get(trial % 2);
      Remnants remnants =
          new StellarModels(0.0002 * Math.pow(100, random.nextDouble()), model).remnants();
      MassRange range = ALL.below(10 + random.nextDouble() * (Supernovae.HEAVIEST - 10));
      int count = 1 + random.nextInt(6);
      double width = 0;
      for (Kind kind : Kind.values()) {
        for (List<MassRange> bin : remnants.bins(kind, range, count)) {
          for (MassRange part : bin) {
            width += part.heaviest() - part.lightest();
            double mass = remnants.mass((part.lightest() + part.heaviest()) / 2);
            assertEquals(kind == Kind.BLACK_HOLE, mass > 2.5, model + " " + part);
          }
        }
      }
      assertEquals(range.heaviest() - range.lightest(), width, 1e-9);
    }
  }

  @Test
  void electronCaptureMakesASeventhOfTheNeutronStars() {
    Remnants remnants = new StellarModels(0.001, Supernovae.DELAYED).remnants();
    double all = 0;
    double gentle = 0;
    for (MassRange part : remnants.bins(Kind.NEUTRON_STAR, ALL, 1).get(0)) {
      all += MassFunction.KROUPA.number(part);
      gentle += MassFunction.KROUPA.sum(part, m -> remnants.byElectronCapture(m) ? 1 : 0);
    }
    assertEquals(1.0 / 7, gentle / all, 0.01);
  }
}
