package gravogyro.parallel;

import static gravogyro.fixture.Errors.assertBelow;

import gravogyro.collision.Background;
import gravogyro.evolution.Setup;
import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.GridDensity;
import gravogyro.orbit.Resolution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What each of many ranks has to compute and to receive, on the default grids. */
class WorkBalanceTest {
  private static final int SIZE = 64;
  private static final Setup SETUP =
      Clusters.setup("preset=paper collisions.background=self-consistent");
  private static final Cluster CLUSTER = new Evolution(SETUP, Ranks.alone()).start().cluster();

  @Test
  void theNodesInsideTheClusterAreSharedEvenly() {
    Observer observer = new Observer(0, new ArrayList<>());
    GridDensity.of(CLUSTER, new Ranks(observer, Workers.of(1)));
    int[] bounds = observer.latest();
    double[] potential = CLUSTER.potential().values();
    long[] inside =
        IntStream.range(0, SIZE)
            .mapToLong(
                rank ->
                    IntStream.range(bounds[rank], bounds[rank + 1])
                        .filter(node -> potential[node] < CLUSTER.grid().boundary())
                        .count())
            .sorted()
            .toArray();
    assertBelow("spread of the nodes per rank", 1.5, (double) inside[SIZE - 1] - inside[0]);
  }

  @Test
  void noRankReceivesMuchOfTheSelfConsistentTable() {
    Resolution n = SETUP.resolution();
    double table = n.rays() * n.rho() * 2 * n.speeds() * 5 * n.directions();
    Background background = SETUP.scattering().background(CLUSTER.basis());
    double most = 0;
    for (int rank = 0; rank < SIZE; rank++) {
      Observer observer = new Observer(rank, new ArrayList<>());
      background.in(CLUSTER, new Ranks(observer, Workers.of(1)));
      most = Math.max(most, observer.latest()[SIZE] / table);
    }
    assertBelow("share of the table on one rank", 1.0 / 3, most);
  }

  /** One rank of many, which only notes what it would receive. */
  private record Observer(int rank, List<int[]> collectives) implements Communicator {
    @Override
    public int size() {
      return SIZE;
    }

    @Override
    public void allGather(double[] values, int[] bounds) {
      collectives.add(bounds);
    }

    @Override
    public void allToAll(double[] sent, int[] sentBounds, double[] received, int[] bounds) {
      collectives.add(bounds);
    }

    int[] latest() {
      return collectives.get(collectives.size() - 1);
    }
  }
}
