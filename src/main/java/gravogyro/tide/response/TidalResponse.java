package gravogyro.tide.response;

import gravogyro.galaxy.TidalHistory;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rates of one tide, for clusters of any concentration. In units of the Jacobi radius they
 * depend on little else. So they are measured for a few frozen clusters, each when it is first
 * needed, and interpolated. They are smooth in the cluster's parameters, though orbits are chaotic.
 */
public final class TidalResponse {
  /** A cluster's concentration is told by its potential at this radius. */
  public static final double PROBE = 1.0 / 3;

  private static final List<FrozenCluster> CLUSTERS =
      List.of(0.06, 0.11, 0.17, 0.25, 0.35, 0.5).stream().map(FrozenCluster::new).toList();

  private static final int WINDOWS = 24;

  /** The windows differ in length by up to this share, so that none is tuned to the orbit. */
  private static final double DETUNING = 0.2;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** A window waits this phase, which is a radial period or more, for its quiet start. */
  private static final double WAIT = 10;

  private final Supplier<Stages> source;
  private final double coherence;
  private @Nullable Stages stages;

  /** By stage and cluster; they only save work. */
  private final Map<List<Integer>, RateTable> measured = new ConcurrentHashMap<>();

  /**
   * Does no work until it is asked.
   *
   * @param coherence the phase of a window
   */
  public TidalResponse(Supplier<Stages> source, double coherence) {
    this.source = source;
    this.coherence = coherence;
  }

  public synchronized Stages stages() {
    if (stages == null) {
      stages = source.get();
    }
    return stages;
  }

  /** At an age in Gyr, for a cluster with this potential at the {@link #PROBE}. Not collective. */
  public RateTable rates(double age, double depth, Ranks ranks) {
    Stages.Blend blend = stages().at(age);
    RateTable own = rates(blend.stage(), depth, ranks);
    return blend.share() == 0
        ? own
        : own.towards(rates(blend.stage() + 1, depth, ranks), blend.share());
  }

  private RateTable rates(int stage, double depth, Ranks ranks) {
    int denser = 0;
    while (denser < CLUSTERS.size() - 2 && depth > depthOf(denser + 1)) {
      denser++;
    }
    double share = (depth - depthOf(denser)) / (depthOf(denser + 1) - depthOf(denser));
    RateTable own = table(stage, denser, ranks);
    return share <= 0 ? own : own.towards(table(stage, denser + 1, ranks), Math.min(1, share));
  }

  private static double depthOf(int cluster) {
    return CLUSTERS.get(cluster).potential(PROBE);
  }

  private RateTable table(int stage, int cluster, Ranks ranks) {
    Stages.Stage own = stages().all().get(stage);
    return measured.computeIfAbsent(
        List.of(stage, cluster), unused -> measure(own, CLUSTERS.get(cluster), ranks));
  }

  private RateTable measure(Stages.Stage stage, FrozenCluster cluster, Ranks ranks) {
    Window.Outcome[] outcomes = new Window.Outcome[WINDOWS];
    ranks.locally(
        Phase.ORBITS,
        WINDOWS,
        (from, to) ->
            IntStream.range(from, to)
                .forEach(
                    number -> outcomes[number] = window(stage, number).follow(cluster, number)));
    return Tally.of(List.of(outcomes));
  }

  /** The windows' middles are spread over the stage, as far as the history allows. */
  private Window window(Stages.Stage stage, int number) {
    TidalHistory history = stages().history();
    double frequency = history.frequency(stage.from(), stage.to());
    double length =
        Math.min(
            history.end() - history.start(),
            coherence / frequency * (1 + DETUNING * (2 * (number * GOLDEN % 1) - 1)));
    double wait = WAIT / frequency;
    double latest = history.end() - length;
    double low = Math.max(history.start(), stage.from() - (length + wait) / 2);
    double high = Math.max(low, Math.min(latest - wait, stage.to() - (length + wait) / 2));
    double from = Math.min(latest, low + (number + 0.5) / WINDOWS * (high - low));
    return new Window(
        history, history.quietest(from, Math.min(latest, from + wait)), length, stage.stretch());
  }
}
