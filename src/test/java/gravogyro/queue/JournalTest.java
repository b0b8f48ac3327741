package gravogyro.queue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gravogyro.config.InputException;
import gravogyro.run.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final Summary SUMMARY =
      new Summary(Map.of("a", Optional.of(0.1), "b", Optional.empty(), "c", Optional.of("ω")));
  private static final Outcome OUTCOME =
      new Outcome("collapsed", "why", SUMMARY, new double[] {-0.0, Double.NaN});

  @TempDir Path scratch;

  @Test
  void aJournalThatIsCutOrDamagedAnywhereKeepsTheRecordsBeforeAndTakesMore() throws IOException {
    Path file = scratch.resolve("journal");
    long endOfFirst;
    try (Journal journal = Journal.forWriting(file, "subject")) {
      journal.add(7, "first", OUTCOME);
      endOfFirst = Files.size(file);
      journal.add(0, "second", OUTCOME);
    }
    byte[] whole = Files.readAllBytes(file);
    for (int place = 0; place < whole.length; place += 3) {
      byte[] flipped = whole.clone();
      flipped[place] ^= 0x10;
      for (byte[] harmed : new byte[][] {Arrays.copyOf(whole, place), flipped}) {
        Files.write(file, harmed);
        try (Journal journal = Journal.forWriting(file, "subject")) {
          journal.add(3, "third", OUTCOME);
        }
        try (Journal journal = Journal.forReading(file, "subject")) {
          assertEquals(place >= endOfFirst, journal.holds(7));
          assertEquals(Optional.empty(), journal.find(0));
          Outcome third = journal.find(3).orElseThrow().outcome();
          assertEquals(SUMMARY, third.summary());
          assertArrayEquals(OUTCOME.measured(), third.measured());
        }
      }
    }
    assertThrows(InputException.class, () -> Journal.forWriting(file, "another subject"));
  }
}
