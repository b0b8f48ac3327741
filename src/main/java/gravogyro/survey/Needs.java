package gravogyro.survey;

import gravogyro.config.Keys;
import gravogyro.config.Parameters;
import gravogyro.evolution.Setup;
import gravogyro.orbit.Resolution;
import gravogyro.run.Endless;
import gravogyro.run.Memory;
import java.util.LinkedHashSet;
import java.util.OptionalInt;
import java.util.Set;

/** What a survey's models take together, found while every one of them is checked. */
public final class Needs {
  private static final long BYTES_PER_ROW = 2_000;
  private static final int ENTRIES_BESIDE_SNAPSHOTS = 8;
  private static final int STATES_IN_CHECKPOINT = 100;
  private static final int TYPICAL_STEPS = 160;

  private final Policy policy;
  private final OptionalInt ranks;
  private final Set<String> doubts = new LinkedHashSet<>();
  private int models;
  private long bytes;
  private long files;
  private Memory memory = new Memory(0, 0);

  private Needs(Policy policy, OptionalInt ranks) {
    this.policy = policy;
    this.ranks = ranks;
  }

  /** Refuses a plan with any model that {@code run} would refuse. */
  public static Needs of(Plan plan, OptionalInt ranks) {
    Needs needs = new Needs(plan.policy(), ranks);
    new Models(plan).check(needs::add);
    return needs;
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

  /** About likely slips, in the first model that has any. */
  public Set<String> doubts() {
    return doubts;
  }

  private void add(Parameters model) {
    Memory own = policy.memory(model, ranks);
    own.requireFits();
    memory = own.needed() > memory.needed() ? own : memory;
    if (doubts.isEmpty()) {
      doubts.addAll(model.doubts());
      Endless.warning(model).ifPresent(doubts::add);
    }
    models++;
    bytes += BYTES_PER_ROW;
    if (policy.keepsRuns()) {
      int snapshots =
          2
              + model.get(Keys.SNAPSHOT_TIMES).size()
              + model.get(Keys.SNAPSHOT_AGES).size()
              + model.get(Keys.SNAPSHOT_CONTRASTS).size();
      files += ENTRIES_BESIDE_SNAPSHOTS + snapshots;
      bytes += runBytes(model, snapshots);
    }
  }

  private static long runBytes(Parameters model, int snapshots) {
    Setup setup = model.setup();
    Resolution grid = setup.resolution();
    long components = setup.stars().atBirth().size();
    long field = (long) grid.rho() * grid.z();
    long distribution = (long) grid.x() * grid.y();
    long snapshot = (5 + 4 * components) * field + (3 + 2 * components) * distribution;
    long history = TYPICAL_STEPS * (55 + 15 * components);
    long checkpoint = STATES_IN_CHECKPOINT * (field + components * distribution) + history;
    return Double.BYTES * (snapshots * snapshot + history + checkpoint);
  }
}
