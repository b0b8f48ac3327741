package gravogyro.parallel.mpj;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.parallel.Environment;
import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.ProcessRank;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final Map<String, String> STEP =
      Map.of(
          "SLURM_JOB_ID", "81",
          "SLURM_RESTART_COUNT", "2",
          "SLURM_STEP_ID", "5",
          "SLURM_STEP_NUM_TASKS", "4",
          "SLURM_STEP_NUM_NODES", "2",
          "SLURM_PROCID", "3");

  private static Map<String, String> step(String key, String value) {
    Map<String, String> environment = new HashMap<>(STEP);
    environment.put(key, value);
    return environment;
  }

  private static Placement placement(Map<String, String> variables) throws LaunchFailure {
    Environment environment = new Environment(variables);
    return Placement.of(ProcessRank.from(environment), environment);
  }

  @Test
  void aTaskOfSrunIsARank() throws LaunchFailure {
    assertEquals(new Placement(3, 4, "81-2-5", "", 60), placement(STEP));
    assertTrue(placement(step("SLURM_STEP_NUM_NODES", "1")).onOneHost());
  }

  @Test
  void processesNeedNoSlurm() throws LaunchFailure {
    assertEquals(
        new Placement(1, 2, "a", "127.0.0.1", 60),
        placement(Map.of("GRAVOGYRO_RANK", "1", "GRAVOGYRO_SIZE", "2", "GRAVOGYRO_LAUNCH", "a")));
  }

  @Test
  void aBadValueIsNamed() {
    assertEquals(
        "GRAVOGYRO_TIMEOUT is \"1m\", but must be a whole number from 2 to 86400",
        assertThrows(LaunchFailure.class, () -> placement(step("GRAVOGYRO_TIMEOUT", "1m")))
            .reason());
  }

  @Property(seed = "1999", tries = 500)
  void anyTextGivesAValidPlacementOrNamesTheVariable(
      @ForAll @CharRange(from = '+', to = '9') @StringLength(max = 2) String rank,
      @ForAll @CharRange(from = '+', to = '9') @StringLength(max = 4) String size,
      @ForAll @CharRange(from = '+', to = '9') @StringLength(max = 3) String launch) {
    try {
      Placement placement =
          placement(
              Map.of("GRAVOGYRO_RANK", rank, "GRAVOGYRO_SIZE", size, "GRAVOGYRO_LAUNCH", launch));
      assertTrue(0 <= placement.rank() && placement.rank() < placement.size());
      assertTrue(placement.size() <= Placement.MOST_RANKS && !placement.launch().contains("/"));
    } catch (LaunchFailure failure) {
      assertTrue(failure.reason().startsWith("GRAVOGYRO_"), failure.reason());
    }
  }
}
