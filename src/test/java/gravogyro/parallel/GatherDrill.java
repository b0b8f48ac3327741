package gravogyro.parallel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;

/** Gathers with a known answer; as a program, one rank of a launch for tests to start and stop. */
public final class GatherDrill {
  private GatherDrill() {}

  /** Arguments: the rendezvous folder, and one of finish, endless, idle and throw. */
  public static void main(String[] arguments) {
    System.exit(
        Launch.inEveryProcess(
            launch ->
                launch.run(
                    Layout.ofStudy(OptionalInt.empty(), OptionalInt.empty()).ranks(),
                    Path.of(arguments[0]),
                    communicator -> act(communicator, arguments[1]))));
  }

  private static int act(Communicator communicator, String part) {
    gatherRandomShares(communicator, 40);
    System.out.println("connected by " + communicator.getClass().getSimpleName());
    switch (part) {
      case "endless" -> gatherRandomShares(communicator, 1_000_000);
      case "idle" -> measureIdling(communicator);
      case "throw" -> throw new IllegalStateException("thrown on purpose");
      default -> {}
    }
    return 75 + communicator.rank();
  }

  /** Prints what it costs rank 1 to wait half a second for rank 0, and to exchange 0.5 MB. */
  private static void measureIdling(Communicator communicator) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] values = new double[1 << 16];
    int[] bounds = new int[communicator.size() + 1];
    Arrays.setAll(bounds, rank -> values.length / communicator.size() * rank);
    long busy = threads.getCurrentThreadCpuTime();
    LockSupport.parkNanos(communicator.rank() == 0 ? 500_000_000 : 0);
    communicator.allGather(values, bounds);
    busy = threads.getCurrentThreadCpuTime() - busy;
    communicator.allToAll(values, bounds, values, bounds);
    long garbage = threads.getCurrentThreadAllocatedBytes();
    for (int call = 0; call < 20; call++) {
      communicator.allGather(values, bounds);
      communicator.allToAll(values, bounds, values, bounds);
    }
    garbage = threads.getCurrentThreadAllocatedBytes() - garbage;
    if (communicator.rank() == 1) {
      System.out.println("busy for " + busy / 1_000_000 + " ms, leaving " + garbage / 40 + " B");
    }
  }

  /**
   * Shares from nothing to megabytes, a third of the time all on rank 0, of arbitrary bits. Between
   * the gathers, every rank sends every other a part of its own.
   */
  static void gatherRandomShares(Communicator communicator, int rounds) {
    SplittableRandom random = new SplittableRandom(1999);
    int rank = communicator.rank();
    for (int round = 0; round < rounds; round++) {
      int[] bounds = new int[communicator.size() + 1];
      int longest = 1 << random.nextInt(18);
      for (int r = 0; r < communicator.size(); r++) {
        boolean empty = round % 3 == 0 ? r > 0 : random.nextInt(4) == 0;
        bounds[r + 1] = bounds[r] + (empty ? 0 : 1 + random.nextInt(longest));
      }
      double[] expected =
          random.longs(bounds[communicator.size()]).mapToDouble(Double::longBitsToDouble).toArray();
      double[] values = new double[expected.length];
      System.arraycopy(
          expected, bounds[rank], values, bounds[rank], bounds[rank + 1] - bounds[rank]);
      boolean exchanged = exchangesRandomParts(communicator, random.nextLong(), longest);
      communicator.allGather(values, bounds);
      if (!exchanged || !Arrays.equals(expected, values)) {
        throw new AssertionError("wrong values in round " + round + " on rank " + rank);
      }
    }
  }

  private static boolean exchangesRandomParts(Communicator communicator, long seed, int longest) {
    int rank = communicator.rank();
    int size = communicator.size();
    double[][] out = new double[size][];
    double[][] in = new double[size][];
    Arrays.setAll(
        out, r -> r == rank ? new double[0] : part(seed + (long) rank * size + r, longest / size));
    Arrays.setAll(in, r -> part(seed + (long) r * size + rank, longest / size));
    int[] bounds = bounds(in);
    double[] received = new double[bounds[size]];
    System.arraycopy(in[rank], 0, received, bounds[rank], in[rank].length);
    communicator.allToAll(joined(out), bounds(out), received, bounds);
    return Arrays.equals(joined(in), received);
  }

  private static double[] part(long seed, int longest) {
    SplittableRandom random = new SplittableRandom(seed);
    int length = random.nextBoolean() ? 0 : random.nextInt(longest + 2);
    return random.longs(length).mapToDouble(Double::longBitsToDouble).toArray();
  }

  private static int[] bounds(double[][] parts) {
    int[] bounds = new int[parts.length + 1];
    for (int r = 0; r < parts.length; r++) {
      bounds[r + 1] = bounds[r] + parts[r].length;
    }
    return bounds;
  }

  private static double[] joined(double[][] parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }
}
