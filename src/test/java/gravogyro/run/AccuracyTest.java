package gravogyro.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.Parameters;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AccuracyTest {
  private static String about(String error, double size, String... settings) {
    Summary end = new Summary(Map.of(error, Optional.of(size)));
    return String.join("\n", Accuracy.warnings(end, Parameters.DEFAULTS.with(List.of(settings))));
  }

  @Test
  void eachErrorHasItsOwnBoundAndCure() {
    assertEquals("", about("energy_error", -0.004) + about("virial_error", 0.009));
    assertEquals(
        "energy is conserved only to 0.016; lower time.step, and then raise grid.x",
        about("energy_error", -0.016));
    assertEquals(
        "Jz is conserved only to 0.014; raise grid.x", about("angular_momentum_error", 0.014));
    assertTrue(
        about("angular_momentum_error", 0.014, "collisions.order=2").contains("collisions.order"));
    assertTrue(about("virial_error", 0.012).contains("third integral is only approximate"));
    assertTrue(about("virial_error", 0.012, "preset=paper").endsWith("raise grid.x and grid.y"));
  }
}
