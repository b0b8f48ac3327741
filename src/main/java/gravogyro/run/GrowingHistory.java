package gravogyro.run;

import gravogyro.numerics.Quantity;
import gravogyro.observe.Diagnostics;
import gravogyro.stars.Kind;
import gravogyro.stars.Stars;
import gravogyro.store.Checkpoint;
import gravogyro.store.History;
import gravogyro.store.Provenance;
import gravogyro.store.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The history as it grows, with the time spent summed over all attempts. */
final class GrowingHistory {
  private final Provenance provenance;
  private final List<List<Quantity>> newSteps = new ArrayList<>();
  private List<Quantity> timings = List.of();
  private History history;
  private Map<String, Quantity> earlierTiming;

  GrowingHistory(StartingPoint start, Provenance provenance) {
    this.provenance = provenance;
    Optional<History> saved = start.checkpoint().map(Checkpoint::history);
    history = saved.orElseGet(() -> History.begin(provenance, constants(start)));
    earlierTiming = history.timing();
  }

  /** Counts the time that the last attempt spent after its checkpoint, too. */
  void continueTimingOf(History latest) {
    earlierTiming = latest.timing();
  }

  void add(List<Quantity> measurements) {
    newSteps.add(measurements);
  }

  /** Takes this attempt's timings so far. */
  void time(List<Quantity> sinceStart) {
    timings = sinceStart;
  }

  History history(Status status, String reason, double seconds) {
    Quantity wall = Quantity.scalar("wall_seconds", "s", "wall-clock time", seconds);
    history =
        history
            .extended(newSteps)
            .timed(Stream.concat(timings.stream(), Stream.of(wall)).map(this::summed).toList())
            .marked(provenance, status, reason);
    newSteps.clear();
    return history;
  }

  private Quantity summed(Quantity latest) {
    Quantity earlier = earlierTiming.get(latest.name());
    if (earlier == null || !Arrays.equals(earlier.shape(), latest.shape())) {
      return latest;
    }
    double[] sum = new double[latest.values().length];
    Arrays.setAll(sum, i -> earlier.values()[i] + latest.values()[i]);
    return new Quantity(latest.name(), latest.units(), latest.description(), latest.shape(), sum);
  }

  private static List<Quantity> constants(StartingPoint start) {
    Stars stars = start.setup().stars();
    double[] masses = stars.atBirth().masses();
    List<Quantity> constants = new ArrayList<>();
    constants.add(
        Quantity.vector(
            "lagrange_fractions",
            "1",
            "share of the mass within each Lagrange radius",
            Diagnostics.LAGRANGE_FRACTIONS));
    constants.add(
        Quantity.vector("stellar_masses", "M(0)/N", "stellar mass of each component", masses));
    constants.add(stars.populationsOf(masses.length));
    if (stars.evolve()) {
      double[] kinds = new double[masses.length];
      Arrays.setAll(kinds, c -> stars.kind(c).code());
      constants.add(Quantity.vector("component_kind", "1", Kind.CODES, kinds));
    }
    return constants;
  }
}
