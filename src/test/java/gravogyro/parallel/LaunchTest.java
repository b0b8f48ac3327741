package gravogyro.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ranks as threads, through MPJ's shared-memory device. */
@Timeout(60)
class LaunchTest {
  private static int launch(int ranks, ToIntFunction<Communicator> body) {
    return Launch.WITHOUT_MPI.run(ranks, Path.of("unused"), body);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 16})
  void everyRankGetsEveryBitOfEveryShare(int ranks) {
    AtomicIntegerArray calls = new AtomicIntegerArray(ranks);
    int exitCode =
        launch(
            ranks,
            communicator -> {
              calls.incrementAndGet(communicator.rank());
              assertEquals(ranks, communicator.size());
              GatherDrill.gatherRandomShares(communicator, 60);
              return 0;
            });
    assertEquals(0, exitCode);
    for (int rank = 0; rank < ranks; rank++) {
      assertEquals(1, calls.get(rank));
    }
  }

  @Test
  void elementsOutsideTheBoundsAreLeftAlone() {
    assertEquals(
        0,
        launch(
            3,
            communicator -> {
              int rank = communicator.rank();
              double[] values = {rank, rank, rank, rank, rank};
              communicator.allGather(values, new int[] {1, 2, 3, 4});
              assertArrayEquals(new double[] {rank, 0, 1, 2, rank}, values);
              return 0;
            }));
  }

  @Test
  void oneRankNeedsNoLibrary() {
    assertEquals(
        75,
        launch(
            1,
            communicator -> {
              assertSame(Communicator.ALONE, communicator);
              return 75;
            }));
  }

  @Test
  void theExitCodeIsThatOfRankZero() {
    assertEquals(75, launch(3, communicator -> 75 + communicator.rank()));
  }

  @Test
  void rankZeroMayGiveUpWhileOthersWait() {
    assertEquals(
        2,
        launch(
            2,
            communicator -> {
              if (communicator.rank() != 0) {
                communicator.allGather(new double[1], new int[] {0, 1, 1});
              }
              return 2;
            }));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void anExceptionOnTheLastRankEndsTheLaunch(int ranks) {
    assertEquals(
        1,
        launch(
            ranks,
            communicator -> {
              if (communicator.rank() == ranks - 1) {
                throw new IllegalStateException("thrown on purpose by a test");
              }
              GatherDrill.gatherRandomShares(communicator, 10);
              return 0;
            }));
  }

  @Test
  void ranksThatDisagreeOnTheSharesFail() {
    assertNotEquals(
        0,
        launch(
            2,
            communicator -> {
              communicator.allGather(new double[4], new int[] {0, 1 + communicator.rank(), 4});
              return 0;
            }));
  }

  @Test
  void largeMessagesLeaveLittleGarbage() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    AtomicLong bytesPerGather = new AtomicLong();
    int exitCode =
        launch(
            2,
            communicator -> {
              double[] values = new double[1 << 16];
              int[] bounds = {0, values.length / 2, values.length};
              communicator.allGather(values, bounds);
              long before = threads.getCurrentThreadAllocatedBytes();
              for (int i = 0; i < 200; i++) {
                communicator.allGather(values, bounds);
              }
              long allocated = threads.getCurrentThreadAllocatedBytes() - before;
              bytesPerGather.accumulateAndGet(allocated / 200, Math::max);
              return 0;
            });
    assertEquals(0, exitCode);
    // MPJ's own request objects come to about 1 kB; a copy of the share would be 260 kB.
    assertTrue(bytesPerGather.get() < 4096, bytesPerGather + " bytes per gather");
  }
}
