package gravogyro.survey;

import gravogyro.config.GridKeys;
import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.config.Parameter;
import gravogyro.config.Parameters;
import gravogyro.evolution.Setup;
import gravogyro.orbit.Resolution;
import gravogyro.run.Advice;
import gravogyro.run.Memory;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a survey's models take together, found while every one of them is checked. */
public final class Requirements {
  private static final long BYTES_PER_ROW = 2_000;
  private static final int ENTRIES_BESIDE_SNAPSHOTS = 8;
  private static final int STATES_IN_CHECKPOINT = 100;
  private static final int TYPICAL_STEPS = 160;
  private static final Pattern FIGURES = Pattern.compile("[-+.,\\d ]+(?:e[-+]?\\d+)?");

  /** What the size of a model's arrays depends on, but for a bin of remnants more or less. */
  private static final List<Parameter<?>> SIZE_KEYS =
      List.of(
          GridKeys.X,
          GridKeys.Y,
          GridKeys.RHO,
          GridKeys.Z,
          GridKeys.RAYS,
          GridKeys.SPEEDS,
          GridKeys.DIRECTIONS,
          Keys.ISOTROPIC,
          Keys.BACKGROUND,
          MassKeys.VALUES,
          MassKeys.BINS,
          MassKeys.RANGE,
          MassKeys.TURN_OFF_BIN,
          MassKeys.EVOLUTION);

  private record Size(Memory memory, long snapshotBytes, long otherBytes) {}

  private record Checked(Parameters model, List<Optional<?>> sizeKeys, List<String> doubts) {}

  private final Policy policy;
  private final OptionalInt ranks;
  private final Map<List<Optional<?>>, Size> sizes = new HashMap<>();
  private final Map<String, String> doubts = new LinkedHashMap<>();
  private int models;
  private int largest;
  private long bytes;
  private long files;
  private Memory memory = new Memory(0, 0);

  private Requirements(Policy policy, OptionalInt ranks) {
    this.policy = policy;
    this.ranks = ranks;
  }

  /** Refuses a plan with any model that {@code run} would refuse. */
  public static Requirements of(Plan plan, OptionalInt ranks, Consumer<String> progress) {
    Requirements requirements = new Requirements(plan.policy(), ranks);
    Models models = new Models(plan);
    new ModelScan("checked", progress)
        .over(
            models.count(),
            number -> models.inspect(number, Requirements::check),
            (checked, number) -> {
              Size size =
                  requirements.sizes.computeIfAbsent(
                      checked.sizeKeys(), unused -> models.inspect(number, requirements::size));
              requirements.add(checked, size);
            });
    return requirements;
  }

  public int models() {
    return models;
  }

  /** An estimate, for runs of the usual number of steps. */
  public long bytes() {
    return bytes;
  }

  /** Those of the runs, their folders included. */
  public long files() {
    return files;
  }

  /** Of the largest model. */
  public Memory memory() {
    return memory;
  }

  /** The number of the model that takes the most memory. */
  int largest() {
    return largest;
  }

  /** About likely slips: each kind once, with the figures of the first model that has it. */
  public List<String> doubts() {
    return List.copyOf(doubts.values());
  }

  private static Checked check(Parameters model) {
    return new Checked(
        model,
        SIZE_KEYS.stream().<Optional<?>>map(model::find).toList(),
        Stream.concat(model.doubts().stream(), Advice.endless(model).stream()).toList());
  }

  private void add(Checked checked, Size size) {
    if (size.memory().needed() > memory.needed()) {
      memory = size.memory();
      largest = models;
    }
    checked
        .doubts()
        .forEach(doubt -> doubts.putIfAbsent(FIGURES.matcher(doubt).replaceAll(""), doubt));
    models++;
    bytes += BYTES_PER_ROW;
    if (policy.keepsRuns()) {
      int snapshots =
          2
              + checked.model().get(Keys.SNAPSHOT_TIMES).size()
              + checked.model().get(Keys.SNAPSHOT_AGES).size()
              + checked.model().get(Keys.SNAPSHOT_CONTRASTS).size();
      files += ENTRIES_BESIDE_SNAPSHOTS + snapshots;
      bytes += snapshots * size.snapshotBytes() + size.otherBytes();
    }
  }

  /** Slow, as it integrates over the mass function, so it is done once for each size. */
  private Size size(Parameters model) {
    Memory own = policy.memory(model, ranks);
    own.requireFits();
    Setup setup = model.setup();
    Resolution grid = setup.resolution();
    long components = setup.stars().atBirth().size();
    long field = (long) grid.rho() * grid.z();
    long distribution = (long) grid.x() * grid.y();
    long snapshot = (5 + 4 * components) * field + (3 + 2 * components) * distribution;
    long history = TYPICAL_STEPS * (55 + 15 * components);
    long checkpoint = STATES_IN_CHECKPOINT * (field + components * distribution) + history;
    return new Size(own, Double.BYTES * snapshot, Double.BYTES * (history + checkpoint));
  }
}
