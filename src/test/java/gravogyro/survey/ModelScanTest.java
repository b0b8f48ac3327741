package gravogyro.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import gravogyro.parallel.Layout;
import gravogyro.queue.Policy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelScanTest {
  private final List<String> said = new ArrayList<>();

  @Test
  void resultsComeInOrderWithProgressAndTheFirstRefusalEndsThem() {
    List<Integer> taken = new ArrayList<>();
    ModelScan scan = new ModelScan("checked", Duration.ZERO, said::add);
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> scan.over(2000, ModelScanTest::refuseFrom1200, (value, i) -> taken.add(value)));
    assertEquals("1200", refusal.getMessage());
    assertEquals(IntStream.range(0, 1200).boxed().toList(), taken);
    assertEquals(List.of("checked 500 of 2000 models", "checked 1000 of 2000 models"), said);
  }

  @Test
  void modelsOfSeveralSizesNeedWhatEachDoesAloneAndEachDoubtIsToldOnce() {
    Requirements all = requirements("masses.bins=2,9,4", "masses.slope=1,2");
    List<Requirements> alone =
        List.of(2, 9, 4).stream()
            .map(n -> requirements("masses.bins=" + n, "masses.slope=1"))
            .toList();
    assertEquals(2 * alone.stream().mapToLong(Requirements::bytes).sum(), all.bytes());
    assertEquals(alone.get(1).memory(), all.memory());
    assertEquals(2, all.largest());
    assertEquals(1, all.doubts().size(), all.doubts().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "grid.j=3|grid.j=9|grid.j=3,9",
        "model.integrals=2|model.integrals=3|model.integrals=2,3",
        "second_population.fraction=0|second_population.fraction=0.5|second_population.fraction=0,0.5"
      })
  void theLargestModelIsFoundWhicheverKeyMakesItSo(String small, String large, String both) {

    Function<String, Long> needed =
        varied -> requirements("masses.bins=4", "model.omega0=0.3", varied).memory().needed();
    assertTrue(needed.apply(large) > needed.apply(small));
    assertEquals(needed.apply(large), needed.apply(both));
  }

  private Requirements requirements(String... varied) {
    List<String> range = List.of("masses.range=[0.5,2]");
    Plan plan =
        new Plan(
            Optional.empty(),
            range,
            Optional.empty(),
            List.of(varied),
            0,
            0,
            new Policy(1, true),
            OptionalInt.empty());
    return Requirements.of(plan, new Layout(1, 1), said::add);
  }

  private static int refuseFrom1200(int number) {
    if (number >= 1200) {
      throw new InputException(String.valueOf(number));
    }
    return number;
  }
}
