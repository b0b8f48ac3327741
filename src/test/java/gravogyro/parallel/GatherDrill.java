package gravogyro.parallel;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** Gathers with a known answer; as a program, one rank of a launch for tests to start and stop. */
public final class GatherDrill {
  private GatherDrill() {}

  /** Arguments: the rendezvous folder, and one of finish, endless and throw. */
  public static void main(String[] arguments) {
    System.exit(
        Launch.run(
            OptionalInt.empty(),
            Path.of(arguments[0]),
            communicator -> act(communicator, arguments[1])));
  }

  private static int act(Communicator communicator, String part) {
    gatherRandomShares(communicator, 40);
    System.out.println("connected");
    switch (part) {
      case "endless" -> gatherRandomShares(communicator, 1_000_000);
      case "throw" -> throw new IllegalStateException("thrown on purpose");
      default -> {}
    }
    return 75 + communicator.rank();
  }

  /**
   * Shares from nothing to megabytes, a third of the time all on rank 0, of arbitrary bits. Each is
   * gathered in part, and then whole.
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
      int[] from = random.ints(communicator.size(), 0, values.length + 1).toArray();
      int[] to = Arrays.stream(from).map(at -> random.nextInt(at, values.length + 1)).toArray();
      double[] part = values.clone();
      double[] wanted = values.clone();
      System.arraycopy(expected, from[rank], wanted, from[rank], to[rank] - from[rank]);
      communicator.gatherParts(part, bounds, from, to);
      communicator.allGather(values, bounds);
      if (!Arrays.equals(wanted, part) || !Arrays.equals(expected, values)) {
        throw new AssertionError("wrong values in round " + round + " on rank " + rank);
      }
    }
  }
}
