package gravogyro.cluster;

import static gravogyro.cluster.Checks.assertSays;
import static gravogyro.cluster.Runs.GRAVOGYRO;

import gravogyro.cli.Invocation;
import gravogyro.cli.SmallRun;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real command on several ranks, through both of MPJ's devices, against one rank. */
class RankCountIT {
  private static final double CONTRAST = 1.3;

  @TempDir static Path alone;
  @TempDir Path scratch;

  private static List<Object> run(Path out) {
    return List.of(GRAVOGYRO, "run", Runs.to(CONTRAST), "--out", out);
  }

  @BeforeAll
  static void runOnOneRank() throws Exception {
    Invocation.of("run", Runs.to(CONTRAST), "--ranks=1", "--out", alone).assertExit(0);
    Runs.assertFinished(alone, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void threadsGiveTheBitsOfOneRank(int ranks) throws Exception {
    Child.run(run(scratch), "--ranks", ranks);
    Runs.assertFinished(scratch, ranks);
    SmallRun.assertIdentical(alone, scratch);
  }

  @Test
  void twoHostsGiveTheBitsOfOneRank() throws Exception {
    Path out = scratch.resolve("run");
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      Child second = hosts.start(1, 2, 60, run(out));
      hosts.start(0, 2, 60, run(out)).expectExit(0);
      second.expectExit(0);
    }
    Runs.assertFinished(out, 2);
    SmallRun.assertIdentical(alone, out);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void killingEitherHostsRankEndsTheOther(int victim) throws Exception {
    Path out = scratch.resolve("run");
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      List<Object> slow = List.of(GRAVOGYRO, "run", Runs.ENDLESS, "--out", out);
      List<Child> ranks = List.of(hosts.start(0, 2, 60, slow), hosts.start(1, 2, 60, slow));
      Child.await("a checkpoint", () -> Files.exists(out.resolve("checkpoint.h5")));
      ranks.get(victim).signal("KILL");
      assertSays(
          "rank " + victim + " on " + TwoHosts.ADDRESSES.get(victim) + " died",
          ranks.get(1 - victim).expectExit(1, 5));
    }
  }
}
