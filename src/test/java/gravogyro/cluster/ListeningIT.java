package gravogyro.cluster;

import static gravogyro.cluster.Checks.assertSaysOnce;
import static gravogyro.cluster.Runs.DRILL;
import static gravogyro.cluster.TwoHosts.ADDRESSES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Where ranks open ports. Tracing their calls finds even a port that is open for a moment. */
class ListeningIT {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String SECOND_NETWORK = "198.51.100.1";
  private static final Pattern BOUND =
      Pattern.compile("bind\\(.*?(?:inet_addr\\(|AF_INET6, )\"(?:::ffff:)?([^\"]+)\"");

  @TempDir Path scratch;

  private List<Object> traced(int rank) throws InterruptedException {
    Checks.needs(Child.succeeds("strace", "true"), "strace");
    return List.of(
        List.of("strace", "--follow-forks", "--seccomp-bpf", "--trace=bind", "-o", trace(rank)),
        List.of(DRILL, scratch.resolve("run"), "finish"));
  }

  private Path trace(int rank) {
    return scratch.resolve("trace-" + rank);
  }

  private Set<String> addresses(int rank) throws Exception {
    return BOUND
        .matcher(Files.readString(trace(rank)))
        .results()
        .map(call -> call.group(1))
        .collect(Collectors.toSet());
  }

  private static void addNetwork(TwoHosts hosts) throws Exception {
    Child.run(hosts.on(0), "ip", "address", "add", SECOND_NETWORK + "/24", "dev", "wire");
  }

  @Test
  void processesOnOneHostListenOnlyAtTheLoopback() throws Exception {
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      List<Child> ranks = new ArrayList<>();
      for (int rank = 0; rank < 2; rank++) {
        List<String> byHand =
            List.of("env", "GRAVOGYRO_RANK=" + rank, "GRAVOGYRO_SIZE=2", "GRAVOGYRO_LAUNCH=a");
        ranks.add(hosts.start(0, 2, 60, byHand, traced(rank)));
      }
      for (int rank = 0; rank < 2; rank++) {
        ranks.get(rank).expectExit(75);
        assertEquals(Set.of(LOOPBACK), addresses(rank));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void eachHostListensOnlyOnTheNetworkOfTheLaunch(boolean named) throws Exception {
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      List<String> env = new ArrayList<>(List.of("env"));
      if (named) {
        addNetwork(hosts);
        env.add("GRAVOGYRO_ADDRESS=" + ADDRESSES.get(0));
      }
      List<Child> ranks =
          List.of(hosts.start(0, 2, 60, env, traced(0)), hosts.start(1, 2, 60, env, traced(1)));
      for (int rank = 0; rank < 2; rank++) {
        ranks.get(rank).expectExit(75);
        assertEquals(Set.of(LOOPBACK, ADDRESSES.get(rank)), addresses(rank));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', is only a loopback address",
    "192.0.2.2, 192.0.2.2 is not an address of rank 0's host",
    "0.0.0.0, 0.0.0.0 is not an address of rank 0's host",
    "nowhere, does not know the name nowhere"
  })
  void anAddressThatCannotServeIsRefusedWithTheChoices(String address, String fault)
      throws Exception {
    try (TwoHosts hosts = new TwoHosts(scratch)) {
      addNetwork(hosts);
      Path out = scratch.resolve("run");
      String output =
          hosts
              .start(0, 2, 60, "env", "GRAVOGYRO_ADDRESS=" + address, DRILL, out, "finish")
              .expectExit(2);
      assertSaysOnce(fault, output);
      assertSaysOnce("(it has 192.0.2.1, " + SECOND_NETWORK + ")", output);
      assertFalse(Files.exists(out));
    }
  }

  @ParameterizedTest
  @EnumSource
  void mpiOnOneHostOpensNoPort(Mpirun mpirun) throws Exception {
    mpirun.run(75, 1, traced(0), ":", "-n", 1, traced(1));
    assertEquals(Set.of(), addresses(0));
    assertEquals(Set.of(), addresses(1));
  }
}
