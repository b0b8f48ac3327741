package gravogyro.measured;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import gravogyro.fixture.Damage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded fuzzing; -Dfuzz.seed and -Dfuzz.tries give other and longer series. */
class DamagedTablesTest {
  private static final List<String> OPTIONS =
      List.of(
          "",
          "",
          "",
          "select Alpha 1",
          "select 1=30",
          "columns 1,2,3",
          "columns R,sigma,3,4",
          "units arcsec,km/s",
          "quantity number_density; background 1",
          "quantity los_velocity",
          "quantity surface_brightness; units pc,mag");

  @Test
  void anyDamagedTableIsReadSoundlyOrExplained() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Specimens.FOLDER)) {
      files =
          all.filter(f -> Files.isRegularFile(f) && !f.toString().endsWith(".h5"))
              .sorted()
              .toList();
    }
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    for (int i = 0; i < Integer.getInteger("fuzz.tries", 600); i++) {
      byte[] damaged =
          Damage.to(Files.readAllBytes(files.get(random.nextInt(files.size()))), random);
      check(damaged, OPTIONS.get(random.nextInt(OPTIONS.size())));
    }
  }

  static void check(byte[] file, String options) {
    try {
      MeasuredProfile measured = Typed.read(file, options, Specimens.UNITS);
      assertFalse(measured.points().isEmpty());
      assertTrue(measured.points().stream().allMatch(p -> p.lower() > 0 && p.upper() > 0));
      if (measured.points().size() < 6) {
        assertTrue(Double.isFinite(Specimens.compare(measured).chiSquared()));
      }
    } catch (InputException explained) {
      assertTrue(explained.getMessage().contains("table"), explained.getMessage());
    }
  }
}
