package gravogyro.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gravogyro.config.Parameters;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AdviceTest {
  private static Optional<String> about(double energyError) {
    Summary end = new Summary(Map.of("energy_error", Optional.of(energyError)));
    return Advice.inaccurate(end, Parameters.DEFAULTS);
  }

  @Test
  void anEndedRunIsCalledInaccurateBeyondHalfAPercent() {
    assertEquals(Optional.empty(), about(-0.004));
    assertEquals(
        Optional.of(
            "energy or Jz is conserved only to 0.016; lower time.step, or enlarge the grids"),
        about(-0.016));
  }
}
