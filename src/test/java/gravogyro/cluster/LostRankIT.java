package gravogyro.cluster;

import static gravogyro.cluster.Checks.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How ranks on two hosts meet, and how they end when one of them is lost. */
class LostRankIT {
  private static final int LONG_TIMEOUT = 60;

  /** Long enough for two JVMs to start together on a busy machine. */
  private static final int SHORT_TIMEOUT = 5;

  /** What the manual promises beyond the timeout. */
  private static final int PROMPTLY = 5;

  @TempDir Path scratch;

  private Path folder() {
    return scratch.resolve("run");
  }

  private Child drill(TwoHosts hosts, int rank, int size, int timeout, String part)
      throws Exception {
    return hosts.start(rank, size, timeout, Runs.DRILL, folder(), part);
  }

  private List<Child> connected(TwoHosts hosts, int size, int timeout) throws Exception {
    List<Child> ranks = new ArrayList<>();
    for (int rank = 0; rank < size; rank++) {
      ranks.add(drill(hosts, rank, size, timeout, "endless"));
    }
    for (Child rank : ranks) {
      rank.awaitOutput("connected");
    }
    return ranks;
  }

  @Test
  void ranksMeetDespiteALeftoverFileAndShareOneExitCode() throws Exception {
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      Path leftover = Files.createDirectory(folder()).resolve(".rendezvous-7-0-0");
      Files.write(leftover, List.of(TwoHosts.ADDRESSES.get(0), "4000", "old"));
      List<Child> ranks = new ArrayList<>();
      for (int rank = 2; rank >= 0; rank--) {
        ranks.add(drill(hosts, rank, 3, LONG_TIMEOUT, "finish"));
      }
      for (Child rank : ranks) {
        rank.expectExit(75);
      }
      assertFalse(Files.exists(leftover));
    }
  }

  @Test
  void strangersOnEveryPortDoNotDisturbTheStart() throws Exception {
    String visit =
        """
        for port in $(ss -Hltn | awk '{ gsub(/\\[::ffff:|]/, "", $4); sub(/:/, "/", $4); print $4 }'); do
          : <>/dev/tcp/$port
          printf 'GET / HTTP/1.0\\r\\n\\r\\n' >/dev/tcp/$port
          exec {silent}<>/dev/tcp/$port && echo "visited $port"
        done
        echo finished; exec cat
        """;
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      Child first = drill(hosts, 0, 2, LONG_TIMEOUT, "finish");
      Child.await("rank 0", () -> Files.exists(folder().resolve(".rendezvous-7-0-0")));
      try (Child stranger = new Child(Map.of(), hosts.on(0), "bash", "-c", visit)) {
        stranger.awaitOutput("finished");
        assertEquals(3, stranger.output().lines().filter(l -> l.startsWith("visited")).count());
        drill(hosts, 1, 2, LONG_TIMEOUT, "finish").expectExit(75, 30);
        first.expectExit(75);
      }
    }
  }

  @Test
  void aKilledRankIsNamedByAllOthers() throws Exception {
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      List<Child> ranks = connected(hosts, 3, LONG_TIMEOUT);
      ranks.get(1).signal("KILL");
      assertSays("rank 1 on 192.0.2.2 died", ranks.get(0).expectExit(1, PROMPTLY));
      assertSays("rank 1 on 192.0.2.2 died", ranks.get(2).expectExit(1, PROMPTLY));
    }
  }

  @Test
  void aFrozenRankEndsTheOther() throws Exception {
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      List<Child> ranks = connected(hosts, 2, SHORT_TIMEOUT);
      ranks.get(0).signal("STOP");
      assertSays(
          "rank 0 on 192.0.2.1 has not answered for 5 s",
          ranks.get(1).expectExit(1, SHORT_TIMEOUT + PROMPTLY));
    }
  }

  @Test
  void anExceptionIsNamedByTheOtherRank() throws Exception {
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      Child first = drill(hosts, 0, 2, LONG_TIMEOUT, "endless");
      drill(hosts, 1, 2, LONG_TIMEOUT, "throw").expectExit(1);
      assertSays(
          "rank 1 failed: java.lang.IllegalStateException: thrown on purpose",
          first.expectExit(1, PROMPTLY));
    }
  }

  @Test
  void aRankThatNeverStartsIsNamed() throws Exception {
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      assertSays("rank 1, 2 never started", drill(hosts, 0, 3, 2, "finish").expectExit(1));
      assertFalse(Files.exists(folder()));
      assertSays("rank 0 never started", drill(hosts, 1, 3, 2, "finish").expectExit(1));
    }
  }
}
