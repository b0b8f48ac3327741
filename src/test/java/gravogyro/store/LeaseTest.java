package gravogyro.store;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A lease without a lock stands for a job on a node whose locks this one does not see. */
@Timeout(20)
@SuppressWarnings("try") // Leases only have to be held.
class LeaseTest {
  private static final Lease.Node FAR = new Lease.Node("node7", "boot");
  private static final Duration OFTEN = Duration.ofMillis(20);
  private static final Duration NEVER = Duration.ofDays(1);

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Lease lease(Lease.Node node, Duration renewal) throws IOException {
    return new Lease(folder, node, renewal, () -> {});
  }

  private RunLock acquire() {
    return RunLock.acquire(new RunFolder(folder), warnings::add);
  }

  private List<Path> leases() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !file.endsWith(".lock")).toList();
    }
  }

  @Test
  void aJobOnAnotherNodeKeepsTheFolderUntilItEnds() throws IOException {
    try (Lease far = lease(FAR, OFTEN)) {
      String refusal = assertThrows(InputException.class, this::acquire).getMessage();
      assertEquals(folder + " is in use by a run that is still going, on node7", refusal);
      assertEquals(1, leases().size());
    }
    acquire().close();
    assertEquals(List.of(), leases());
    assertEquals(List.of(), warnings);
  }

  @Test
  void aClockThatIsBehindDoesNotCostAJobItsFolder() throws IOException {
    try (Lease far = lease(FAR, Duration.ofMillis(500))) {
      Files.setLastModifiedTime(leases().get(0), FileTime.from(Instant.now().minusSeconds(300)));
      assertThrows(InputException.class, this::acquire);
    }
  }

  @Test
  void withoutLocksAJobOnThisNodeKeepsTheFolder() throws IOException {
    try (Lease first = lease(FAR, OFTEN);
        Lease second = lease(FAR, Lease.RENEWAL)) {
      assertThrows(InputException.class, () -> second.requireSole(false, warnings::add));
    }
  }

  @Test
  void aJobKilledOnThisNodeCostsNoWait() throws IOException {
    try (Lease killed = lease(Lease.Node.local(), NEVER)) {
      acquire().close();
      assertEquals(List.of(), leases());
      assertEquals(List.of(), warnings);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-3600, 0, 3600})
  void aJobKilledOnAnotherNodeIsTakenOverWhateverItsClockSaid(int ahead) throws IOException {
    try (Lease killed = lease(FAR, NEVER)) {
      Path left = leases().get(0);
      Files.setLastModifiedTime(left, FileTime.from(Instant.now().plusSeconds(ahead)));
      try (Lease next = lease(Lease.Node.local(), OFTEN)) {
        next.requireSole(true, warnings::add);
      }
      assertFalse(Files.exists(left));
      assertEquals(
          List.of("taking over " + folder + " from a job on node7 that fell silent"), warnings);
    }
  }

  @Test
  void aJobLearnsThatItHasBeenTakenOver() throws Exception {
    CountDownLatch lost = new CountDownLatch(1);
    try (Lease suspended = new Lease(folder, FAR, OFTEN, lost::countDown)) {
      Files.delete(leases().get(0));
      assertTrue(lost.await(10, SECONDS));
    }
  }
}
